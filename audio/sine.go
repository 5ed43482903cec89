package audio

import (
	"cmp"
	"math"
	"slices"
)

// inaudible is the level at which a part of a strike is no longer worked out:
// about the smallest step of a 16-bit Sound.
const inaudible = 1e-4

// amplitude converts from decibels.
func amplitude(decibels float64) float64 { return math.Pow(10, decibels/20) }

// bandwidth returns the highest frequency that r carries with room to spare.
func (r Rate) bandwidth() float64 { return 0.45 * float64(r) }

// shrink returns the factor, each frame, that loses 60 dB in decay seconds.
func (r Rate) shrink(decay float64) float64 { return amplitude(-60 / (decay * float64(r))) }

// audible returns the part of wave that lasts until a level of the given size,
// which loses 60 dB in decay seconds, has become inaudible.
func audible(wave []float64, rate Rate, size, decay float64) []float64 {
	frames := max(0, math.Log10(size/inaudible)/3*decay*float64(rate))
	return wave[:min(len(wave), int(frames))]
}

// A sine is a pure tone that dies away.
type sine struct {
	hertz, size float64
	decay       float64 // seconds to fall by 60 dB
	phase       float64 // in radians
}

// A resonator yields a sine by the recurrence y[n+2] = a·y[n+1] − b·y[n],
// which costs two multiplications a sample in place of a call to math.Sin.
type resonator struct{ a, b, y0, y1 float64 }

func (s sine) resonator(rate Rate) resonator {
	turn, shrink := 2*math.Pi*s.hertz/float64(rate), rate.shrink(s.decay)
	return resonator{
		a:  2 * shrink * math.Cos(turn),
		b:  shrink * shrink,
		y0: s.size * math.Sin(s.phase),
		y1: s.size * shrink * math.Sin(s.phase+turn),
	}
}

// advance returns r two samples on.
func (r resonator) advance() resonator {
	r.y0 = r.a*r.y1 - r.b*r.y0
	r.y1 = r.a*r.y0 - r.b*r.y1
	return r
}

// addSines adds the sines to wave. Each recurrence must wait for its own last
// result, so they run four at a time, with others that last about as long.
func addSines(wave []float64, rate Rate, sines []sine) {
	life := func(s sine) int { return len(audible(wave, rate, s.size, s.decay)) }
	slices.SortStableFunc(sines, func(s, t sine) int { return cmp.Compare(life(t), life(s)) })
	for group := range slices.Chunk(sines, 4) {
		var four [4]resonator
		for i, s := range group {
			four[i] = s.resonator(rate)
		}
		resonate(wave[:life(group[0])], four[0], four[1], four[2], four[3])
	}
}

func resonate(wave []float64, p, q, r, s resonator) {
	for ; len(wave) >= 2; wave = wave[2:] {
		wave[0] += (p.y0 + q.y0) + (r.y0 + s.y0)
		wave[1] += (p.y1 + q.y1) + (r.y1 + s.y1)
		p, q, r, s = p.advance(), q.advance(), r.advance(), s.advance()
	}
}
