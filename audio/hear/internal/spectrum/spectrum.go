// Package spectrum takes short spectra of sound on a tape.
package spectrum

import (
	"math"

	"lookto/audio/hear/internal/tape"
	"lookto/internal/parallel"
)

// Bells are listened for between these pitches, in hertz. Below is mostly
// rumble, and above is mostly lost on the way to the microphone.
const Lowest, Highest = 200, 6000

// A Window is how many samples go into one spectrum. It is a power of two.
type Window int

// Seconds returns how long w is.
func (w Window) Seconds() float64 { return float64(w) / tape.Rate }

// Bin returns the nearest bin to a pitch.
func (w Window) Bin(hertz float64) int { return int(math.Round(hertz * w.Seconds())) }

// Hertz returns the pitch of a bin, or of a place between two.
func (w Window) Hertz(bin float64) float64 { return bin / w.Seconds() }

// Bins returns how many bins a spectrum has. They go up to [Highest].
func (w Window) Bins() int { return w.Bin(Highest) }

// Each takes so many spectra of a clip, on all cores, and hands each to use.
// Spectrum i is centred on the time at(i), and is good only until use returns.
func (w Window) Each(clip tape.Clip, count int, at func(i int) float64, use func(i int, bins []complex64)) {
	parallel.Spans(count, 128, func(from, to int) {
		a := w.NewAnalyser()
		for i := from; i < to; i++ {
			use(i, a.At(clip, at(i)))
		}
	})
}

// Magnitude returns the size of a bin.
func Magnitude(bin complex64) float32 { return float32(math.Sqrt(float64(Power(bin)))) }

// Power returns the square of a bin's size.
func Power(bin complex64) float32 { return real(bin)*real(bin) + imag(bin)*imag(bin) }

// Compress is near to log(1+x), within 0.006, and far quicker. X must not be negative.
func Compress(x float32) float32 {
	bits := math.Float32bits(1 + x)
	octaves, rest := float32(int32(bits>>23)-127), math.Float32frombits(bits&0x7fffff|0x3f800000)-1
	return (octaves + rest + 0.346*rest*(1-rest)) * math.Ln2
}

// Summit returns where the parabola through three levels is highest, from -1
// at the first to 1 at the last, or 0 if it has no top.
func Summit(before, at, after float32) float64 {
	bend := float64(before - 2*at + after)
	if !(bend < 0) {
		return 0
	}
	return min(max(0.5*float64(before-after)/bend, -1), 1)
}

// Smooth returns the mean of the levels within some reach of each.
func Smooth(levels []float32, reach int) []float32 {
	sums := make([]float64, len(levels)+1)
	for i, level := range levels {
		sums[i+1] = sums[i] + float64(level)
	}
	means := make([]float32, len(levels))
	for i := range means {
		from, to := max(i-reach, 0), min(i+reach+1, len(levels))
		means[i] = float32((sums[to] - sums[from]) / float64(to-from))
	}
	return means
}
