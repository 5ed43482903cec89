package soundfile

import (
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"time"

	"lookto/internal/ffmpeg"
)

// A foreign decoder has ffmpeg do the work, and starts it again to seek.
type foreign struct {
	ctx    context.Context
	source ffmpeg.Source
	format
	indexed bool // the file's own times are exact enough to seek by

	output  io.ReadCloser // nil until the first block after a seek
	frame   int64         // the next to be decoded
	samples []byte
	levels  []float32
}

func openForeign(ctx context.Context, disk *os.File, w *window, k kind) (decoder, format, error) {
	if isCut(w, k) {
		return nil, format{}, ErrCut
	}
	program, err := ffmpeg.Find()
	switch {
	case err != nil && k == unknownKind && !Recognise(disk.Name()):
		return nil, format{}, ErrNotSound
	case err != nil:
		return nil, format{}, fmt.Errorf("it is not plain WAV, FLAC or MP3, and %w", err)
	}
	source, err := program.Probe(ctx, disk)
	switch {
	case errors.Is(err, ffmpeg.ErrNoSound):
		return nil, format{}, ErrEmpty
	case errors.Is(err, ffmpeg.ErrUnreadable) && k == unknownKind:
		return nil, format{}, ErrNotSound
	case errors.Is(err, ffmpeg.ErrUnreadable):
		return nil, format{}, ErrDamaged
	case err != nil:
		return nil, format{}, err
	}
	d := &foreign{ctx: ctx, source: source, format: format{rate: source.Rate, channels: source.Channels}}
	d.frames = d.format.frame(source.Length)
	d.indexed = k == mp4Kind || k == oggKind || k == matroskaKind || k == aiffKind
	d.levels = blockOf(d.channels)
	d.samples = make([]byte, 4*len(d.levels))
	return d, d.format, nil
}

func (d *foreign) next() (_ []float32, err error) {
	if d.output == nil {
		if d.output, err = d.source.Decode(d.ctx, time.Duration(d.frame/int64(d.rate))*time.Second); err != nil {
			return nil, err
		}
	}
	n, err := io.ReadFull(d.output, d.samples)
	frames := n / 4 / d.channels
	switch {
	case frames > 0: // any error will come again
	case errors.Is(err, ffmpeg.ErrUnreadable):
		return nil, fmt.Errorf("%w (%v)", ErrDamaged, err)
	case err == io.ErrUnexpectedEOF:
		return nil, io.EOF
	default:
		return nil, err
	}
	d.frame += int64(frames)
	levels := d.levels[:frames*d.channels]
	return levels, encoding{width: 4, float: true}.decode(levels, d.samples)
}

func (d *foreign) seek(frame int64) (int64, error) {
	const near = 30 // seconds that take no longer to decode than ffmpeg takes to start
	second := int64(d.rate)
	if d.frames > 0 {
		frame = min(frame, d.frames) // from further on, ffmpeg may give the last of the sound
	}
	if frame >= d.frame && (!d.indexed || frame-d.frame < near*second) {
		return d.frame, nil
	}
	d.close()
	d.frame = 0
	if d.indexed && frame >= near*second {
		d.frame = (frame/second - 1) * second // the decoder needs a moment to settle
	}
	return d.frame, nil
}

func (d *foreign) close() {
	if d.output != nil {
		d.output.Close()
		d.output = nil
	}
}
