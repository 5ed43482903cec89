package flac

import "math"

const (
	order     = 8  // the number of past samples that predict the next
	precision = 12 // bits in a weight: sums then fit in 32 bits, which suits any player
	maxShift  = 15
	// excerpt is how much of a block is studied. Bells change slowly, so
	// studying the rest costs time and saves next to nothing.
	excerpt = 1024
)

// A predictor guesses a sample as a weighted sum of those before, the latest first.
type predictor struct {
	weights [order]int32
	shift   uint
}

// taper fades the ends of an excerpt, so that they do not seem to be clicks.
var taper = func() (t [excerpt]float64) {
	for i := range t {
		x := float64(2*i+1-excerpt) / excerpt
		t[i] = (1 - x*x) * (1 - x*x)
	}
	return t
}()

// fit returns a predictor for samples, which must be as long as an excerpt.
func fit(samples []int32) predictor {
	middle := samples[(len(samples)-excerpt)/2:]
	return quantise(levinson(autocorrelation((*[excerpt]int32)(middle))))
}

func autocorrelation(samples *[excerpt]int32) (r [order + 1]float64) {
	var wave [excerpt + order]float64
	for i, sample := range samples {
		wave[i] = float64(sample) * taper[i]
	}
	// Three sums at a time keep the adder busy.
	for lag := 0; lag+2 <= order; lag += 3 {
		var a, b, c float64
		later := (*[excerpt + 2]float64)(wave[lag:])
		for i, level := range wave[:excerpt] {
			a, b, c = a+level*later[i], b+level*later[i+1], c+level*later[i+2]
		}
		r[lag], r[lag+1], r[lag+2] = a, b, c
	}
	return r
}

// levinson returns the weights with the least squared error, by the
// Levinson-Durbin recursion.
func levinson(r [order + 1]float64) (weights [order]float64) {
	unexplained := r[0]
	for n := 0; n < order && unexplained > 0; n++ {
		k, before := r[n+1], weights
		for i := range n {
			k -= before[i] * r[n-i]
		}
		k /= unexplained
		for i := range n {
			weights[i] -= k * before[n-1-i]
		}
		weights[n] = k
		unexplained *= 1 - k*k
	}
	return weights
}

func quantise(weights [order]float64) (p predictor) {
	const limit = 1<<(precision-1) - 1
	var largest, carried float64
	for _, weight := range weights {
		largest = max(largest, math.Abs(weight))
	}
	_, exponent := math.Frexp(largest)
	p.shift = uint(min(max(precision-1-exponent, 0), maxShift))
	for i, weight := range weights {
		// Passing each error on to a neighbour cancels it for low notes.
		carried += math.Ldexp(weight, int(p.shift))
		p.weights[i] = int32(min(max(math.Round(carried), -limit), limit))
		carried -= float64(p.weights[i])
	}
	return p
}

// residual sets dst, from index order on, to p's errors, with their signs
// folded into the lowest bit.
func (p *predictor) residual(dst []uint32, samples []int32) {
	w := &p.weights
	dst = dst[order:len(samples)]
	for i := range dst {
		s := (*[order + 1]int32)(samples[i : i+order+1])
		guess := w[0]*s[7] + w[1]*s[6] + w[2]*s[5] + w[3]*s[4] + w[4]*s[3] + w[5]*s[2] + w[6]*s[1] + w[7]*s[0]
		miss := s[order] - guess>>(p.shift&maxShift)
		dst[i] = uint32(miss<<1 ^ miss>>31)
	}
}
