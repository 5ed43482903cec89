// Package soundfile reads recordings as one channel, a little at a time.
// It reads WAV, FLAC and MP3 itself, and other sound and video through ffmpeg.
package soundfile

import (
	"context"
	"errors"
	"io"
	"os"
	"time"

	"lookto/internal/safefile"
)

// Longest is the limit on a recording's length.
const Longest = 6 * time.Hour

const minRate, maxRate = 1000, 1_000_000

// A File is an open recording. It is for one goroutine at a time.
type File struct {
	ctx  context.Context
	disk *os.File
	format
	decoder decoder
	mix     mix

	at, decoded int64     // the next frame to hand over, and the next that the decoder will give
	block       []float32 // decoded, and not yet handed over
	err         error     // what the next call of the decoder would return
}

// A format is what a file says of itself.
type format struct {
	rate, channels int
	frames         int64 // 0 if unknown
}

// A decoder gives the sound in one kind of file. A frame is a level for each channel.
type decoder interface {
	// next returns some whole frames, which are good until it is called again, or io.EOF.
	next() ([]float32, error)
	// seek goes to the frame or to one before it, and says which.
	seek(frame int64) (int64, error)
	close()
}

// Open opens a recording, whatever its name ends in. Reading it fails once ctx is done.
// Its errors, and those of its methods, are each an [*Error].
func Open(ctx context.Context, path string) (*File, error) { return open(ctx, path, true) }

// OpenStart is [Open] for a caller that wants only the start of a file. In WAV, FLAC
// and MP3, a cut is an error only once it is reached, and so is the limit in WAV and FLAC.
func OpenStart(ctx context.Context, path string) (*File, error) { return open(ctx, path, false) }

func open(ctx context.Context, path string, whole bool) (*File, error) {
	info, err := os.Stat(path)
	if err == nil && !info.Mode().IsRegular() { // to open a pipe might wait for ever
		err = errNotAFile
	}
	if err != nil {
		return nil, blame(path, err)
	}
	disk, err := safefile.Open(path)
	if err != nil {
		return nil, blame(path, err)
	}
	f := &File{ctx: ctx, disk: disk}
	if err := f.begin(&window{file: disk, size: info.Size()}, whole); err != nil {
		f.Close()
		return nil, blame(path, err)
	}
	return f, nil
}

func (f *File) begin(w *window, whole bool) (err error) {
	defer contain(&err)
	if w.size == 0 {
		return ErrEmpty
	}
	k, start := kindOf(w)
	err = errForeign
	switch k {
	case wavKind:
		f.decoder, f.format, err = openWAV(w, whole)
	case flacKind:
		f.decoder, f.format, err = openFLAC(f.ctx, w, start, whole)
	case mp3Kind:
		f.decoder, f.format, err = openMP3(f.ctx, w, start, whole)
	}
	if err == errForeign {
		f.decoder, f.format, err = openForeign(f.ctx, f.disk, w, k)
	}
	switch {
	case w.err != nil:
		return w.err
	case err != nil:
		return err
	case f.rate < minRate || f.rate > maxRate:
		return ErrDamaged
	case whole && f.frames > f.frame(Longest):
		return ErrTooLong
	}
	return f.chooseMix()
}

// Rate returns the number of levels in a second.
func (f *File) Rate() int { return f.rate }

// Length returns how long the recording is, or 0 if it does not say.
// For a video it may be the length of the picture.
func (f *File) Length() time.Duration {
	return time.Duration(f.frames/int64(f.rate))*time.Second + time.Duration(f.frames%int64(f.rate))*time.Second/time.Duration(f.rate)
}

// frame returns the frame nearest to t.
func (f format) frame(t time.Duration) int64 {
	rate := time.Duration(f.rate)
	return int64(t/time.Second*rate + (t%time.Second*rate+time.Second/2)/time.Second)
}

// Read fills levels, of which full scale is 1. It gives fewer only at the end
// or before a fault, and the next call then gives none, with io.EOF or the fault.
func (f *File) Read(levels []float32) (n int, err error) {
	for n < len(levels) && err == nil {
		if len(f.block) == 0 {
			err = f.refill()
			continue
		}
		frames := min(len(levels)-n, len(f.block)/f.channels)
		f.mix.down(levels[n:n+frames], f.block, f.channels)
		f.block = f.block[frames*f.channels:]
		f.at += int64(frames)
		n += frames
	}
	if n > 0 {
		return n, nil
	}
	return 0, blame(f.disk.Name(), err)
}

// refill decodes a block, and drops any of it that is before f.at.
func (f *File) refill() error {
	if f.err == nil {
		f.err = f.decode()
	}
	return f.err
}

func (f *File) decode() (err error) {
	defer contain(&err)
	if err := f.ctx.Err(); err != nil {
		return err
	}
	block, err := f.decoder.next()
	if err != nil {
		return err
	}
	frames := int64(len(block) / f.channels)
	early := min(frames, f.at-f.decoded)
	f.decoded += frames
	if f.decoded > f.frame(Longest) {
		return ErrTooLong
	}
	f.block = block[early*int64(f.channels):]
	f.mix.settle(f.block, f.channels)
	return nil
}

// Seek makes the next level read the one nearest to t. Past the end there is nothing to read.
func (f *File) Seek(t time.Duration) error {
	return blame(f.disk.Name(), f.seek(f.frame(min(max(t, 0), Longest))))
}

func (f *File) seek(frame int64) error {
	if frame == f.at && f.err == nil {
		return nil
	}
	f.at, f.block = frame, nil
	f.err = func() (err error) {
		defer contain(&err)
		f.decoded, err = f.decoder.seek(frame)
		return err
	}()
	return f.err
}

// Close closes the file, and ends any ffmpeg that is reading it.
func (f *File) Close() error {
	if f.decoder != nil {
		f.decoder.close()
	}
	f.block, f.err = nil, os.ErrClosed
	return f.disk.Close()
}

// chooseMix listens here and there, to learn whether the channels cancel.
func (f *File) chooseMix() error {
	places := min(8, 1+f.frames/int64(f.rate))
	if _, slow := f.decoder.(*foreign); slow {
		places = 1
	}
	var heard balance
	for i := places - 1; i >= 0 && f.channels > 1; i-- {
		err := f.seek(f.frames * i / places)
		for end := f.at + int64(f.rate/4); err == nil && f.at < end; {
			if err = f.refill(); err == nil {
				heard.add(f.block, f.channels)
				f.at, f.block = max(f.at, f.decoded), nil
			}
		}
		// Any other fault waits for a reader who gets so far.
		if errors.Is(err, context.Canceled) {
			return err
		}
	}
	f.mix = heard.mix()
	if w, ok := f.decoder.(*wav); ok && f.mix.settled && !f.mix.alone && w.takeMeans() {
		f.channels, f.at = 1, -1 // so that the seek drops what is decoded
	}
	err := f.seek(0)
	for err == nil && len(f.block) == 0 {
		err = f.refill()
	}
	if err == io.EOF {
		return ErrEmpty
	}
	return err
}
