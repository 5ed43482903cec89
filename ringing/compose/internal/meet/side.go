package meet

import (
	"slices"

	"lookto/ringing"
)

// A side lists callings of half a frame, going from one end to the middle.
type side struct {
	*joiner
	dir   direction
	steps []*step // in the order that they are taken
	visit func(half)
	heads [mostHalfSteps + 1]key

	// Of the calling that was last rung.
	rung  map[key]bool
	leads []ringing.Lead
}

func (j *joiner) newSide(dir direction, steps []*step, visit func(half)) *side {
	steps = slices.Clone(steps)
	if dir == backward {
		slices.Reverse(steps)
	}
	return &side{joiner: j, dir: dir, steps: steps, visit: visit, rung: map[key]bool{}}
}

// rings reports whether a calling is true, has no row to be avoided, and has none of some others.
func (s *side) rings(c calling, others map[key]bool) bool {
	clear(s.rung)
	s.leads = s.leads[:0]
	r := rowOf(s.first)
	for taken, st := range s.steps {
		m := &st.moves[c.move(taken)]
		start, reached := s.dir.take(r, m)
		for i, change := range m.rows {
			s.left -= halfRowEffort
			next := start.then(change)
			k := next.key()
			if s.rung[k] || others[k] || len(s.problem.Avoid) > 0 && s.avoids(st, i, next) {
				return false
			}
			s.rung[k] = true
		}
		r, s.leads = reached, append(s.leads, ringing.Lead{Ending: m.ending})
	}
	if s.dir == backward {
		slices.Reverse(s.leads)
	}
	return true
}

// withFewCalls is a [lister] of every calling with as many calls as there is room for.
func (s *side) withFewCalls(room int) (all bool) {
	calls := callsWithin(s.steps, room)
	s.grow(rowOf(s.first), 0, calls, 0)
	return calls == len(s.steps)
}

// atRandom is a [lister] for when few calls will not do. Only the last steps of each calling are tried every way.
func (s *side) atRandom(room int) (all bool) {
	const lastSteps, lastWays = 3, 27
	for n := 0; n < room/lastWays && s.goesOn(); n++ {
		r, c, taken, ok, odds := rowOf(s.first), calling(0), 0, true, s.random.Float64()
		for ; ok && taken < len(s.steps)-lastSteps; taken++ {
			move := 0
			if calls := len(s.steps[taken].moves) - 1; calls > 0 && s.random.Float64() < odds {
				move = 1 + s.random.IntN(calls)
			}
			if ok = s.arrive(r, taken); ok {
				r, ok = s.take(r, taken, move)
			}
			c = c.with(taken, move)
		}
		if ok {
			s.grow(r, taken, lastSteps, c)
		}
	}
	return false
}

// grow goes on from r in every way that has at most so many more calls.
func (s *side) grow(r row, taken, calls int, c calling) {
	switch {
	case !s.arrive(r, taken), taken%8 == 0 && !s.goesOn():
		return
	case taken == len(s.steps):
		s.visit(half{s.heads[taken], c})
		return
	}
	for move := range s.steps[taken].moves {
		if move > 0 && calls == 0 { // the first is plain
			break
		}
		if reached, ok := s.take(r, taken, move); ok {
			s.grow(reached, taken+1, calls-min(move, 1), c.with(taken, move))
		}
	}
}

// arrive notes a lead head, and reports whether it is new.
func (s *side) arrive(r row, taken int) bool {
	s.left -= halfEffort
	s.heads[taken] = r.key()
	return len(s.frame.steps) == 1 || !slices.Contains(s.heads[:taken], s.heads[taken])
}

// take returns the row that a move reaches, and whether it keeps together the bells that it should.
func (s *side) take(r row, taken, move int) (reached row, ok bool) {
	st := s.steps[taken]
	_, reached = s.dir.take(r, &st.moves[move])
	if s.dir == forward {
		r = reached
	}
	return reached, s.keeps(s.keeper, st, r[:len(s.first)])
}

// callsWithin returns the most calls that some steps may have, if there are to be no more callings than room.
func callsWithin(steps []*step, room int) (calls int) {
	ways := make([]int, len(steps)+1) // with each number of calls
	ways[0] = 1
	for _, st := range steps {
		for n := len(steps); n > 0; n-- {
			ways[n] += ways[n-1] * (len(st.moves) - 1)
		}
	}
	for total := 1; calls < len(steps) && total+ways[calls+1] <= room; calls++ {
		total += ways[calls+1]
	}
	return calls
}
