package identify

import (
	"fmt"
	"slices"

	"lookto/internal/words"
)

// findForeign finds where the band left the method without going wrong, as when
// it hunts home or rings a start of its own, and takes those rows to have been meant.
func (t *telling) findForeign() (found []span) {
	if t.graph.methods == nil {
		return nil
	}
	for i := 1; i < len(t.path); i++ {
		before := t.path[i-1]
		var gap span
		switch phase := t.path[i].phase; {
		case phase == closing && (before.phase == lost || before.phase == following && before.meant != t.rounds):
			if home := slices.Index(t.orders[i-1:], t.rounds); home >= 0 {
				gap.end = i + home
			}
		case phase == following && before.phase == lost:
			gap.end = i + 1
		}
		if !t.reachesBack(&gap) {
			continue
		}
		if t.path[i].phase == following {
			gap.end-- // it is the method's again
		}
		for row := gap.first; row < gap.end; row++ {
			t.path[row] = &step{state: state{foreign, nil, t.orders[row]}, meant: t.orders[row], before: t.path[row-1]}
		}
		found = append(found, gap)
	}
	return found
}

// reachesBack starts a gap after the last row that was right, and reports whether every change since was a good one.
func (t *telling) reachesBack(gap *span) bool {
	for row := gap.end - 1; row > 0 && t.isSure(row); row-- {
		s := t.path[row-1]
		before, wasRight := t.rows[row-1].Bells, false
		if s.phase == following || s.phase == opening {
			before, wasRight = t.unclashed(row-1, s.held), s.held == s.meant && t.isInPlace(row-1, s.held)
		}
		// A pair or two may change over by chance, or on being called into rounds.
		if after := t.rows[row].Bells; !before.Adjoins(after) || pairsBetween(before, after).count() < max(2, int(t.stage)/2-2) {
			return false
		}
		if wasRight {
			gap.first = row
			return true
		}
	}
	return false
}

func (t *telling) noteForeign(gaps []span) {
	for _, gap := range gaps {
		first, last := words.Number(t.Number(gap.first)), words.Number(t.Number(gap.end-1))
		note := fmt.Sprintf("Rows %s to %s were good changes, but not those of the method.", first, last)
		if first == last {
			note = fmt.Sprintf("Row %s came by a change that is not the method's.", first)
		}
		t.Notes = append(t.Notes, note)
	}
}
