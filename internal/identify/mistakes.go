package identify

import (
	"cmp"
	"math/bits"
	"slices"

	"lookto/ringing"
)

// findMistakes compares each row that was clearly heard with the one that the band was aiming at.
func (t *telling) findMistakes() {
	if t.kind == Unknown {
		return
	}
	for i := 0; i < len(t.rows); i++ {
		var m Mistake
		switch {
		case t.isAdrift(i) || t.isWrong(i):
			m = t.mistakeFrom(i)
			if m.Kind == "" {
				i = m.To
				continue
			}
		case !t.rows[i].Doubtful && t.orders[i] != t.aimed[i]:
			m = Mistake{Kind: Clash, From: i, To: i, Bells: t.misplacedIn(i)}
			m.Text = Subject(m.Bells) + " clashed"
		default:
			continue
		}
		t.Mistakes, i = append(t.Mistakes, m), m.To
	}
	t.findSwaps()
	t.findMissedCall()
	slices.SortStableFunc(t.Mistakes, func(a, b Mistake) int { return cmp.Compare(a.From, b.From) })
}

func (t *telling) isAdrift(i int) bool { return t.kind != Rounds && t.path[i].phase == lost }

func (t *telling) isWrong(i int) bool { return t.isCrossed(i, t.aimed[i]) }

func (t *telling) misplacedIn(i int) []ringing.Bell {
	return misplaced(t.rows[i].Bells, t.row(t.aimed[i]))
}

// mistakeFrom takes in wrong rows until there are two right ones together.
// Its Kind is empty if they were too unclear to be laid at the band's door.
func (t *telling) mistakeFrom(first int) Mistake {
	m := Mistake{Kind: Trip, From: first}
	var wrong []int
	adrift, doubted, displaced := 0, 0, 0
	for i := first; i < len(t.rows) && (i == first || i <= m.To+2); i++ {
		switch {
		case t.isAdrift(i):
			m.To, adrift = i, adrift+1
			if t.rows[i].Doubtful {
				doubted++
			}
		case t.isWrong(i):
			m.To, wrong = i, append(wrong, i)
			m.Bells, displaced = append(m.Bells, t.misplacedIn(i)...), displaced+len(t.misplacedIn(i))
		}
	}
	slices.Sort(m.Bells)
	m.Bells = slices.Compact(m.Bells)
	if stray, ok := t.onlyStray(wrong); ok && adrift == 0 && t.callMissed(first, t.misplacedIn(first)) == "" {
		m.Bells = []ringing.Bell{stray}
	}
	switch {
	case wrong == nil && 2*doubted > adrift:
		m.Kind = ""
	case adrift > 0 || len(wrong) >= 3 && len(m.Bells) > 3 && 2*displaced > len(wrong)*int(t.stage):
		m.Kind, m.Bells = Firing, nil
		m.Text = t.describeFiring(m)
	default:
		m.Kind, m.Text = t.describeTrip(m)
	}
	return m
}

// onlyStray returns the one bell that accounts for some wrong rows, if there is just one.
func (t *telling) onlyStray(rows []int) (ringing.Bell, bool) {
	suspects := ^bellSet(0)
	for _, i := range rows {
		suspects &= t.strays(i, t.aimed[i])
	}
	return ringing.Bell(bits.TrailingZeros32(uint32(suspects))), bits.OnesCount32(uint32(suspects)) == 1
}

// findSwaps adds each time that bells changed over and stayed so. A trip that led to it becomes part of it.
func (t *telling) findSwaps() {
	for i := max(t.Opening, 1); i <= t.last; i++ {
		if !t.isSwapped(i) {
			continue
		}
		swapped := misplaced(t.row(t.aimed[i]), t.Meant[i])
		m := Mistake{Kind: Swap, From: i, To: i, Bells: swapped}
		for m.To < t.last && slices.Equal(misplaced(t.row(t.aimed[m.To+1]), t.Meant[m.To+1]), swapped) {
			m.To++
		}
		if j := slices.IndexFunc(t.Mistakes, func(trip Mistake) bool { return trip.Kind == Trip && trip.From < i && trip.To >= i-2 }); j >= 0 {
			m.From = t.Mistakes[j].From
			t.Mistakes = slices.Delete(t.Mistakes, j, j+1)
		}
		m.Kind, m.Text = t.describeSwap(m, i)
		t.Mistakes, i = append(t.Mistakes, m), m.To
	}
}

// findMissedCall looks for the one call that would have brought the touch round
// where it stopped, if the band rang on without it and had to be called into rounds.
func (t *telling) findMissedCall() {
	if t.CameRound || !t.FromRounds || !t.isUnbroken() || t.graph.methods == nil || t.last+1 == len(t.rows) || t.path[t.last+1].phase != closing || t.Meant[t.last].IsRounds() {
		return
	}
	var found []Mistake
	for i := t.Opening; i <= t.last; i++ {
		if t.path[i].node.ending != ringing.Plain {
			continue
		}
		for _, e := range t.waysInto(i) {
			if e.to.mark.Call != "" && e.to.method == t.path[i].node.method && e.to.index == t.path[i].node.index && t.wouldComeRound(i, e.to) {
				found = append(found, Mistake{Kind: MissedCall, From: i, To: i, Text: describeOmission(e.to.mark.Call)})
			}
		}
	}
	if len(found) == 1 {
		t.Mistakes = append(t.Mistakes, found[0])
	}
}

// waysInto returns the changes that could have led to a row.
func (t *telling) waysInto(row int) []edge {
	if before := t.path[row-1]; before.phase == following {
		return before.node.next
	}
	return nil
}

// wouldComeRound reports whether the touch would have ended in rounds, with a call that starts at some row.
func (t *telling) wouldComeRound(row int, call *node) bool {
	called := slices.Clone(t.Meant[row-1][:t.stage])
	for ; row <= t.last; row, call = row+1, call.next[0].to {
		call.change.Apply(called)
		if next := call.next[0].to; next.ending == ringing.Plain || next.mark.Call != "" {
			rest := t.Meant[row][:t.stage].Inverse().Then(t.Meant[t.last][:t.stage])
			return called.Then(rest).IsRounds()
		}
	}
	return false
}
