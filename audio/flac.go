package audio

import (
	"context"
	"errors"
	"io"

	"lookto/audio/internal/flac"
)

// WriteFLAC writes r as a FLAC file, with the same samples as [Recording.WriteWAV]
// and in the same way. The file has no MD5 sum, which would have to come first.
func (r Recording) WriteFLAC(ctx context.Context, w io.Writer, progress func(done Frame)) error {
	if err := r.check(); err != nil {
		return err
	}
	if r.Length > flac.MaxLength {
		return errors.New("the recording is too long for FLAC: write it as WAV")
	}
	stream := flac.Stream{Rate: int(r.Format.Rate), Channels: r.Format.Channels, Length: int64(r.Length), Title: r.tag()}
	if _, err := w.Write(stream.Header()); err != nil {
		return err
	}
	return r.render(ctx, w, progress, func() encoder {
		e := &flac.Encoder{Stream: stream}
		var frames []byte
		return func(samples []int16, start Frame) []byte {
			frames = e.Append(frames[:0], samples, int64(start))
			return frames
		}
	})
}
