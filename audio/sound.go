package audio

import "math"

// A Sound is one strike of one bell with its whole tail, in mono. It never
// alters, so any number of cues and goroutines may share it.
type Sound struct {
	// padded holds the samples at full scale, between two blocks of silence:
	// a block that overlaps the sound at all can be read without a test.
	padded []int16
	length Frame
	peak   float64 // the level that full scale stands for
	energy float64 // the sum of the squared levels
}

// newSound quantises wave, which must not be silent.
func newSound(wave []float64) Sound {
	s := Sound{padded: make([]int16, block+len(wave)+block), length: Frame(len(wave))}
	for _, level := range wave {
		s.energy += level * level
		if size := math.Abs(level); size > s.peak {
			s.peak = size
		}
	}
	scale, samples := math.MaxInt16/s.peak, s.padded[block:]
	for i, level := range wave {
		samples[i] = int16(math.RoundToEven(level * scale))
	}
	return s
}

// from returns the samples from frame f on. It may be up to a block early.
func (s *Sound) from(f Frame) []int16 { return s.padded[block+f:] }

// A Cue is a Sound at a moment, with a loudness and a place between left and
// right. At may be changed freely. The zero Cue is silent.
type Cue struct {
	At          Frame // when the sound begins
	sound       *Sound
	left, right gain
}

// End returns the first frame after the sound has died away.
func (c Cue) End() Frame {
	if c.sound == nil {
		return c.At
	}
	return c.At + c.sound.length
}

// sounds reports whether c has any frame from start up to end.
func (c Cue) sounds(start, end Frame) bool { return max(c.At, start) < min(c.End(), end) }
