package compose

import (
	"context"
	"math/rand/v2"
	"slices"
	"sync/atomic"

	"lookto/internal/parallel"
	"lookto/ringing"
	"lookto/ringing/compose/internal/wish"
)

// A rung is one step of the ladder of wishes that the search goes down.
type rung struct {
	fixed     ringing.Bell // the first of the bells that stay together
	singles   bool
	wide      bool // whether more lead heads than usual are explored
	multiPart bool
	length    Length
}

// A search finds blocks of one method. All its effort is counted in work and
// not in time, so that it gives the same answer on any machine.
type search struct {
	ctx     context.Context
	request Request
	effort  int // the most for any walk
	graphs  map[rung]*graph
	tried   map[brief]map[rung]bool // rungs at which there is surely nothing
	walks   uint64
	spent   wish.Effort
}

const (
	batch = 8 // walks that are run at once

	// The work of one walk, on each pass down the ladder.
	glance, look, hunt = 150_000, 1_500_000, 12_000_000

	// What a unit of that work, and a node of a graph, take from a budget.
	walkEffort, nodeEffort = 12, 2000
)

// tenors returns the bell from which the back bells are wished to stay together.
func tenors(m ringing.Method) ringing.Bell { return min(7, m.Tenor()) }

// ladder returns the rungs with the tenors together, and those with them parted.
func (s *search) ladder(best, length Length) (together, parted []rung) {
	m := s.request.Method
	for fixed := tenors(m); fixed <= m.Stage().Tenor()+1; fixed++ {
		if fixed > min(9, m.Tenor()) {
			fixed = m.Stage().Tenor() + 1 // letting go of one more bell at a time gains little from here
		}
		var rungs []rung
		for _, multiPart := range []bool{true, false} {
			for _, singles := range []bool{false, true} {
				if singles && !m.Calls.Has(ringing.Singled) {
					continue
				}
				rungs = append(rungs, rung{fixed, singles, false, multiPart, best})
				if best != length {
					rungs = append(rungs, rung{fixed, singles, false, multiPart, length})
				}
			}
		}
		if fixed == tenors(m) {
			together = rungs
		} else {
			parted = append(parted, rungs...)
		}
	}
	return together, parted
}

// find goes down the ladder, with more effort each time, until it has a block.
func (s *search) find(b brief, best Length, mostEffort int) (*block, rung) {
	together, parted := s.ladder(best, b.length)
	var wide []rung
	if stage := s.request.Method.Stage(); stage > 8 {
		wide = []rung{{stage.Tenor() + 1, true, true, true, b.length}, {stage.Tenor() + 1, true, true, false, b.length}}
	}
	for _, pass := range []struct {
		rungs  []rung
		effort int
	}{{together, glance}, {together, look}, {parted, glance}, {parted, look}, {wide, look}, {together, hunt}, {parted, hunt}} {
		for _, r := range pass.rungs {
			if pass.effort > min(mostEffort, s.effort) || s.stopped() {
				break
			}
			if found := s.try(b, r, pass.effort); found != nil {
				return better(found, s.try(b, r, min(pass.effort, look))), r
			}
		}
	}
	return nil, rung{}
}

func (s *search) stopped() bool { return s.ctx.Err() != nil }

func better(a, b *block) *block {
	if a == nil || b != nil && b.score > a.score {
		return b
	}
	return a
}

// try runs a batch of walks on every core, and returns the best that any found.
func (s *search) try(b brief, r rung, effort int) *block {
	b.length = r.length
	g := s.graph(r)
	choices := partEnds(g, r)
	if len(choices) == 0 || s.tried[b][r] {
		return nil
	}
	var found [batch]*block
	var work [batch]int
	var unfinished atomic.Bool
	parallel.Do(batch, 4, func(i int) {
		number := s.walks + uint64(i) + 1
		random := rand.New(rand.NewPCG(s.request.Seed, number))
		ends := choices[number%uint64(len(choices))]
		f := newFolding(g, g.nodes[ends[random.IntN(len(ends))]].row, s.request.Affect)
		w := walk{folding: f, brief: b, random: random, stop: s.stopped, budget: effort + 20*r.length.Max}
		best, exhausted := w.run()
		found[i], work[i] = best, w.work
		unfinished.CompareAndSwap(false, !exhausted || best != nil)
	})
	s.walks += batch
	for _, done := range work {
		s.spent += wish.Effort(walkEffort * done)
	}
	if !r.multiPart && !unfinished.Load() {
		if s.tried[b] == nil {
			s.tried[b] = map[rung]bool{}
		}
		s.tried[b][r] = true
	}
	var best *block
	for _, block := range found {
		best = better(best, block)
	}
	return best
}

func (s *search) graph(r rung) *graph {
	key := rung{fixed: r.fixed, singles: r.singles, wide: r.wide}
	if s.graphs[key] == nil {
		nodes := usualNodes
		if r.wide {
			nodes = wideNodes
		}
		s.graphs[key] = newGraph(s.request.Method, r.fixed, r.singles, nodes)
		s.spent += wish.Effort(nodeEffort * len(s.graphs[key].nodes))
	}
	return s.graphs[key]
}

// partEnds returns, for each number of parts that could make the length, the
// part ends that are near enough.
func partEnds(g *graph, r rung) [][]nodeID {
	if !r.multiPart {
		return [][]nodeID{{start}}
	}
	var all [][]nodeID
	for parts := 2; parts <= mostParts; parts++ {
		ends := g.ends[parts]
		if far := slices.IndexFunc(ends, func(id nodeID) bool { return g.nodes[id].depth*g.length*parts > r.length.Max }); far >= 0 {
			ends = ends[:far]
		}
		if len(ends) > 0 && fits(r.length, parts*len(g.method.Notation), 0) {
			all = append(all, ends)
		}
	}
	return all
}
