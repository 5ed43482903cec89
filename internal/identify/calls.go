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
// bob in eighths. It must bring the touch round with no bells changed over,
// or any mistake at a lead end would pass for a call.
func (c *contest) tryOwnCall(best *reading) {
	if best == nil || best.kind != Method || best.entries[0].isPlainHunt() {
		return
	}
	m := best.graph.methods[0]
	for _, change := range c.strangeLeadEnds(best) {
		varied, err := m.WithCall(ringing.NamedCall{Name: "x", Said: "Call", Changes: ringing.Notation{change}})
		if err != nil {
			continue
		}
		again := c.read(Method, graphOf(varied), best.entries[0].cost, best.entries...)
		if again != nil && c.comesRoundCleanly(again) {
			c.enter(again)
		}
	}
}

// strangeLeadEnds returns the first few changes that were heard at a calling point, and are none of the method's.
func (r *record) strangeLeadEnds(c *reading) (changes []ringing.Change) {
	const most = 3
	m := c.graph.methods[0]
	for i, s := range c.path[:len(c.path)-1] {
		if s.phase != following || !r.isChange(i+1) || r.fits(s.node.next, i+1, 1) {
			continue
		}
		atCall := slices.ContainsFunc(m.Calls, func(p ringing.CallingPoint) bool { return p.End-1 == (s.node.index+1)%len(m.Notation) })
		if change, ok := r.changeInto(i + 1); ok && atCall && len(changes) < most && !slices.Contains(changes, change) {
			changes = append(changes, change)
		}
	}
	return changes
}

func (r *record) comesRoundCleanly(c *reading) bool {
	first, end := c.extent()
	return c.path[end-1].meant == r.rounds &&
		!slices.ContainsFunc(c.path[first:end], func(s *step) bool { return s.phase != following || s.held != s.meant })
}
