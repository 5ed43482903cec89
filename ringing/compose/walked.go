package compose

import (
	"errors"
	"slices"

	"lookto/ringing"
	"lookto/ringing/compose/internal/extents"
	"lookto/ringing/compose/internal/meet"
	"lookto/ringing/compose/internal/wish"
)

// walkFirst gets a first answer, if one is to be had quickly.
func (c *contest) walkFirst() error {
	p := c.problem
	err := c.walk(p.Seed, glance, nil)
	if !c.board.isEmpty() || isHopeless(err) || !walksHard(p) {
		return err
	}
	return c.walk(p.Seed, look, nil)
}

// walksHard reports whether the walk, which knows few wishes, is the likeliest way to a first answer.
func walksHard(p wish.Problem) bool {
	return len(p.Given()) == 0 && !extents.Suits(p) && !meet.IsExact(p)
}

// walk offers what [Search] finds with at most so much effort for each walk.
func (c *contest) walk(seed uint64, effort int, longer <-chan struct{}) error {
	p := c.problem
	if len(p.Methods) > 1 {
		return nil
	}
	m := p.Methods[0]
	if p.BobsOnly {
		m.Calls = slices.Clone(m.Calls)
		for i := range m.Calls {
			m.Calls[i].Single = nil
		}
	}
	s := newSearch(c.ctx, Request{Method: m, Length: Length{p.Min, p.Max}, Seed: seed, Longer: longer}, effort)
	s.graphs = c.graphs
	found, err := s.run()
	c.spend(min(s.spent, c.allot(some))) // however long a first answer takes, it is worth bettering
	if err != nil {
		if reason, ok := errors.AsType[*fruitless](err); ok && !p.BobsOnly && !wish.HasFurtherCalls(m) {
			return reason
		}
		return nil
	}
	offered := wish.Candidate{Composition: p.Composition(found.Composition.Leads), Credit: found.Credit}
	if found.Credit != "" {
		offered.Composition.Methods = found.Composition.Methods
	}
	if p.Offset == 0 {
		c.judge(offered, found.blocks)
		return nil
	}
	// A round block may be started anywhere, and then ends with what it left out.
	leads := offered.Composition.Leads
	skipped := min(p.Offset/(len(m.Notation)/len(m.Calls)), len(leads)-1)
	for _, end := range [][]ringing.Lead{nil, {{}}, {leads[skipped]}} {
		offered.Composition.Leads = slices.Concat(leads[skipped:], leads[:skipped], end)
		if _, ok := c.judge(offered, nil); ok {
			break
		}
	}
	return nil
}

// walkOn uses the walk for whatever the engines have left undone. Searched is whether any of them tried.
func (c *contest) walkOn(searched bool) (why error) {
	p := c.problem
	first := c.board.isEmpty() && (!searched || len(p.Given()) == 0)
	parted := !c.board.isEmpty() && c.liked&^c.board.chosen[0].met&tenorsTogether != 0
	switch {
	case p.HasTime():
		why = c.walk(p.Seed, hunt, p.Longer)
	case first:
		why = c.walk(p.Seed, hunt, nil)
	case parted && !searched:
		why = c.walk(p.Seed, look, nil)
	}
	// Other seeds give other answers.
	const longest = 100_000
	for i := range uint64(8 + 2*p.Top) {
		if c.board.isEmpty() || c.board.isFull() || p.IsOvertime() || c.board.chosen[0].Credit != "" || p.Max > longest {
			break
		}
		c.walk(p.Seed+(i+1)<<32, glance, nil)
	}
	return why
}

// A fruitless is why the walk found nothing.
type fruitless struct {
	why     error
	certain bool // whether there is surely no touch
}

func (f *fruitless) Error() string { return f.why.Error() }

func isHopeless(err error) bool {
	f, ok := errors.AsType[*fruitless](err)
	return ok && f.certain
}
