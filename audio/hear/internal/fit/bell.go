// Package fit measures bells, from single blows or from ringing, for a model.
// Each partial and each band of noise gets a level and one decay.
package fit

import (
	"cmp"
	"math"
	"slices"

	"lookto/audio/internal/bellmodel"
	"lookto/internal/median"
)

const (
	mostPartials  = 60
	mostImbalance = 3   // decibels either way
	weakest       = -55 // decibels beside a bell's partials together
	longestTone   = 20  // seconds of decay
	longestNoise  = 5
)

// edges are those of the bands of noise, in hertz.
var edges = [...]float64{150, 300, 600, 1200, 2400, 4800, highest}

const bands = len(edges) - 1

// A fading is something that starts with a blow and dies away.
type fading struct {
	power float64 // its first mean square
	decay float64 // seconds to fall by 60 dB
}

// amplitudeAt returns what is left of an amplitude of 1 after so many seconds.
func amplitudeAt(seconds, decay float64) float64 { return math.Exp(-3 * math.Ln10 * seconds / decay) }

// fitFading returns the fading nearest to mean squares that were measured from
// first, every step seconds. It compares amplitudes: in decibels the troughs of
// beats and the noise at the end would count for too much.
func fitFading(powers []float64, first, step, longest float64) fading {
	amplitudes := make([]float64, len(powers))
	for i, p := range powers {
		amplitudes[i] = math.Sqrt(max(p, 0))
	}
	best, explained := fading{decay: longest}, 0.0
	for decay := longest; decay > 0.2; decay /= 1.03 {
		var match, size float64
		left, shrink := amplitudeAt(first, decay), amplitudeAt(step, decay)
		for _, a := range amplitudes {
			match, size, left = match+a*left, size+left*left, left*shrink
		}
		if match*match/size > explained {
			best, explained = fading{match * match / size / size, decay}, match*match/size
		}
	}
	return best
}

// energy returns that of the first second, which is most of what is heard in ringing.
func (f fading) energy() float64 {
	return f.power * f.decay / (6 * math.Ln10) * (1 - amplitudeAt(2, f.decay))
}

// A tone is a partial as it was measured.
type tone struct {
	hertz float64
	fading
}

// A bell is the measure of one blow, at the level of its recording.
type bell struct {
	nominal float64
	tones   []tone // the strongest first
	noises  [bands]fading
}

// power returns that of the partials together, as the bell strikes.
func (b bell) power() (sum float64) {
	for _, t := range b.tones {
		sum += t.power
	}
	return sum
}

func (b bell) energy() (sum float64) {
	for _, t := range b.tones {
		sum += t.energy()
	}
	return sum
}

// model keeps the bells' balance only so far as leaves each to be heard, since
// the microphone was nearer to some than to others.
func model(bells []bell) bellmodel.Ring {
	loudness := make([]float64, len(bells))
	for i, b := range bells {
		loudness[i] = decibels(b.energy())
	}
	middle := median.Upper(loudness)
	ring := make(bellmodel.Ring, len(bells))
	var mean float64
	for i, b := range bells {
		ring[i] = b.model()
		ring[i].Level = min(max(loudness[i]-middle, -mostImbalance), mostImbalance) + decibels(b.power()) - loudness[i]
		mean += ring[i].Level / float64(len(bells))
	}
	for i := range ring {
		ring[i].Level = min(max(ring[i].Level-mean, -bellmodel.MostImbalance), bellmodel.MostImbalance)
	}
	return ring
}

func (b bell) model() bellmodel.Bell {
	m, whole := bellmodel.Bell{Nominal: b.nominal}, decibels(b.power())
	for _, t := range b.tones {
		if level := decibels(t.power) - whole; level > weakest {
			m.Partials = append(m.Partials, bellmodel.Partial{Hertz: t.hertz, Level: level, Decay: t.decay})
		}
	}
	slices.SortFunc(m.Partials, func(p, q bellmodel.Partial) int { return cmp.Compare(p.Hertz, q.Hertz) })
	for i, n := range b.noises {
		if level := decibels(n.power) - whole; level > weakest {
			m.Noises = append(m.Noises, bellmodel.Noise{Low: edges[i], High: edges[i+1], Level: min(level, 0), Decay: n.decay})
		}
	}
	return m
}

// noisePowers returns the mean square of the noise in each band of a spectrum of a's.
func (a *analyser) noisePowers(s spectrum) (powers [bands]float64) {
	for i := range powers {
		low, high := edges[i], edges[i+1]
		powers[i] = s.floor(low, high) / 2 * (high - low) / a.bandwidth
	}
	return powers
}
