package fit

import (
	"math"

	"lookto/audio/internal/bellmodel"
)

// findNominals gives a pitch to bells that were measured one by one, from the treble.
func findNominals(bells []bell) {
	// By itself a bell can be taken an octave or a fifth out, so the scale that
	// suits them all has a say. It can be overruled, since not every ring is major.
	const inTune, say = 0.04, 1.25
	tenor := keynote(bells)
	for i := range bells {
		b, expected := &bells[i], tenor*overTenor(len(bells)-1-i)
		best := 0.0
		for _, nominal := range b.candidates() {
			score := b.suits(nominal)
			if math.Abs(nominal/expected-1) < inTune {
				score *= say
			}
			if score > best {
				b.nominal, best = nominal, score
			}
		}
	}
}

// keynote returns the tenor's nominal in the major scale that suits the bells best.
func keynote(bells []bell) (tenor float64) {
	best := -1.0
	for try := 200.0; try < 2500; try *= 1.005 {
		var score float64
		for i, b := range bells {
			score += b.suits(try * overTenor(len(bells)-1-i))
		}
		if score > best {
			tenor, best = try, score
		}
	}
	return tenor
}

// candidates returns what b's nominal might be: any of its partials, or the
// octave of the strongest, since a handbell has next to nothing there.
func (b bell) candidates() []float64 {
	var all []float64
	for _, t := range b.tones {
		if t.hertz >= bellmodel.LowestNominal {
			all = append(all, t.hertz)
		}
	}
	return append(all, min(2*b.tones[0].hertz, highest))
}

// suits says how much of b is where a bell of that nominal has its main partials.
func (b bell) suits(nominal float64) (score float64) {
	for _, m := range modes {
		var best float64
		for _, t := range b.tones {
			if out := m.out(t.hertz, nominal); out < 1 {
				best = max(best, (1-out*out/2)*math.Sqrt(math.Sqrt(t.energy()/b.tones[0].energy())))
			}
		}
		score += best
	}
	return score
}
