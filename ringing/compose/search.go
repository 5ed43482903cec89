package compose

import (
	"context"
	"math/rand/v2"

	"lookto/internal/parallel"
	"lookto/ringing"
	"lookto/ringing/compose/internal/walk"
	"lookto/ringing/compose/internal/wish"
)

// A tier is one step of the ladder of wishes that the search goes down.
type tier struct {
	fixed     ringing.Bell // the first of the bells that stay together
	singles   bool
	wide      bool // whether more lead heads than usual are explored
	multiPart bool
	length    Length
}

// A brief is the sort of block that every tier of one ladder looks for.
type brief struct {
	length Length
	times  uint8 // how often a row may come
	snap   bool  // whether it may come round inside a lead
}

// A search finds blocks of one method. All its effort is counted in work and
// not in time, so that it gives the same answer on any machine.
type search struct {
	ctx     context.Context
	request Request
	effort  int // the most for any walk
	graphs  map[tier]*walk.Graph
	tried   map[brief]map[tier]bool // tiers at which there is surely nothing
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

// ladder returns the tiers with the tenors together, and those with them parted.
func (s *search) ladder(best, length Length) (together, parted []tier) {
	m := s.request.Method
	for fixed := tenors(m); fixed <= m.Stage().Tenor()+1; fixed++ {
		if fixed > min(9, m.Tenor()) {
			fixed = m.Stage().Tenor() + 1 // letting go of one more bell at a time gains little from here
		}
		var tiers []tier
		for _, multiPart := range []bool{true, false} {
			for _, singles := range []bool{false, true} {
				if singles && !m.Calls.Has(ringing.Singled) {
					continue
				}
				tiers = append(tiers, tier{fixed, singles, false, multiPart, best})
				if best != length {
					tiers = append(tiers, tier{fixed, singles, false, multiPart, length})
				}
			}
		}
		if fixed == tenors(m) {
			together = tiers
		} else {
			parted = append(parted, tiers...)
		}
	}
	return together, parted
}

// find goes down the ladder, with more effort each time, until it has a block.
func (s *search) find(b brief, best Length, mostEffort int) (*walk.Block, tier) {
	together, parted := s.ladder(best, b.length)
	var wide []tier
	if stage := s.request.Method.Stage(); stage > 8 {
		wide = []tier{{stage.Tenor() + 1, true, true, true, b.length}, {stage.Tenor() + 1, true, true, false, b.length}}
	}
	for _, pass := range []struct {
		tiers  []tier
		effort int
	}{{together, glance}, {together, look}, {parted, glance}, {parted, look}, {wide, look}, {together, hunt}, {parted, hunt}} {
		for _, r := range pass.tiers {
			if pass.effort > min(mostEffort, s.effort) || s.stopped() {
				break
			}
			if found := s.try(b, r, pass.effort); found != nil {
				return better(found, s.try(b, r, min(pass.effort, look))), r
			}
		}
	}
	return nil, tier{}
}

func (s *search) stopped() bool { return s.ctx.Err() != nil }

func better(a, b *walk.Block) *walk.Block {
	if a == nil || b != nil && b.Score > a.Score {
		return b
	}
	return a
}

// try runs a batch of walks on every core, and returns the best that any found.
func (s *search) try(b brief, r tier, effort int) *walk.Block {
	b.length = r.length
	g := s.graph(r)
	choices := s.partEnds(g, r)
	if len(choices) == 0 || s.tried[b][r] {
		return nil
	}
	var outcomes [batch]walk.Outcome
	parallel.Do(batch, 4, func(i int) {
		number := s.walks + uint64(i) + 1
		random := rand.New(rand.NewPCG(s.request.Seed, number))
		ends := choices[number%uint64(len(choices))]
		wanted := walk.Brief{Length: walk.Length(b.length), Times: b.times, Snap: b.snap, PartEnd: ends[random.IntN(len(ends))], Affect: s.request.Affect}
		outcomes[i] = g.Walk(wanted, random, effort+20*r.length.Max, s.stopped)
	})
	s.walks += batch
	var best *walk.Block
	exhausted := true
	for _, o := range outcomes {
		best, exhausted = better(best, o.Best), exhausted && o.Exhausted
		s.spent += wish.Effort(walkEffort * o.Work)
	}
	if !r.multiPart && exhausted && best == nil {
		if s.tried[b] == nil {
			s.tried[b] = map[tier]bool{}
		}
		s.tried[b][r] = true
	}
	return best
}

func (s *search) graph(r tier) *walk.Graph {
	key := tier{fixed: r.fixed, singles: r.singles, wide: r.wide}
	if s.graphs[key] == nil {
		s.graphs[key] = walk.NewGraph(s.request.Method, r.fixed, r.singles, r.wide)
		s.spent += wish.Effort(nodeEffort * s.graphs[key].Size())
	}
	return s.graphs[key]
}

// partEnds returns, for each number of parts that could make the length, the
// part ends that are near enough.
func (s *search) partEnds(g *walk.Graph, r tier) (all [][]ringing.Row) {
	m := s.request.Method
	if !r.multiPart {
		return [][]ringing.Row{{m.Stage().Rounds()}}
	}
	for parts := 2; parts <= walk.MostParts; parts++ {
		if ends := g.PartEnds(parts, r.length.Max); ends != nil && walk.Length(r.length).Fits(parts*len(m.Notation), 0) {
			all = append(all, ends)
		}
	}
	return all
}
