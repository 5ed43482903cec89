package fit

import (
	"context"
	"slices"

	"lookto/ringing"
)

// A shape is one way for a sound to rise and fall after its blow. Each bin of
// each bell is taken to be a mixture of the shapes.
type shape struct{ swell, decay float64 } // in seconds

var shapes = [...]shape{{0, 0.7}, {0, 2}, {0, 7}, {0.4, 2}}

func (s shape) amplitudeAt(seconds float64) float64 {
	if seconds < 0 {
		return 0
	}
	a := amplitudeAt(seconds, s.decay)
	if s.swell > 0 {
		a *= 1 - amplitudeAt(seconds, s.swell)
	}
	return a
}

// A mixture is the power that each shape starts with.
type mixture [len(shapes)]float64

func (m mixture) powerAt(seconds float64) (power float64) {
	for i, s := range shapes {
		a := s.amplitudeAt(seconds)
		power += m[i] * a * a
	}
	return power
}

// In seconds.
const (
	frameLength = 0.16
	frameStep   = 0.04
	memory      = 6 // for which a blow is heard
	fineStep    = 0.005
)

// responses holds the power that each shape gives a frame, by how long after
// the blow the frame ends, in fine steps.
func responses(window []float64) []mixture {
	table := make([]mixture, int(memory/fineStep))
	for i := range table {
		for k, s := range shapes {
			var a float64
			for j := 0; j < len(window); j += 16 {
				a += 16 * window[j] * s.amplitudeAt(float64(i)*fineStep-float64(len(window)-j)/rate)
			}
			table[i][k] = a * a
		}
	}
	return table
}

// A regression explains the power in each bin, frame by frame, as the sum of
// all the blows that are sounding and a steady background. It keeps only sums.
type regression struct {
	gram    [][]float64 // the products of the causes: each shape of each bell, then the background
	moments [][]float64 // for each cause, its products with each bin and then with each band of noise
	bins    int
}

func regress(ctx context.Context, sound []float32, bells int, blows []ringing.Blow) (regression, error) {
	a := newAnalyser(hann(samples(frameLength)), 4096)
	table, causes := responses(a.window), make([]float64, bells*len(shapes)+1)
	r := regression{bins: len(a.bins)}
	for range causes {
		r.gram = append(r.gram, make([]float64, len(causes)))
		r.moments = append(r.moments, make([]float64, r.bins+bands))
	}
	// More blows may follow those that are known, so the frames stop with them.
	last := min(blows[len(blows)-1].At.Seconds()+frameLength, float64(len(sound))/rate)
	for now := blows[0].At.Seconds(); now <= last; now += frameStep {
		if err := ctx.Err(); err != nil {
			return r, err
		}
		clear(causes)
		causes[len(causes)-1] = 1
		for _, b := range blows {
			if age := int((now-b.At.Seconds())/fineStep + 0.5); age >= 0 && age < len(table) {
				addScaled(causes[int(b.Bell-1)*len(shapes):], 1, table[age][:])
			}
		}
		s := a.at(sound, samples(now)-len(a.window))
		noises := a.noisePowers(s)
		for i, cause := range causes {
			addScaled(r.gram[i], cause, causes)
			addScaled(r.moments[i], cause, s)
			addScaled(r.moments[i][r.bins:], cause, noises[:])
		}
	}
	return r, nil
}

// solve returns each bell's part in a bin, or past the bins in a band of noise.
// It is least squares with no weight below zero, by coordinate descent. That
// bound is what tells the bells apart in rounds, where each always follows the same one.
func (r regression) solve(column int) []mixture {
	const sweeps, settled = 200, 1e-6
	weights, unexplained := make([]float64, len(r.gram)), make([]float64, len(r.gram))
	for i, m := range r.moments {
		unexplained[i] = m[column]
	}
	var explained float64
	for range sweeps {
		var gain float64
		for i, row := range r.gram {
			if row[i] == 0 { // a bell that never struck
				continue
			}
			if change := max(unexplained[i]/row[i], -weights[i]); change != 0 {
				weights[i] += change
				gain += change * change * row[i]
				addScaled(unexplained, -change, row)
			}
		}
		explained += gain
		if gain <= settled*explained {
			break
		}
	}
	var parts []mixture
	for part := range slices.Chunk(weights[:len(weights)-1], len(shapes)) {
		parts = append(parts, mixture(part))
	}
	return parts
}

func addScaled(sums []float64, factor float64, terms []float64) {
	sums = sums[:len(terms)]
	for i, term := range terms {
		sums[i] += factor * term
	}
}
