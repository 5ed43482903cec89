package store

import (
	"cmp"
	"math"
	"slices"

	"lookto/ringing"
)

// A Weakness is a place bell that has lately been going wrong.
type Weakness struct {
	Place ringing.Place
	Share float64 // of its leads that went wrong, the later counting for more
}

// Weaknesses returns the weak place bells in h, the worst first. It should be
// of one method. A lead counts for less with each later lead of that place
// bell, so a weakness fades by being mended, and not by being left alone.
func (h History) Weaknesses() (weak []Weakness) {
	const fade, leastShare = 0.8, 0.15
	var rung, wrong [ringing.MaxStage + 1]float64
	for _, run := range h {
		for _, t := range run.PlaceBells {
			kept := math.Pow(fade, float64(t.Rung))
			rung[t.Place] = rung[t.Place]*kept + 1 - kept
			wrong[t.Place] = wrong[t.Place]*kept + (1-kept)*float64(t.Wrong)/float64(max(t.Rung, 1))
		}
	}
	for place := range rung {
		if wrong[place] > leastShare*rung[place] {
			weak = append(weak, Weakness{ringing.Place(place), wrong[place] / rung[place]})
		}
	}
	slices.SortStableFunc(weak, func(a, b Weakness) int { return cmp.Compare(b.Share, a.Share) })
	return weak
}
