package soundfile

import (
	"io"
	"math"
)

const integerTag, floatTag, extensibleTag = 1, 3, 0xfffe

// A program that streams a WAV file cannot know its size. It gives none, or about the most that 31 or 32 bits hold.
const leastGuess, mostGuess31, leastGuess32 = 0x7fff0000, 0x80010000, 0xffff0000

// A wav decodes plain samples.
type wav struct {
	*window
	encoding
	frameBytes, start, end, offset int64
	levels                         []float32
}

func openWAV(w *window, whole bool) (decoder, format, error) {
	layout, err := findChunks(w)
	if err != nil {
		return nil, format{}, err
	}
	f, e, err := parseFormat(layout.format)
	if err != nil && err != errForeign {
		return nil, f, err
	}
	size, there := layout.size, w.size-layout.start
	streamed := layout.streamed(w.size) || !whole && size > there && size >= leastGuess
	switch {
	case streamed:
		size = there
	case size > there && (whole || err != nil):
		return nil, f, ErrCut
	}
	if err != nil {
		return nil, f, err
	}
	frameBytes := int64(e.width * f.channels)
	f.frames = size / frameBytes
	over := size % frameBytes
	if padded := over == 1 && size%2 == 0; whole && streamed && over > 0 && !padded {
		return nil, f, ErrCut
	}
	start := layout.start
	return &wav{w, e, frameBytes, start, start + size - over, start, blockOf(f.channels)}, f, nil
}

// chunks says what a WAV file's format is and where its samples are.
type chunks struct {
	format      []byte
	start, size int64
	wide        bool // the size is from RF64's table
}

func (c chunks) streamed(fileSize int64) bool {
	overflowed := fileSize-c.start > math.MaxUint32
	guessed := c.size >= leastGuess && c.size <= mostGuess31 || c.size >= leastGuess32
	return c.size == 0 || !c.wide && (guessed || overflowed)
}

func findChunks(w *window) (c chunks, err error) {
	var wideSize int64
	for offset := int64(12); c.format == nil || c.start == 0; {
		header := w.at(offset, 8)
		if len(header) < 8 {
			return c, w.short()
		}
		id, size, body := string(header[:4]), int64(little.Uint32(header[4:])), offset+8
		switch {
		case id == "\x00\x00\x00\x00":
			return c, ErrDamaged
		case id == "ds64":
			if table := w.at(body, 16); len(table) == 16 {
				wideSize = max(0, int64(little.Uint64(table[8:])))
			}
		case id == "fmt " && c.format == nil:
			if body+size > w.size {
				return c, ErrCut
			}
			c.format = append([]byte{}, w.at(body, int(min(size, 40)))...)
		case id == "data" && c.start == 0:
			c.wide = size == math.MaxUint32 && wideSize > 0
			if c.wide {
				size = wideSize
			}
			if size == 0 && w.has(body, "LIST") {
				return c, ErrEmpty
			}
			c.start, c.size = body, size
		}
		offset = body + size + size%2
	}
	return c, nil
}

func parseFormat(chunk []byte) (format, encoding, error) {
	if len(chunk) < 16 {
		return format{}, encoding{}, ErrDamaged
	}
	tag, align, bits := little.Uint16(chunk), int(little.Uint16(chunk[12:])), int(little.Uint16(chunk[14:]))
	if tag == extensibleTag && len(chunk) >= 26 {
		tag = little.Uint16(chunk[24:])
	}
	f := format{rate: int(little.Uint32(chunk[4:])), channels: int(little.Uint16(chunk[2:]))}
	e := encoding{width: (bits + 7) / 8, float: tag == floatTag}
	switch {
	case f.channels == 0 || bits == 0 && (tag == integerTag || tag == floatTag):
		return f, e, ErrDamaged
	case bits == 24 && align == 4*f.channels: // which three of the four bytes, it does not say
	case tag == integerTag && bits <= 32, tag == floatTag && (bits == 32 || bits == 64):
		return f, e, nil
	}
	return f, e, errForeign
}

// takeMeans makes d give one channel, if it is of 16-bit stereo. Most long recordings are, and this way is the quicker.
func (d *wav) takeMeans() bool {
	if d.width == 2 && d.frameBytes == 4 {
		d.encoding = encoding{width: 4, pair: true}
	}
	return d.pair
}

func (d *wav) next() ([]float32, error) {
	if d.offset >= d.end {
		return nil, io.EOF
	}
	samples := d.at(d.offset, int(min(int64(len(d.levels)*d.width), d.end-d.offset)))
	samples = samples[:len(samples)-len(samples)%int(d.frameBytes)]
	if len(samples) == 0 {
		return nil, d.short()
	}
	d.offset += int64(len(samples))
	levels := d.levels[:len(samples)/d.width]
	return levels, d.decode(levels, samples)
}

func (d *wav) seek(frame int64) (int64, error) {
	d.offset = d.start + frame*d.frameBytes
	return frame, nil
}

func (*wav) close() {}
