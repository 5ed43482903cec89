package fit

import (
	"cmp"
	"math"
	"slices"

	"lookto/audio/hear/internal/fft"
)

// rate is the samples a second of all sound that is fitted.
const rate = 22050

const lowest, highest = 90, 9600 // hertz: above rumble, and below a resampler's edge

// samples returns how many there are in so many seconds.
func samples(seconds float64) int { return int(math.Round(seconds * rate)) }

// A spectrum is the power in evenly spaced bins, from 0 to half the rate. A
// steady tone reads as the square of its amplitude.
type spectrum []float64

func (s spectrum) step() float64         { return rate / 2 / float64(len(s)) }
func (s spectrum) bin(hertz float64) int { return min(int(math.Round(hertz/s.step())), len(s)-1) }

// floor returns the mean power of the noise from low to high hertz. It judges by
// the weaker bins, which hold no partial.
func (s spectrum) floor(low, high float64) float64 {
	const most, weaker = 128, 0.35 // the bins that are enough to judge by, and the share of them
	band := s[s.bin(max(low, 0)) : s.bin(high)+1]
	some := make([]float64, 0, most)
	for i := 0; i < len(band); i += 1 + len(band)/most {
		some = append(some, band[i])
	}
	slices.Sort(some)
	return some[int(weaker*float64(len(some)))] / -math.Log(1-weaker) // noise's power is exponentially distributed
}

// A peak is a line in a spectrum.
type peak struct{ hertz, power float64 }

// peaks returns the lines that stand clear of the noise, strongest first. A
// doublet, or a partial that the bell's swing has smeared, counts as one.
func (s spectrum) peaks() []peak {
	const apart, around = 20, 150 // hertz
	const standOut = 2            // times the power of the noise
	var found []peak
	for i := s.bin(lowest); i < s.bin(highest); i++ {
		if s[i] <= s[i-1] || s[i] < s[i+1] {
			continue
		}
		hertz := float64(i) * s.step()
		if s[i] < standOut*s.floor(hertz-around, hertz+around) {
			continue
		}
		below, at, above := decibels(s[i-1]), decibels(s[i]), decibels(s[i+1])
		if bend := below - 2*at + above; bend < 0 {
			hertz += s.step() * (below - above) / bend / 2
		}
		found = append(found, peak{hertz, s[i]})
	}
	slices.SortStableFunc(found, func(p, q peak) int { return cmp.Compare(q.power, p.power) })
	kept := found[:0]
	for _, p := range found {
		if !slices.ContainsFunc(kept, func(q peak) bool { return math.Abs(p.hertz-q.hertz) < apart }) {
			kept = append(kept, p)
		}
	}
	return kept
}

// smoothed returns s with each bin spread over so many hertz on either side.
func (s spectrum) smoothed(reach float64) spectrum {
	out, weights := make(spectrum, len(s)), hann(2*s.bin(reach)+1)
	for i := range len(s) - len(weights) {
		for j, w := range weights {
			out[i+len(weights)/2] += w * s[i+j]
		}
	}
	return out
}

// decibels converts a power, and is finite even for silence.
func decibels(power float64) float64 { return 10 * math.Log10(power+1e-30) }

// hann returns a window whose weights add up to 1.
func hann(length int) []float64 {
	window := make([]float64, length)
	for i := range window {
		window[i] = (1 - math.Cos(2*math.Pi*float64(i+1)/float64(length+1))) / float64(length+1)
	}
	return window
}

// An analyser takes spectra through one window.
type analyser struct {
	window    []float64
	bandwidth float64 // the hertz of noise that one bin gathers

	transform *fft.Transform
	weights   []float32 // the window, padded, and doubled so that a bin gives an amplitude
	bins      []complex64
}

// newAnalyser pads the window to size, which is a power of two.
func newAnalyser(window []float64, size int) *analyser {
	a := &analyser{window: window, transform: fft.New(size), weights: make([]float32, size), bins: make([]complex64, size/2)}
	for i, w := range window {
		a.weights[i] = float32(2 * w)
		a.bandwidth += rate * w * w
	}
	return a
}

// at returns the spectrum of sound from start on. Beyond its ends is silence.
func (a *analyser) at(sound []float32, start int) spectrum {
	a.transform.Fill(a.bins, sound, start, a.weights)
	s := make(spectrum, len(a.bins))
	for i, bin := range a.bins {
		x, y := float64(real(bin)), float64(imag(bin))
		s[i] = x*x + y*y
	}
	return s
}
