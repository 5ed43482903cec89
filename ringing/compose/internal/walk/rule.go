package walk

import (
	"slices"

	"lookto/ringing"
)

// rule returns the test of whether an ending may be rung from a node. A call
// must keep the bells from fixed up as they come in the plain course, and unless
// every bell is free, must leave the tenor in a position that has a name.
func (g *Graph) rule(fixed ringing.Bell, singles bool) func(node, ringing.Ending) bool {
	m, tenor, numbered, sixes := g.method, g.method.Tenor(), g.method.ByNumbers(), g.method.InSixes()
	pattern := func(row ringing.Row, point int) nodeKey {
		key := keyOf(row, point)
		for i, bell := range row {
			if bell < fixed {
				key.row[i] = 0
			}
		}
		return key
	}
	plain, row := map[nodeKey]bool{}, m.Stage().Rounds()
	for i := range m.LeadsInCourse() * len(g.leads) {
		plain[pattern(row, i%len(g.leads))] = true
		row = row.Then(g.leads[i%len(g.leads)][ringing.Plain].end)
	}
	var named [endings][ringing.MaxStage + 1]bool
	for e := range named {
		for place := range named[e] {
			named[e][place] = numbered || fixed > m.Stage().Tenor() || place > 0 && m.PositionOf(ringing.Place(place), ringing.Ending(e)) != 0
		}
	}
	return func(from node, e ringing.Ending) bool {
		if e == ringing.Plain {
			return true
		}
		l := g.leads[from.point][e]
		to := from.row.Then(l.end)
		// Sixes are counted from a bell that no call disturbs.
		disturbs := sixes && tenor >= fixed && slices.Contains(l.affected, from.row.PlaceOf(tenor))
		return (singles || e == ringing.Bobbed) && !disturbs && named[e][to.PlaceOf(tenor)] && plain[pattern(to, (from.point+1)%len(g.leads))]
	}
}

// KeepsTogether reports whether some leads of m leave the bells from fixed up as a graph would.
func KeepsTogether(m ringing.Method, fixed ringing.Bell, leads []ringing.Lead) bool {
	g := &Graph{method: m, leads: leadsOf(m)}
	allowed, at := g.rule(fixed, true), node{row: m.Stage().Rounds()}
	for _, l := range leads {
		if !allowed(at, l.Ending) {
			return false
		}
		at = g.after(at, g.leads[at.point][l.Ending])
	}
	return true
}
