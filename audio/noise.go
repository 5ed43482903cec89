package audio

import (
	"math"
	"math/rand/v2"
)

// A noise is a band of hiss that dies away.
type noise struct {
	low, high float64 // the edges of the band, in hertz
	level     float64 // its first RMS, in decibels
	decay     float64 // seconds to fall by 60 dB
	steep     bool    // its skirts fall by 24 dB an octave, not 12
}

func (n noise) add(wave []float64, rate Rate, random *rand.Rand) {
	size := amplitude(n.level)
	hiss := make([]float64, len(audible(wave, rate, size, n.decay)))
	above, below := highPass(n.low, rate), lowPass(n.high, rate)
	furtherAbove, furtherBelow := above, below
	var energy float64
	for i := range hiss {
		hiss[i] = below.filter(above.filter(random.Float64() - 0.5))
		if n.steep {
			hiss[i] = furtherBelow.filter(furtherAbove.filter(hiss[i]))
		}
		energy += hiss[i] * hiss[i]
	}
	size /= math.Sqrt(energy / float64(len(hiss)))
	shrink := rate.shrink(n.decay)
	for i, level := range hiss {
		wave[i] += size * level
		size *= shrink
	}
}

// A butterworth is a second-order filter, in transposed direct form II.
type butterworth struct {
	b0, b1, a1, a2 float64 // b2 is the same as b0
	z1, z2         float64
}

func lowPass(hertz float64, rate Rate) butterworth {
	k := math.Tan(math.Pi * min(hertz, rate.bandwidth()) / float64(rate))
	a0 := 1 + math.Sqrt2*k + k*k
	return butterworth{
		b0: k * k / a0, b1: 2 * k * k / a0,
		a1: 2 * (k*k - 1) / a0, a2: (1 - math.Sqrt2*k + k*k) / a0,
	}
}

// highPass has the poles of the low-pass filter, and its zeros at 0 Hz.
func highPass(hertz float64, rate Rate) butterworth {
	f := lowPass(hertz, rate)
	f.b0 = (1 - f.a1 + f.a2) / 4
	f.b1 = -2 * f.b0
	return f
}

func (f *butterworth) filter(x float64) float64 {
	y := f.b0*x + f.z1
	f.z1, f.z2 = f.b1*x+f.z2-f.a1*y, f.b0*x-f.a2*y
	return y
}
