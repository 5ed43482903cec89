package audio

import (
	"context"
	"errors"
	"iter"
)

// stretch is the number of frames in each write: big enough to make light of
// the system call, and small enough to stay in the processor's cache.
const stretch = 32 * block

// A Recording is a piece of ringing to be written out. However long it is,
// only the cues that are sounding are ever held.
type Recording struct {
	Format Format // whose Rate must be that of the Ring that makes the cues
	Title  string
	Length Frame         // the last tail included; anything later is cut off
	Cues   iter.Seq[Cue] // in order of At; nil is silence
}

func (r Recording) check() error {
	if r.Length < 0 {
		return errors.New("a recording cannot have a negative length")
	}
	return r.Format.Check()
}

// render hands all of r's samples to write, in order, in a reused slice.
func (r Recording) render(ctx context.Context, write func(samples []int16) error) error {
	var (
		done     Frame
		sounding []Cue
		buffer   = make([]int16, stretch*r.Format.Channels)
	)
	// flush writes each stretch that is over by the given frame.
	flush := func(until Frame) error {
		for done < r.Length && min(done+stretch, r.Length) <= until {
			if err := ctx.Err(); err != nil {
				return err
			}
			frames := min(stretch, r.Length-done)
			samples := buffer[:int(frames)*r.Format.Channels]
			mix(samples, r.Format.Channels, done, sounding)
			if err := write(samples); err != nil {
				return err
			}
			done += frames
			sounding = unfinished(sounding, done)
		}
		return nil
	}
	if r.Cues == nil {
		return flush(r.Length)
	}
	for c := range r.Cues {
		if done > 0 && c.At < done {
			return errors.New("the blows of a recording must be in order of time")
		}
		if err := flush(c.At); err != nil || done == r.Length {
			return err
		}
		sounding = append(sounding, c)
	}
	return flush(r.Length)
}
