package walk

import (
	"slices"

	"lookto/ringing"
)

const endings = 3 // plain, bobbed and singled

// A lead is the changes for one calling point with one ending.
type lead struct {
	changes  ringing.Notation
	end      ringing.Row // where they take rounds
	callAt   int         // the index of the first change that the call replaces
	affected []ringing.Place
}

// leadsOf returns the leads of m by calling point and ending. A call that m does not have is nil.
func leadsOf(m ringing.Method) [][endings]*lead {
	length := len(m.Notation) / len(m.Calls)
	leads := make([][endings]*lead, len(m.Calls))
	for p, point := range m.Calls {
		for e := range ringing.Ending(endings) {
			call := point.Changes(e)
			l := &lead{changes: slices.Clone(m.Notation[p*length:][:length]), callAt: point.End - len(call) - p*length}
			if e != ringing.Plain && (call == nil || l.callAt < 0) {
				continue
			}
			copy(l.changes[l.callAt:], call)
			l.end, leads[p][e] = l.changes.End(), l
			for i, from := range l.end {
				if from != leads[p][ringing.Plain].end[i] {
					l.affected = append(l.affected, ringing.Place(from))
				}
			}
		}
	}
	return leads
}

// rows calls visit with the row after each change from start, for as long as it returns true.
func (l *lead) rows(start ringing.Row, visit func(i int, row ringing.Row) bool) {
	var room [ringing.MaxStage]ringing.Bell
	row := append(room[:0], start...)
	for i, change := range l.changes {
		change.Apply(row)
		if !visit(i, row) {
			return
		}
	}
}
