package identify

import (
	"cmp"
	"context"
	"slices"

	"lookto/ringing"
)

// A phase is what the band is doing in a row.
type phase uint8

const (
	opening phase = iota
	leadIn        // changes at the start of a recording, before they can be placed
	following
	lost
	foreign // good changes that are not the method's; the search takes them for lost
	closing
)

// A step is one row of one reading of the record.
type step struct {
	state
	meant    order // by the calling
	pickedUp bool  // it starts afresh from the row that was heard before it
	cost     cost  // of the reading so far
	before   *step
}

// A state is all that decides how well the next rows will fit.
type state struct {
	phase phase
	node  *node
	held  order // what the band is aiming at: as meant, unless some bells have changed over
}

const (
	beamWidth      = 96
	beamDepth cost = 32 // a reading that is this much worse than the best is dropped
	twins          = 3  // readings kept of one state, which differ in what was meant
)

// follow returns the likeliest reading of the record by a graph, a step for each row.
// It returns nil if that would cost more than most, or if ctx ends.
func (r *record) follow(ctx context.Context, g *graph, most cost) []*step {
	s := search{record: r, graph: g, seen: map[state][]order{}}
	beam := []*step{
		{state: state{opening, nil, r.rounds}, meant: r.rounds, cost: r.rowCost(0, r.rounds)},
		{state: state{leadIn, nil, r.orders[0]}, meant: r.orders[0], cost: breakingOff},
	}
	slices.SortStableFunc(beam, func(a, b *step) int { return cmp.Compare(a.cost, b.cost) })
	for s.at = 1; s.at < len(r.rows); s.at++ {
		beam = s.advance(beam)
		if beam[0].cost > most || ctx.Err() != nil {
			return nil
		}
	}
	path := make([]*step, len(r.rows))
	for i, at := len(path)-1, beam[0]; at != nil; i, at = i-1, at.before {
		path[i] = at
	}
	return path
}

// A search extends a beam of readings, a row at a time.
type search struct {
	*record
	graph *graph
	at    int // the row being added

	offers []step
	best   cost
	seen   map[state][]order
}

// advance takes and returns readings with the best first.
func (s *search) advance(beam []*step) []*step {
	s.offers, s.best = s.offers[:0], beam[0].cost+breakingOff+s.freeCost(s.at)
	for _, from := range beam {
		s.extend(from)
	}
	if i := slices.IndexFunc(beam, func(b *step) bool { return b.phase == lost || b.phase == leadIn }); i >= 0 && beam[i].cost < s.best+beamDepth-pickingUp {
		s.pickUp(beam[i])
	}
	ranked := make([]*step, 0, len(s.offers))
	for i := range s.offers {
		if s.offers[i].cost <= s.best+beamDepth {
			ranked = append(ranked, &s.offers[i])
		}
	}
	slices.SortStableFunc(ranked, func(a, b *step) int { return cmp.Compare(a.cost, b.cost) })
	clear(s.seen)
	next := ranked[:0]
	for _, offer := range ranked {
		if meant := s.seen[offer.state]; len(next) < beamWidth && len(meant) < twins && !slices.Contains(meant, offer.meant) {
			s.seen[offer.state] = append(meant, offer.meant)
			next = append(next, new(*offer))
		}
	}
	return next
}

func (s *search) offer(from *step, to step, c cost) {
	to.before, to.cost = from, from.cost+c
	if to.cost <= s.best+beamDepth {
		s.offers, s.best = append(s.offers, to), min(s.best, to.cost)
	}
}

func (s *search) inRounds(from *step, p phase, c cost) {
	s.offer(from, step{state: state{p, nil, s.rounds}, meant: s.rounds}, c+s.rowCost(s.at, s.rounds))
}

func (s *search) adrift(from *step, p phase, c cost) {
	heard := s.orders[s.at]
	s.offer(from, step{state: state{p, nil, heard}, meant: heard}, c+s.freeCost(s.at))
}

func (s *search) extend(from *step) {
	switch from.phase {
	case opening:
		s.inRounds(from, opening, 0)
		s.adrift(from, lost, breakingOff)
		for _, e := range s.graph.starts {
			s.ring(from, e)
		}
	case leadIn, lost:
		s.adrift(from, from.phase, 0)
		s.inRounds(from, closing, 0)
	case following:
		for _, e := range from.node.next {
			s.ring(from, e)
		}
		s.adrift(from, lost, breakingOff)
		// A call that would bring it round must be heard to have been made.
		if from.meant == s.rounds && (from.node.ending == ringing.Plain || !s.isCrossed(s.at-1, s.rounds)) {
			s.inRounds(from, closing, 0)
		} else {
			s.inRounds(from, closing, breakingOff)
		}
	case closing:
		s.inRounds(from, closing, 0)
	}
}

// ring offers one more change: with the band as it was, put right, or newly swapped.
func (s *search) ring(from *step, e edge) {
	if s.graph.isCalled && e.to.swaps != 0 && s.rows[s.at].Stroke == ringing.Backstroke {
		e.cost += backstroke
	}
	if from.cost+e.cost > s.best+beamDepth {
		return
	}
	to := step{state: state{following, e.to, from.held}, meant: from.meant}
	e.to.change.Apply(to.held[:s.graph.stage])
	e.to.change.Apply(to.meant[:s.graph.stage])
	heard, held, fault := s.orders[s.at], to.held, s.rowCost(s.at, to.held)
	if heard == held || s.graph.methods == nil {
		s.offer(from, to, e.cost+fault)
		return
	}
	if fault > stillLost && s.orders[s.at-1] != from.held && s.strays(s.at, held) != 0 {
		fault = stillLost
	}
	s.offer(from, to, e.cost+fault)
	to.held = heard
	switch {
	case heard == to.meant:
		s.offer(from, to, e.cost+putRight)
	case !s.rows[s.at].Doubtful && s.fits(e.to.next, s.at+1, 2):
		s.offer(from, to, e.cost+swapping+swappedBell*cost(len(misplaced(s.row(heard), s.row(held)))))
	}
}

// pickUp offers to start again at any change that fits the next few rows.
func (s *search) pickUp(from *step) {
	const ahead = 3
	if !s.isSure(s.at) || !s.adjoins[s.at] {
		return
	}
	price := pickingUp
	if from.phase == lost {
		price += slipping
	}
	for _, n := range s.graph.entries {
		if n.swaps == s.swaps[s.at] && s.fits(n.next, s.at+1, ahead) {
			heard := s.orders[s.at]
			s.offer(from, step{state: state{following, n, heard}, meant: heard, pickedUp: true}, price+costOfEntry(n))
		}
	}
}

// costOfEntry keeps a call from being free to one who starts at it.
func costOfEntry(n *node) cost {
	if n.mark.Call != "" {
		return costOfCall(n.ending)
	}
	return 0
}

// fits reports whether some way on gives so many of the changes that were heard from a row on.
func (r *record) fits(ways []edge, row, changes int) bool {
	if changes == 0 || row == len(r.rows) {
		return true
	}
	return slices.ContainsFunc(ways, func(e edge) bool {
		return (e.to.swaps == r.swaps[row] || !r.isSure(row)) && r.fits(e.to.next, row+1, changes-1)
	})
}
