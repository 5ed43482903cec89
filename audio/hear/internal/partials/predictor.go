package partials

import "math/cmplx"

// delays are how many frames back a predictor looks. The least is most of a
// window, so that a blow cannot be foretold from its own beginning.
var delays = [...]int{4, 6, 9, 13}

// A predictor foretells a bin from what it held a little earlier. A partial
// that is still ringing is foretold well, and so is its echo. A new blow is
// not, and so stands out even when it falls out of phase and the level drops.
type predictor [len(delays)]complex64

// fresh returns what could not be foretold of one frame of a trace.
func (p *predictor) fresh(trace []complex64, t int) complex64 {
	x, y := real(trace[t]), imag(trace[t])
	for i, delay := range &delays {
		if t >= delay {
			gain, past := p[i], trace[t-delay]
			x -= real(gain)*real(past) - imag(gain)*imag(past)
			y -= real(gain)*imag(past) + imag(gain)*real(past)
		}
	}
	return complex(x, y)
}

// fitPredictor returns the one that leaves the least power.
func fitPredictor(trace []complex64) (p predictor) {
	correlations := make([]complex128, delays[len(delays)-1]+1)
	for lag := range min(len(correlations), len(trace)) {
		var x, y float64
		for t, now := range trace[lag:] {
			x += float64(real(now)*real(trace[t]) + imag(now)*imag(trace[t]))
			y += float64(imag(now)*real(trace[t]) - real(now)*imag(trace[t]))
		}
		correlations[lag] = complex(x, y)
	}
	var equations [len(delays)][len(delays) + 1]complex128
	for i, a := range delays {
		for j, b := range delays {
			equations[i][j] = correlations[max(a-b, b-a)]
			if a < b {
				equations[i][j] = cmplx.Conj(equations[i][j])
			}
		}
		equations[i][i] = 1.001*equations[i][i] + 1e-18
		equations[i][len(delays)] = correlations[a]
	}
	// They are positive definite, so elimination needs no pivoting.
	for i := range equations {
		for k := range equations {
			if ratio := equations[k][i] / equations[i][i]; k != i {
				for j := range equations[k] {
					equations[k][j] -= ratio * equations[i][j]
				}
			}
		}
	}
	for i := range p {
		p[i] = complex64(equations[i][len(delays)] / equations[i][i])
	}
	return p
}
