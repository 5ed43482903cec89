package identify

import (
	"cmp"
	"context"
	"math"
	"slices"

	"lookto/ringing"
)

// Identify gives an account of one touch: some rows of one stage, at least one.
// It fails only if ctx ends.
func (x *Index) Identify(ctx context.Context, rows []Row) (Account, error) {
	r := newRecord(rows)
	best := r.likeliest(ctx, x.on(r.stage))
	if ctx.Err() != nil {
		return Account{}, ctx.Err()
	}
	return r.account(ctx, best, x)
}

// A reading is one answer to what was rung.
type reading struct {
	kind    Kind
	entries []*entry // of the graph's methods, if they are from the library
	graph   *graph
	path    []*step
	cost    cost
}

// A contest keeps the readings that the record bears out.
type contest struct {
	*record
	ctx      context.Context
	bar      cost // what a reading must beat
	readings []*reading
}

// A tie is the difference in cost within which there is nothing to choose.
const tie cost = 1

// read follows a graph. It returns nil if that cannot win.
func (c *contest) read(kind Kind, g *graph, price cost, entries ...*entry) *reading {
	path := c.follow(c.ctx, g, c.bar-price)
	if path == nil {
		return nil
	}
	return &reading{kind, entries, g, path, price + path[len(path)-1].cost}
}

func (c *contest) enter(r *reading) {
	if r != nil && r.cost <= c.bar && c.isBorneOut(r) {
		c.readings, c.bar = append(c.readings, r), min(c.bar, r.cost+tie)
	}
}

// likeliest returns the best reading, which is nil only if ctx ends.
func (r *record) likeliest(ctx context.Context, entries []*entry) *reading {
	const margin cost = 4 // by which anything must beat knowing nothing
	c := contest{record: r, ctx: ctx, bar: cost(math.Inf(1))}
	unknown := c.read(Unknown, &graph{}, 0)
	if unknown == nil {
		return nil
	}
	first, end := unknown.extent()
	c.bar = unknown.cost - margin
	list := r.shortlist(ctx, entries)
	for i, e := range list.alone {
		c.tryMethod(e)
		if i == 0 {
			for _, set := range list.spliced {
				c.trySpliced(set) // early, since a good reading cuts the others short
			}
		}
	}
	c.tryOwnCall(c.winner())
	for _, m := range r.inferMethods(first, end) {
		c.enter(c.read(Unnamed, graphOf(m), costOfNotation(m)))
	}
	if r.swapsOnePairAtATime(first, end) {
		c.enter(c.read(PlainChanges, plainChangesOn(r.stage, len(r.rows)), plainChanges))
	}
	c.enter(c.read(CallChanges, callChangesOn(r.bells), callingChanges))
	if best := c.winner(); best != nil {
		return best
	}
	if len(bursts(r.rows)) == 0 && 4*(end-first) < len(r.rows) && slices.Contains(r.orders, r.rounds) {
		unknown.kind = Rounds
	}
	return unknown
}

func (c *contest) tryMethod(e *entry) {
	m, err := e.method()
	if err != nil {
		return
	}
	c.enter(c.read(Method, graphOf(m), e.cost, e))
	c.tryOtherCalls(m, e)
}

// trySpliced enters some methods spliced, less any that the rest can stand in for.
func (c *contest) trySpliced(entries []*entry) {
	best := c.readSpliced(entries)
	if best == nil {
		return
	}
	for _, e := range entries {
		i := slices.Index(best.entries, e)
		if i < 0 || c.hasPerfectLead(best, i) {
			continue
		}
		fewer := c.readSpliced(slices.Delete(slices.Clone(best.entries), i, i+1))
		if fewer != nil && (fewer.cost < best.cost || !c.showsWholeLead(best, i)) {
			best = fewer
		}
	}
	c.enter(best)
}

// readSpliced is read for several methods. Those that turn out not to be rung are left out.
func (c *contest) readSpliced(entries []*entry) *reading {
	if len(entries) < 2 || len(entries) > math.MaxUint8 {
		return nil
	}
	methods, price := make([]ringing.Method, len(entries)), splicing
	for i, e := range entries {
		var err error
		methods[i], err = e.method()
		if err != nil {
			return nil
		}
		price += e.cost
	}
	// The price is left out of the bar for now, since some of the methods may yet be dropped.
	r := c.read(Spliced, graphOf(methods...), 0, entries...)
	if r == nil {
		return nil
	}
	r.cost += price
	var rung []*entry
	for _, s := range r.path {
		if s.phase == following && !slices.Contains(rung, entries[s.node.method]) {
			rung = append(rung, entries[s.node.method])
		}
	}
	if len(rung) < len(entries) {
		return c.readSpliced(rung)
	}
	return r
}

// hasPerfectLead reports whether a whole plain lead of a method was clearly heard, with no fault.
func (r *record) hasPerfectLead(c *reading, method int) bool {
	run := 0
	for i, s := range c.path {
		run++
		if s.phase != following || s.node.method != method || s.node.ending != ringing.Plain || s.node.swaps != r.swaps[i] || !r.isSure(i) {
			run = 0
		}
		if run == len(c.graph.methods[method].Notation) {
			return true
		}
	}
	return false
}

// winner returns the best reading, if any. Of imported methods that differ
// only where they were not heard, none is chosen.
func (c *contest) winner() *reading {
	if len(c.readings) == 0 {
		return nil
	}
	slices.SortStableFunc(c.readings, func(a, b *reading) int { return cmp.Compare(a.cost, b.cost) })
	best := c.readings[0]
	if best.kind != Method || best.entries[0].standard {
		return best
	}
	for _, other := range c.readings[1:] {
		if other.kind == Method && other.cost < best.cost+tie && !slices.Equal(other.entries[0].lead, best.entries[0].lead) {
			if other.entries[0].standard {
				return other
			}
			unnamed := *best
			unnamed.kind = Unnamed
			return &unnamed
		}
	}
	return best
}

// extent returns the first row of changes, and the one after the last.
func (c *reading) extent() (first, end int) {
	first = slices.IndexFunc(c.path, func(s *step) bool { return s.phase != opening && s.phase != leadIn })
	if c.path[0].phase == leadIn && (first < 0 || c.path[first].phase == closing) {
		first = 1 // it was never placed
	} else if first < 0 {
		return len(c.path), len(c.path)
	}
	end = slices.IndexFunc(c.path, func(s *step) bool { return s.phase == closing })
	if end < 0 {
		end = len(c.path)
	}
	return first, end
}
