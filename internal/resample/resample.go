// Package resample changes the rate of sound, by windowed-sinc interpolation.
// What is too high for the lower of the rates is filtered out, and nothing is delayed.
package resample

import (
	"math"
	"slices"
)

// phases is the most places between two samples for which a kernel is worked out.
const phases = 512

// A Level is one sample.
type Level interface{ float32 | float64 }

// Whole returns all of a wave at another rate.
func Whole[L Level](wave []L, from, to int) []L {
	if from == to {
		return wave
	}
	s := NewStream[L](from, to)
	length := int64(len(wave)) * int64(to) / int64(from)
	return s.Flush(s.Append(make([]L, 0, length+1), wave))[:length]
}

// A Stream resamples a wave that comes a piece at a time.
type Stream[L Level] struct {
	from, to int64
	cutoff   float64 // as a share of the input's Nyquist limit
	reach    int     // samples on each side of a point
	kernels  [phases][]L

	held    []L   // the input that is still needed
	dropped int64 // how much came before that
	made    int64 // how much has been output
}

// NewStream returns a stream from one rate to another.
func NewStream[L Level](from, to int) *Stream[L] { return newStream[L](from, to, 16, 0.45) }

// NewRoughStream does under half the work of [NewStream], but is true only up
// to a third of the lower rate. It suits sound that nobody will listen to.
func NewRoughStream[L Level](from, to int) *Stream[L] { return newStream[L](from, to, 8, 0.5) }

// newStream's kernel crosses zero so many times on each side, and passes some share of the lower rate.
func newStream[L Level](from, to int, zeros, bandwidth float64) *Stream[L] {
	cutoff := 2 * (bandwidth * float64(min(from, to))) / float64(from)
	reach := int(math.Ceil(zeros / cutoff))
	return &Stream[L]{from: int64(from), to: int64(to), cutoff: cutoff, reach: reach, held: make([]L, reach-1)}
}

// Append takes the next piece of the wave, and appends to out all that can now be worked out.
func (s *Stream[L]) Append(out, piece []L) []L {
	if s.from == s.to {
		return append(out, piece...)
	}
	s.held = append(s.held, piece...)
	for ; ; s.made++ {
		place := s.made * s.from * phases / s.to
		first, phase := int(place/phases-s.dropped), place%phases
		if first+2*s.reach > len(s.held) {
			s.held, s.dropped = slices.Delete(s.held, 0, first), s.dropped+int64(first)
			return out
		}
		if s.kernels[phase] == nil {
			s.kernels[phase] = s.kernel(float64(phase) / phases)
		}
		out = append(out, dot(s.kernels[phase], s.held[first:]))
	}
}

// Flush appends what is left once the wave has ended.
func (s *Stream[L]) Flush(out []L) []L {
	if s.from == s.to {
		return out
	}
	return s.Append(out, make([]L, s.reach))
}

// kernel returns the weights of the samples about a point that is offset past one of them.
func (s *Stream[L]) kernel(offset float64) []L {
	kernel := make([]L, 2*s.reach)
	for i := range kernel {
		x := math.Pi * (float64(i+1-s.reach) - offset)
		kernel[i] = L(s.cutoff)
		if x != 0 {
			c := math.Cos(x / float64(s.reach))
			blackman := 0.34 + 0.5*c + 0.16*c*c
			kernel[i] = L(math.Sin(s.cutoff*x) / x * blackman)
		}
	}
	return kernel
}

// dot returns the sum of the products of an even number of weights and as many
// levels. It keeps two sums, so that neither waits for the other.
func dot[L Level](weights, levels []L) L {
	var even, odd L
	levels = levels[:len(weights)]
	for i := 1; i < len(weights); i += 2 {
		even, odd = even+weights[i-1]*levels[i-1], odd+weights[i]*levels[i]
	}
	return even + odd
}
