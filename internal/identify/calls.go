package identify

import (
	"slices"

	"lookto/ringing"
)

// tryOtherCalls enters a method with the calls that it is often rung with, besides its usual ones.
func (c *contest) tryOtherCalls(m ringing.Method, e *entry) {
	if m.Stage() < 6 || m.Stage()%2 == 1 || len(m.HuntBells()) != 1 || e.isPlainHunt() {
		return
	}
	variations := []func() (ringing.Method, error){m.WithHalfLeadCalls}
	if !slices.Contains(m.Notation[len(m.Notation)-1].Places(), 2) {
		variations = append(variations, m.WithFarCalls)
	}
	for _, vary := range variations {
		if varied, err := vary(); err == nil {
			c.enter(c.read(Method, graphOf(varied), e.cost+otherCalls, e))
		}
	}
}

// tryOwnCall enters a reading again with a call of the band's own, such as a
// bob in eighths. It must bring the touch round with no bells left changed over,
// or any mistake at a lead end would pass for a call.
func (c *contest) tryOwnCall(best *reading) {
	switch {
	case best == nil:
	case best.kind == Method && !best.entries[0].isPlainHunt():
		for _, change := range c.strangeLeadEnds(best) {
			c.tryCall(best.graph.methods[0], best.entries[0], change)
		}
	case best.kind == Spliced && len(best.entries) == 2:
		// A standard method with such a call has the rows of spliced with one of its lead-end variants.
		for i, e := range best.entries {
			m, variant, last := best.graph.methods[i], best.graph.methods[1-i].Notation, len(e.lead)-1
			if e.standard && !best.entries[1-i].standard && slices.Equal(m.Notation[:last], variant[:len(variant)-1]) {
				c.tryCall(m, e, variant[last])
			}
		}
	}
}

// ownCall is the name of such a call in a calling.
const ownCall = "x"

func (c *contest) tryCall(m ringing.Method, e *entry, change ringing.Change) {
	varied, err := m.WithCall(ringing.NamedCall{Name: ownCall, Said: "Call", Changes: ringing.Notation{change}})
	if err != nil {
		return
	}
	if again := c.read(Method, graphOf(varied), e.cost, e); again != nil && c.comesRoundAsCalled(again) {
		c.enter(again)
	}
}

// strangeLeadEnds returns the first few changes that were heard at a calling point, and are none of the method's.
func (r *record) strangeLeadEnds(c *reading) (changes []ringing.Change) {
	const most = 3
	m := c.graph.methods[0]
	for i, s := range c.path[:len(c.path)-1] {
		if s.phase != following || !r.isSure(i+1) {
			continue
		}
		atCall := slices.ContainsFunc(m.Calls, func(p ringing.CallingPoint) bool { return p.End-1 == (s.node.index+1)%len(m.Notation) })
		change, ok := r.changeBetween(r.unclashed(i, s.held), r.rows[i+1].Bells)
		isKnown := slices.ContainsFunc(s.node.next, func(e edge) bool { return e.to.change == change })
		if ok && atCall && !isKnown && len(changes) < most && !slices.Contains(changes, change) {
			changes = append(changes, change)
		}
	}
	return changes
}

func (r *record) comesRoundAsCalled(c *reading) bool {
	first, end := c.extent()
	last := c.path[end-1]
	return last.meant == r.rounds && last.held == r.rounds &&
		!slices.ContainsFunc(c.path[first:end], func(s *step) bool { return s.phase != following })
}
