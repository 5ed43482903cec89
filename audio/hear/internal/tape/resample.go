package tape

import "math"

// phases is the number of places between two samples that have their own kernel.
const phases = 256

// A resampler brings sound to [Rate] by windowed-sinc interpolation. Its kernel
// is short, since nothing above 6 kHz is listened to and so may alias freely.
type resampler struct {
	rate    int64
	kernels [phases][]float32
	held    []float32 // the input that is still needed
	place   int64     // of the next sample out, from the start of held, in 1/Rate of a sample in
}

func newResampler(rate int) *resampler {
	const zeros = 6 // crossings on each side
	cutoff := min(1, Rate/float64(rate))
	reach := 2 * int(math.Ceil(zeros/cutoff/2))
	r := &resampler{rate: int64(rate), held: make([]float32, reach-1)}
	for phase := range r.kernels {
		for i := range 2 * reach {
			x, weight := math.Pi*(float64(i+1-reach)-float64(phase)/phases), cutoff
			if x != 0 {
				weight = math.Sin(cutoff*x) / x * (0.54 + 0.46*math.Cos(x/float64(reach)))
			}
			r.kernels[phase] = append(r.kernels[phase], float32(weight))
		}
	}
	return r
}

// append adds to out all that can be made of the input so far.
func (r *resampler) append(out, in []float32) []float32 {
	if r.rate == Rate {
		return append(out, in...)
	}
	r.held = append(r.held, in...)
	for ; int(r.place/Rate)+len(r.kernels[0]) <= len(r.held); r.place += r.rate {
		out = append(out, dot(r.kernels[r.place%Rate*phases/Rate], r.held[r.place/Rate:]))
	}
	used := r.place / Rate
	r.held, r.place = append(r.held[:0], r.held[used:]...), r.place%Rate
	return out
}

// dot wants a multiple of four weights, and keeps four sums so that none waits for another.
func dot(weights, levels []float32) float32 {
	var a, b, c, d float32
	for i := 0; i+4 <= len(weights); i += 4 {
		w, l := (*[4]float32)(weights[i:]), (*[4]float32)(levels[i:])
		a, b, c, d = a+w[0]*l[0], b+w[1]*l[1], c+w[2]*l[2], d+w[3]*l[3]
	}
	return a + b + c + d
}
