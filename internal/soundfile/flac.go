package soundfile

import (
	"bytes"
	"context"
	"errors"
	"io"
	"math"
	"math/bits"
	"slices"

	"github.com/mewkiz/flac/frame"
)

// A flac decodes one of FLAC's frames at a time, which are here called blocks.
// It seeks by bisection, and so needs no seek table.
type flac struct {
	*window
	ctx context.Context
	format
	bits, blockFrames, blockBytes int   // the last two are the most in a block
	start, end                    int64 // of the blocks, in the file
	base                          int64 // the number of the first frame
	ending                        error // what follows the last block

	offset, frame int64 // of the next block
	levels        []float32
}

// A flacBlock is a decoded block, and where it lies.
type flacBlock struct {
	*frame.Frame
	start, end int64 // in the file
	first      int64 // frame
}

func openFLAC(ctx context.Context, w *window, start int64, whole bool) (decoder, format, error) {
	d := &flac{window: w, ctx: ctx}
	if err := d.readMetadata(start + 4); err != nil {
		return nil, format{}, err
	}
	if d.start == w.size && d.frames == 0 {
		return nil, format{}, ErrEmpty
	}
	first, err := d.blockAt(d.start)
	if err != nil {
		return nil, format{}, err
	}
	d.base, d.offset = first.first, d.start
	d.ending = d.findEnd()
	if d.ending != io.EOF && (whole || d.end == 0) {
		return nil, format{}, d.ending
	}
	return d, d.format, nil
}

func (d *flac) readMetadata(offset int64) error {
	const header, streamInfo, isLast = 4, 34, 0x80
	info := d.at(offset+header, streamInfo)
	if len(info) < streamInfo {
		return d.short()
	}
	packed := big.Uint64(info[10:])
	d.format = format{rate: int(packed >> 44), channels: int(packed>>41&7) + 1, frames: int64(packed & (1<<36 - 1))}
	d.bits, d.blockFrames = int(packed>>36&31)+1, int(big.Uint16(info[2:]))
	d.blockBytes = max(int(big.Uint32(info[6:])&0xffffff), 5*d.blockFrames*d.channels+1024)
	if d.bits > 24 {
		return errForeign
	}
	for last := false; !last; {
		h := d.at(offset, header)
		if len(h) < header {
			return d.short()
		}
		last = h[0]&isLast != 0
		offset += header + int64(big.Uint32(h)&0xffffff)
	}
	d.start = offset
	return nil
}

// findEnd finds the last block, and returns io.EOF if it gives the length that was promised.
func (d *flac) findEnd() error {
	var last flacBlock
	for back := int64(d.blockBytes); last.Frame == nil; back *= 2 {
		if err := errors.Join(d.ctx.Err(), d.err); err != nil {
			return err
		}
		last = d.findBlock(max(d.start, d.size-back))
	}
	var stopped error
	for stopped == nil {
		var next flacBlock
		next, stopped = d.blockAt(last.end)
		if stopped == nil {
			last = next
		}
	}
	frames := last.first + int64(last.BlockSize)
	unfinished := d.has(last.end, "\xff")
	switch {
	case frames <= 0:
		return ErrDamaged
	case frames >= d.frames && (d.frames > 0 || !unfinished):
		stopped = io.EOF
	}
	d.frames, d.end = frames, last.end
	return stopped
}

// findBlock returns the first good block that begins within a block's length of the offset, if there is one.
func (d *flac) findBlock(offset int64) flacBlock {
	for end := min(offset+int64(d.blockBytes), d.size); offset < end && d.ctx.Err() == nil; offset++ {
		if sync := d.at(offset, 2); len(sync) == 2 && sync[0] == 0xff && sync[1]&^1 == 0xf8 {
			if b, err := d.blockAt(offset); err == nil {
				return b
			}
		}
	}
	return flacBlock{}
}

func (d *flac) blockAt(offset int64) (b flacBlock, err error) {
	defer contain(&err)
	raw := d.at(offset, d.blockBytes)
	parsed, size, err := parseBlock(raw, d.bits)
	switch {
	case (errors.Is(err, io.EOF) || errors.Is(err, io.ErrUnexpectedEOF)) && len(raw) < d.blockBytes:
		return b, d.short()
	case err != nil || len(parsed.Subframes) != d.channels || parsed.BlockSize == 0:
		return b, ErrDamaged
	}
	first := int64(parsed.Num)
	if parsed.HasFixedBlockSize {
		first *= int64(d.blockFrames)
	}
	return flacBlock{parsed, offset, offset + int64(size), first - d.base}, nil
}

// parseBlock decodes the block that raw begins with, and returns how many bytes it took.
func parseBlock(raw []byte, sampleBits int) (*frame.Frame, int, error) {
	header := quietHeader(raw)
	rest := bytes.NewReader(raw[len(header):])
	var r io.Reader = rest
	if header != nil {
		r = io.MultiReader(bytes.NewReader(header), rest)
	}
	parsed, err := frame.New(r)
	if err != nil {
		return nil, 0, err
	}
	parsed.BitsPerSample = uint8(sampleBits) // a header may leave it out
	err = parsed.Parse()
	size := len(raw) - rest.Len()
	if header != nil && crc(raw[:size], 0x8005) == 0 { // the checksum is of the real header
		err = nil
	}
	return parsed, size, err
}

// quietHeader returns a header that leaves out the rate, or nil if raw's own will do.
// The library writes to the log for every block that says 24 or 176.4 kHz.
func quietHeader(raw []byte) []byte {
	if len(raw) < 5 || raw[2]&15 != 2 && raw[2]&15 != 7 {
		return nil
	}
	size := 4 + max(1, bits.LeadingZeros8(^raw[4]))
	if code := int(raw[2] >> 4); code == 6 || code == 7 {
		size += code - 5
	}
	if len(raw) <= size {
		return nil
	}
	header := slices.Clone(raw[:size])
	header[2] &^= 15
	return append(header, byte(crc(header, 0x0700)>>8))
}

// crc returns a checksum of 16 bits, or of 8 in the high byte if the polynomial is.
func crc(data []byte, polynomial uint16) (sum uint16) {
	for _, b := range data {
		sum ^= uint16(b) << 8
		for range 8 {
			sum = sum<<1 ^ sum>>15*polynomial
		}
	}
	return sum
}

func (d *flac) next() ([]float32, error) {
	if d.offset >= d.end {
		return nil, d.ending
	}
	b, err := d.blockAt(d.offset)
	if err != nil {
		return nil, err
	}
	if b.first != d.frame { // some are missing
		return nil, ErrDamaged
	}
	frames := int(b.BlockSize)
	d.offset, d.frame = b.end, d.frame+int64(frames)
	d.levels = slices.Grow(d.levels[:0], frames*d.channels)[:frames*d.channels]
	step := float32(math.Ldexp(1, 1-d.bits))
	for channel, sub := range b.Subframes {
		for i, sample := range sub.Samples[:frames] {
			d.levels[i*d.channels+channel] = float32(sample) * step
		}
	}
	return d.levels, nil
}

func (d *flac) seek(frame int64) (int64, error) {
	d.offset, d.frame = d.start, 0
	for end := d.end; frame > d.frame && end-d.offset > int64(d.blockBytes/4); {
		middle := (d.offset + end) / 2
		if b := d.findBlock(middle); b.Frame != nil && b.first <= frame {
			d.offset, d.frame = b.start, b.first
		} else {
			end = middle
		}
	}
	return d.frame, nil
}

func (*flac) close() {}
