package rounds

import (
	"cmp"
	"slices"

	"lookto/ringing"
)

// A ring is some bells that may be ringing.
type ring struct {
	nominals []pitch // treble first
	strength float64 // how much there is of each note, on average
	major    bool    // whether the tenor is the key note
}

// majorSteps are the semitones from each note of a major scale to the next.
var majorSteps = [7]pitch{2, 2, 1, 2, 2, 2, 1}

// leeway is how far a bell may be out of tune with the rest.
const leeway pitch = 3

// strengths returns how much striking there is at each nominal.
func (n *notes) strengths() (strengths [highestNominal]float64) {
	for p, trace := range n {
		var sum float32
		for _, level := range trace {
			level = greater(level, 0)
			sum += level * level
		}
		strengths[p] = float64(sum)
	}
	return strengths
}

// likelyRings returns the runs down a major scale that have the most striking.
// Most end on the key note, but the front bells of a larger ring need not.
func likelyRings(strengths *[highestNominal]float64, stage ringing.Stage) (likely []ring) {
	var all []ring
	for tenor := lowestNominal + leeway; tenor < highestNominal; tenor++ {
		for degree := range len(majorSteps) - 1 {
			if r, ok := ringFrom(strengths, stage, tenor, degree); ok {
				all = append(all, r)
			}
		}
	}
	slices.SortStableFunc(all, func(a, b ring) int { return cmp.Compare(b.strength, a.strength) })
	room := map[bool]int{true: 5, false: 4}
	for _, r := range all {
		if room[r.major] > 0 && !slices.ContainsFunc(likely, func(other ring) bool { return other.isLike(r) && (other.major || !r.major) }) {
			likely = append(likely, r)
			room[r.major]--
		}
	}
	return likely
}

// ringFrom goes up the scale from a tenor on some degree of it, if there is room.
func ringFrom(strengths *[highestNominal]float64, stage ringing.Stage, tenor pitch, degree int) (ring, bool) {
	r, above := ring{nominals: make([]pitch, stage), major: true}, pitch(0)
	for i := range int(stage) {
		note := tenor + above + above/100 // trebles tend to be tuned sharp
		if note+leeway >= highestNominal {
			return ring{}, false
		}
		best, most := note, 0.0
		for off := -leeway; off <= leeway; off++ {
			if s := strengths[note+off] * (1 - 0.02*float64(off*off)); s > most {
				best, most = note+off, s
			}
		}
		r.nominals[int(stage)-1-i] = best
		r.strength += most / float64(stage)
		step := majorSteps[(degree+i)%len(majorSteps)]
		above += step * semitone
		r.major = r.major && (i == int(stage)-1 || step == majorSteps[i%len(majorSteps)])
	}
	return r, true
}

func (r ring) isLike(other ring) bool {
	return slices.EqualFunc(r.nominals, other.nominals, func(a, b pitch) bool { return max(a-b, b-a) <= semitone/2 })
}
