package timbre

import (
	"math"
	"slices"

	"lookto/audio/hear/internal/matrix"
	"lookto/ringing"
)

const (
	step = 0.008 // seconds from one spectrum of an attack to the next

	// An attack is traced for reach steps on each side of where its filter has
	// settled, and its onset is sought from earliest to latest.
	reach            = 30
	earliest, latest = -17, 12
)

// An attack is the spectrum of a blow at each step.
type attack [2*reach + 1][]float32

func (r responses) attack(bell int, stroke ringing.Stroke) *attack {
	var a attack
	for i := range a {
		a[i] = r.at(bell, stroke, float64(i-reach)*step)
	}
	return &a
}

// mean returns the mean spectrum over some steps.
func (a *attack) mean(from, to int) []float32 {
	mean := make([]float32, len(a[0]))
	for i := from; i < to; i++ {
		matrix.AddScaled(mean, a[reach+i], 1/float32(to-from))
	}
	return mean
}

// climb returns the level at each step of the bins that rise most from one
// spectrum to another, since they are the bell's own.
func (a *attack) climb(before, after []float32) []float32 {
	levels, weights := make([]float32, len(a)), float32(1e-12)
	for b := range before {
		if rise := after[b] - before[b]; rise > 0 {
			weights += rise * rise
			for i := range levels {
				levels[i] += rise * rise * (a[i][b] - before[b])
			}
		}
	}
	matrix.Scale(levels, 1/weights)
	return levels
}

// foot returns roughly the step at which the whole climb begins. Its steepest
// part would not do: indoors, that may be an echo.
func (a *attack) foot() int {
	const end = 16
	levels := a.climb(a.mean(-reach, -20), a.mean(0, end))[:reach+end]
	top := slices.Max(levels)
	i := slices.IndexFunc(levels, func(level float32) bool { return level > 0.6*top })
	for i > 1 && levels[i-1] > top/4 {
		i--
	}
	return min(max(i-reach, earliest), latest)
}

// An onset is where a bell's sound is seen to begin.
type onset struct {
	step   float64
	height float32 // of the rise, as a compressed level
}

func (o onset) nearestStep() int { return int(math.Round(o.step)) }

// seconds allows for the window, which hears a loud blow coming sooner than a faint one.
func (o onset) seconds() float64 { return o.step*step + 0.017*(float64(min(o.height, 1.2))-0.4) }

// doubt returns how far out o is likely to be, in seconds.
func (o onset) doubt() float64 { return 0.004 / float64(max(o.height, 0.05)) }

// onset finds where, near some step, the first 40 ms of the climb are a quarter
// done. The rest is mostly echo, which differs from bell to bell.
func (a *attack) onset(near int) onset {
	near = min(max(near, earliest), latest)
	levels := a.climb(a.mean(near-13, near-6), a.mean(near+1, near+12))
	o := onset{step: float64(near)}
	for range 3 {
		at := reach + o.nearestStep()
		foot, top := (levels[max(at-8, 0)]+levels[at-6]+levels[at-4])/3, slices.Max(levels[at:at+6])
		mark, i := foot+(top-foot)/4, at+slices.Index(levels[at:], top)
		for i > 1 && levels[i-1] > mark {
			i--
		}
		if top <= foot || levels[i-1] > mark {
			break
		}
		crossing := float64(i-reach) - float64((levels[i]-mark)/(levels[i]-levels[i-1]))
		o = onset{min(max(crossing, float64(near-6)), float64(near+5)), top - foot}
	}
	return o
}
