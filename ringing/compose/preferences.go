package compose

import (
	"context"
	"fmt"
	"math/bits"
	"slices"

	"lookto/ringing"
	"lookto/ringing/compose/internal/walk"
	"lookto/ringing/compose/internal/wish"
)

// usualMusic returns the scheme that suits a method.
func usualMusic(m ringing.Method) []string {
	stage := m.Stage()
	n := stage.Tenor()
	terms := []string{"runs", "named=2"}
	switch {
	case stage == 6:
		terms = append(terms, "*56@back=0.2")
	case stage == 7:
		terms = append(terms, "crus=0.5")
	case stage == 8:
		terms = append(terms, "*5678", "*8765", "*6578", "5678*", "8765*", "6578*")
	case stage > 8:
		terms = append(terms, "little-bells=0.5", "crus=0.5")
	}
	if stage > 8 && m.ByNumbers() { // the back bells at home, or in tittums
		terms = append(terms, fmt.Sprintf("*%v=0.25", ringing.Row{n - 2, n - 1, n}), fmt.Sprintf("*%v=0.25", ringing.Row{n, n - 2, n - 1}))
	}
	if stage >= 6 && stage%2 == 0 {
		terms = append(terms, reversedTenors(stage)+"=-0.7")
	}
	return terms
}

// reversedTenors returns the pattern of 65s or 87s at backstroke.
func reversedTenors(stage ringing.Stage) string {
	return fmt.Sprintf("*%v@back", ringing.Row{stage.Tenor(), stage.Tenor() - 1})
}

// A preferences is a set of things that conductors like. Each outweighs all
// before it, so the greater of two sets is the better, but see [tradable].
type preferences uint8

const (
	nearLeast preferences = 1 << iota
	bobsOnly
	severalParts
	tenorsTogether
	noReversedTenors
	usualCalls // a classic may have a single of its own
)

// tradable returns the preferences that give way to enough music. From Major up
// they can cost half of it; on fewer bells, and in Stedman and Grandsire, they stand.
func tradable(m ringing.Method) preferences {
	if m.Stage() < 8 || m.ByNumbers() {
		return 0
	}
	return severalParts | bobsOnly | nearLeast
}

// worth returns the score for which tradable preferences are given up.
func (set preferences) worth() float64 { return float64(bits.OnesCount8(uint8(set))) / 200 }

// preferences returns what w leaves open, and conductors would like.
func (w Wishes) preferences() preferences {
	liked := usualCalls
	if len(w.Music) > 0 {
		return liked
	}
	m := w.Methods[0]
	if m.Stage() == 6 || m.Stage() == 8 {
		liked |= noReversedTenors
	}
	if w.mayKeepTenors() {
		liked |= tenorsTogether
	}
	if len(w.Methods) > 1 {
		return liked
	}
	if w.MaxParts == 0 && w.PartHead == nil && !w.Cyclic {
		liked |= severalParts
	}
	if w.BobsOnly == Preferred && m.Calls.Has(ringing.Bobbed) {
		liked |= bobsOnly
	}
	return liked | nearLeast
}

// mayKeepTenors reports whether it is worth trying to keep the tenors together, though w does not require it.
func (w Wishes) mayKeepTenors() bool {
	m := w.Methods[0]
	if w.TenorsTogether != Preferred || m.Stage() < 8 || w.Cyclic || w.AllTheWork || m.Stage()%2 == 1 && m.ByNumbers() {
		return false // all the work is shared out by moving them, and in Stedman and Grandsire they are turned for the music
	}
	return w.PartHead == nil || slices.Equal(w.PartHead[6:], m.Stage().Rounds()[6:])
}

// requiring returns p with the preferences made wishes.
func (set preferences) requiring(p wish.Problem) wish.Problem {
	if set&noReversedTenors != 0 {
		pattern, _ := wish.ParsePattern(reversedTenors(p.Stage()), p.Stage()) // it is made for the stage
		p.Avoid = append(slices.Clip(p.Avoid), pattern)
	}
	if set&severalParts != 0 {
		p.MinParts, p.MaxParts = 2, walk.MostParts
	}
	if set&nearLeast != 0 {
		best := Length{p.Min, p.Max}.best(p.Methods[0])
		p.Min, p.Max = best.Min, best.Max
	}
	p.TenorsTogether = p.TenorsTogether || set&tenorsTogether != 0
	p.BobsOnly = p.BobsOnly || set&bobsOnly != 0
	return p
}

// metBy returns those of the set that an answer to p meets.
func (set preferences) metBy(ctx context.Context, p wish.Problem, j wish.Judged) preferences {
	met := func(one preferences) bool {
		switch one {
		case usualCalls:
			return sameCalls(j.Composition.Methods[0].Calls, p.Methods[0].Calls)
		case severalParts:
			return j.Parts > 1 || hasFewCalls(j.Composition.Leads)
		case nearLeast:
			return Length{p.Min, p.Max}.best(p.Methods[0]).holds(j.Proof.Changes)
		}
		return one.requiring(p).Allows(ctx, j.Composition)
	}
	for one := nearLeast; one <= usualCalls; one <<= 1 {
		if set&one != 0 && !met(one) {
			set &^= one
		}
	}
	return set
}

// hasFewCalls reports whether a calling is as easy to learn as one in parts.
func hasFewCalls(leads []ringing.Lead) bool {
	const few = 12
	calls := 0
	for _, lead := range leads {
		if lead.Ending != ringing.Plain {
			calls++
		}
	}
	return calls <= few
}

// names returns the preferences in words, the weightiest first.
func (set preferences) names(stage ringing.Stage) (names []string) {
	for _, one := range []struct {
		preferences
		name string
	}{
		{noReversedTenors, fmt.Sprintf("no %vs at backstroke", ringing.Row{stage.Tenor(), stage.Tenor() - 1})},
		{tenorsTogether, "tenors together"},
		{severalParts, "several parts"},
		{bobsOnly, "bobs only"},
		{nearLeast, "a length near the least"},
	} {
		if set&one.preferences != 0 {
			names = append(names, one.name)
		}
	}
	return names
}

// ladder returns ever smaller sets to search with, starting from likely.
func (set preferences) ladder(likely preferences) (steps []preferences) {
	const weighty = noReversedTenors | tenorsTogether
	for _, step := range []preferences{likely | noReversedTenors, weighty | nearLeast, weighty, noReversedTenors, likely &^ noReversedTenors, tenorsTogether, 0} {
		step = step&set | usualCalls
		if !slices.Contains(steps, step) {
			steps = append(steps, step)
		}
	}
	return steps
}
