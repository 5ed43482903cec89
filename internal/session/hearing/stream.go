package hearing

import (
	"context"
	"errors"
	"io"
	"sync"
	"time"

	"lookto/audio/speaker"
	"lookto/internal/resample"
	"lookto/internal/soundfile"
)

// A stream reads so many blocks ahead, each of a tenth of a second, and is ready once it has the first few.
const blocksAhead, blocksFirst = 40, 8

// A stream is part of a recording on its way to the speaker. A goroutine reads
// ahead, so that the speaker never waits for the disk.
type stream struct {
	blocks chan []float32
	ready  chan struct{}
	ended  chan struct{} // err is set
	err    error
	stop   context.CancelFunc

	block []float32
	owed  int // levels that came too late, and are left out so that the rest are on time
}

// startStream begins to read. In a file that is known to be damaged, a fault is just where the sound ends.
func startStream(ctx context.Context, path string, from, to time.Duration, damaged bool) *stream {
	s := &stream{blocks: make(chan []float32, blocksAhead), ready: make(chan struct{}), ended: make(chan struct{})}
	ctx, s.stop = context.WithCancel(ctx)
	go func() {
		isReady := sync.OnceFunc(func() { close(s.ready) })
		defer isReady()
		defer close(s.ended)
		err := s.read(ctx, path, from, to, isReady)
		expected := damaged && (errors.Is(err, soundfile.ErrCut) || errors.Is(err, soundfile.ErrDamaged))
		if ctx.Err() == nil && !expected {
			s.err = err
		}
	}()
	return s
}

func (s *stream) read(ctx context.Context, path string, from, to time.Duration, isReady func()) error {
	file, err := soundfile.OpenStart(ctx, path)
	if err != nil {
		return err
	}
	defer file.Close()
	if err := file.Seek(from); err != nil {
		return err
	}
	resampler, levels := resample.NewStream[float32](file.Rate(), int(speaker.Rate)), make([]float32, file.Rate()/10)
	peak := float32(1)
	for sent := 0; time.Duration(sent-2)*time.Second/10 < to-from; sent++ { // and a little more, to fade out on
		if sent == blocksFirst {
			isReady()
		}
		n, err := file.Read(levels)
		if err == io.EOF {
			break
		} else if err != nil {
			return err
		}
		peak = limit(levels[:n], peak)
		select {
		case s.blocks <- resampler.Append(nil, levels[:n]):
		case <-ctx.Done():
			return ctx.Err()
		}
	}
	return nil
}

// limit turns down floating-point sound that goes past full scale, and returns the peak so far.
func limit(levels []float32, peak float32) float32 {
	for _, level := range levels {
		peak = max(peak, level, -level)
	}
	for i := range levels {
		levels[i] /= peak
	}
	return peak
}

// wait returns once there is enough sound to begin.
func (s *stream) wait() error {
	<-s.ready
	return s.failure()
}

// failure returns why the reading stopped early, if it has.
func (s *stream) failure() error {
	select {
	case <-s.ended:
		return s.err
	default:
		return nil
	}
}

// Fill gives the next levels, and silence for any that have not been read.
func (s *stream) Fill(levels []float32) {
	for len(levels) > 0 {
		if len(s.block) == 0 {
			select {
			case s.block = <-s.blocks:
			default:
				clear(levels)
				s.owed += len(levels)
				return
			}
		}
		late := min(s.owed, len(s.block))
		n := copy(levels, s.block[late:])
		levels, s.block, s.owed = levels[n:], s.block[late+n:], s.owed-late
	}
}

// Close stops the reading. What has been read can still be had.
func (s *stream) Close() { s.stop() }
