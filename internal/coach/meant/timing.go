package meant

import (
	"math"
	"time"

	"lookto/internal/median"
)

// A timing is how one learner's blows fall about their aim. Its figures are in places.
type timing struct {
	interval      time.Duration
	bias, scatter float64
}

const (
	usualScatter = 70 * time.Millisecond // assumed until there are blows to go by
	usualWeight  = 3                     // how many blows that assumption is worth
	leastScatter = 0.15
	mostScatter  = 0.65 // past this, being lost would pass for bad striking
	mostBias     = 0.5

	slowChance, slowReach   = 0.04, 2.5 // how often a blow is merely slow, and by how much on average
	quickChance, quickReach = 0.002, 1.0
	leastStray              = 0.7 // no blow nearer than this to its place is a stray
)

func (t timing) places(d time.Duration) float64 { return float64(d) / float64(t.interval) }

// roughTiming goes by medians, which a few wild blows do not move.
func roughTiming(blows []Blow, interval time.Duration) timing {
	const medianToDeviation = 1.48
	t := timing{interval: interval}
	var errors []float64
	for _, b := range blows {
		if b.Struck {
			errors = append(errors, t.places(b.Lateness))
		}
	}
	bias := median.Upper(errors)
	for i := range errors {
		errors[i] = math.Abs(errors[i] - bias)
	}
	return t.fitted(len(errors), bias, medianToDeviation*median.Upper(errors))
}

// timingOf goes by the blows that were ordinary tries at the right place.
func timingOf(blows []Blow, aims []Aim, interval time.Duration) timing {
	t := timing{interval: interval}
	var n, sum, squares float64
	for i, b := range blows {
		if b.Struck && !aims[i].Astray && !aims[i].Stray {
			e := t.places(b.Lateness)
			n, sum, squares = n+1, sum+e, squares+e*e
		}
	}
	mean := sum / max(n, 1)
	return t.fitted(int(n), mean, math.Sqrt(max(0, squares/max(n, 1)-mean*mean)))
}

// fitted returns t with what was measured from so many blows, drawn towards the usual if they are few.
func (t timing) fitted(blows int, bias, scatter float64) timing {
	share, usual := float64(blows)/float64(blows+usualWeight), t.places(usualScatter)
	t.bias = min(max(share*bias, -mostBias), mostBias)
	t.scatter = min(max(math.Sqrt(share*scatter*scatter+(1-share)*usual*usual), leastScatter), mostScatter)
	return t
}

// densities returns how likely an error is as an ordinary blow, and as a slow or a rushed one.
func (t timing) densities(e float64) (ordinary, stray float64) {
	const wildest = 12 // all longer waits are alike
	e = min(max(e-t.bias, -wildest), wildest)
	z := e / t.scatter
	ordinary = math.Exp(-z*z/2) / (t.scatter * math.Sqrt(2*math.Pi))
	if e > 0 {
		return ordinary, slowChance * math.Exp(-e/slowReach) / slowReach
	}
	return ordinary, quickChance * math.Exp(e/quickReach) / quickReach
}

// fit returns the log likelihood of b, if it was aimed at place.
func (t timing) fit(b Blow, place int) float64 {
	if !b.Struck {
		return 0
	}
	ordinary, stray := t.densities(t.places(b.Lateness) - float64(place-int(b.Place)))
	return math.Log(ordinary + stray)
}

func (t timing) isStray(b Blow) bool {
	e := t.places(b.Lateness)
	ordinary, stray := t.densities(e)
	return b.Struck && math.Abs(e) > leastStray && stray > ordinary
}
