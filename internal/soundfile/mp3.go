package soundfile

import (
	"cmp"
	"context"
	"io"

	gomp3 "github.com/hajimehoshi/go-mp3"
)

// markEvery is the number of blocks between those whose place is kept. It is
// also how many are decoded before one that is sought, since each leans on the last few.
const markEvery = 16

// An mp3 finds the blocks itself, and has the library decode them. The library
// takes a cut for the end, and does not seek exactly.
type mp3 struct {
	*window
	format
	blockFrames int64
	lead        int64   // frames at the start that are no part of the recording
	marks       []int64 // the offset of every markEvery'th block
	ending      error   // what follows the last

	feed    mp3Feed
	library *gomp3.Decoder // nil until the first block after a seek
	frame   int64          // the next to be decoded, which is negative in the lead
	samples []byte
	levels  []float32
}

func openMP3(ctx context.Context, w *window, start int64, whole bool) (decoder, format, error) {
	h, ok := headerAt(w, start)
	switch {
	case start+4 > w.size:
		return nil, format{}, ErrCut
	case !ok:
		return nil, format{}, errForeign
	}
	summary, summarised := summaryIn(h, w.at(start, h.size()))
	if summarised {
		start += int64(h.size())
	}
	// The library gives two channels even of one.
	d := &mp3{window: w, format: format{rate: h.rate(), channels: 2}, blockFrames: int64(h.frames()), lead: summary.lead}
	blocks, native, err := d.survey(ctx, start)
	if err == nil && (blocks < summary.blocks-1 || start > w.size) { // some encoders count the summary
		err = ErrCut
	}
	d.ending = cmp.Or(err, io.EOF)
	switch {
	case err != nil && (whole || blocks == 0 || !native):
		return nil, format{}, err
	case !native:
		return nil, format{}, errForeign
	case blocks != summary.blocks: // it has been cut, or joined to another
		summary.tail = 0
	}
	d.frames = blocks*d.blockFrames - summary.lead - summary.tail
	if d.frames <= 0 {
		return nil, format{}, ErrEmpty
	}
	d.levels, d.samples = make([]float32, 2*d.blockFrames), make([]byte, 4*d.blockFrames)
	_, err = d.seek(0)
	return d, d.format, err
}

// survey counts and marks the blocks, and says whether the library can decode them all.
func (d *mp3) survey(ctx context.Context, offset int64) (blocks int64, native bool, err error) {
	native = true
	for most := d.format.frame(Longest)/d.blockFrames + markEvery; blocks <= most; blocks++ {
		offset = skipTags(d.window, offset)
		h, ok := headerAt(d.window, offset)
		if !ok {
			return blocks, native, d.checkEnd(offset)
		}
		if _, side := h.side(); side > h.size() {
			return 0, false, ErrDamaged
		}
		if blocks%markEvery == 0 {
			if err := ctx.Err(); err != nil {
				return 0, false, err
			}
			d.marks = append(d.marks, offset)
		}
		native = native && h.rate() == d.rate && decodable(h)
		offset += int64(h.size())
		if offset > d.size {
			return blocks, native, ErrCut
		}
	}
	return 0, false, ErrTooLong
}

// checkEnd looks at what follows the last block. Tags may, but more sound means that some is lost.
func (d *mp3) checkEnd(offset int64) error {
	if d.size-offset < 4 && d.has(offset, "\xff") {
		return ErrCut
	}
	const farthest = 16 << 20
	if _, more := findMP3(d.window, offset, offset+farthest); more {
		return ErrDamaged
	}
	return nil
}

// skipTags passes the tags that lie between blocks where files have been joined.
func skipTags(w *window, offset int64) int64 {
	const id3v1 = 128
	if w.has(offset, "TAG") {
		offset += id3v1
	}
	return skipID3(w, offset)
}

func (d *mp3) next() (_ []float32, err error) {
	if d.frame >= d.frames {
		return nil, d.ending
	}
	if d.library == nil {
		d.library, err = gomp3.NewDecoder(&d.feed)
	}
	if err == nil {
		_, err = io.ReadFull(d.library, d.samples)
	}
	switch {
	case d.err != nil:
		return nil, d.err
	case err != nil:
		return nil, ErrDamaged
	}
	decode16(d.levels, d.samples)
	from, to := min(max(0, -d.frame), d.blockFrames), min(d.frames-d.frame, d.blockFrames)
	d.frame += d.blockFrames
	return d.levels[2*from : 2*to], nil
}

func (d *mp3) seek(frame int64) (int64, error) {
	span := markEvery * d.blockFrames
	mark := min(max(0, (frame+d.lead)/span-1), int64(len(d.marks)-1))
	d.feed, d.library = mp3Feed{window: d.window, offset: d.marks[mark]}, nil
	d.frame = mark*span - d.lead
	return max(0, d.frame), nil
}

func (*mp3) close() {}
