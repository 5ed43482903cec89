package audio

import (
	"fmt"
	"math"
	"time"
)

// A Frame is a count of sample frames, each of one sample for every channel.
// It serves for both lengths and moments, which are counted from 0.
type Frame int64

// A Rate is a number of frames a second.
type Rate int

const minRate, maxRate Rate = 8000, 192000

// Frame returns the frame nearest to d.
func (r Rate) Frame(d time.Duration) Frame {
	// Whole seconds are kept apart so that nothing overflows or is rounded away.
	whole, part := d/time.Second, d%time.Second
	return Frame(whole)*Frame(r) + Frame(math.Round(part.Seconds()*float64(r)))
}

// Duration returns how long f frames last.
func (r Rate) Duration(f Frame) time.Duration {
	whole, part := time.Duration(f/Frame(r)), time.Duration(f%Frame(r))
	return whole*time.Second + part*time.Second/time.Duration(r)
}

func (r Rate) check() error {
	if r < minRate || r > maxRate {
		return fmt.Errorf("cannot make sound at %d samples a second: choose a rate from %d to %d, such as 48000", r, minRate, maxRate)
	}
	return nil
}

// A Format says how sound is sampled.
type Format struct {
	Rate     Rate
	Channels int
}

// Check returns an error unless f is mono or stereo at 8000 to 192000 Hz.
func (f Format) Check() error {
	if f.Channels != 1 && f.Channels != 2 {
		return fmt.Errorf("cannot make sound in %d channels: choose 1 for mono or 2 for stereo", f.Channels)
	}
	return f.Rate.check()
}
