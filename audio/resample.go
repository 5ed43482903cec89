package audio

import "math"

const (
	sincZeros  = 16  // crossings on each side of the resampler's kernel
	sincPhases = 512 // the most places between two samples for which it is worked out
)

// resample returns wave at another rate, by windowed-sinc interpolation. What
// is too high for the lower of the rates is filtered out.
func resample(wave []float64, from, to Rate) []float64 {
	if from == to {
		return wave
	}
	cutoff := 2 * min(from, to).bandwidth() / float64(from)
	reach := int(math.Ceil(sincZeros / cutoff))
	padded := make([]float64, reach+len(wave)+reach)
	copy(padded[reach-1:], wave)
	var kernels [sincPhases][]float64
	out := make([]float64, int64(len(wave))*int64(to)/int64(from))
	for i := range out {
		place := int64(i) * int64(from) * sincPhases / int64(to)
		whole, phase := place/sincPhases, place%sincPhases
		if kernels[phase] == nil {
			kernels[phase] = sincKernel(reach, float64(phase)/sincPhases, cutoff)
		}
		out[i] = dot(kernels[phase], padded[whole:])
	}
	return out
}

// sincKernel returns the weights of the reach samples on each side of a point
// that is offset past one of them. The cutoff is a share of the Nyquist limit.
func sincKernel(reach int, offset, cutoff float64) []float64 {
	kernel := make([]float64, 2*reach)
	for i := range kernel {
		x := math.Pi * (float64(i+1-reach) - offset)
		kernel[i] = cutoff
		if x != 0 {
			c := math.Cos(x / float64(reach))
			blackman := 0.34 + 0.5*c + 0.16*c*c
			kernel[i] = math.Sin(cutoff*x) / x * blackman
		}
	}
	return kernel
}

// dot returns the sum of the products of weights and as many levels.
func dot(weights, levels []float64) (sum float64) {
	for i, level := range levels[:len(weights)] {
		sum += weights[i] * level
	}
	return sum
}
