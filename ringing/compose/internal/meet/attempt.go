package meet

import (
	"context"

	"lookto/ringing"
	"lookto/ringing/compose/internal/wish"
)

// An attempt is one try at calling a frame. It settles the turning course home
// first, so that nothing else can use up its rows; then it goes forward from the
// start, a course at a time; and it closes the gap by searching from both sides.
type attempt struct {
	*chart
	ctx    context.Context
	taste  *taste
	width  int // of the beam that goes a course at a time
	seed   uint64
	daring float32 // how many times the usual whim it has

	head, tail     end
	leads          []ringing.Lead
	rung           map[key]bool
	allowed, spent wish.Effort
	scratch        row
}

const (
	gapCourses = 4  // left for the two sides to meet in
	gapWidth   = 12 // times the usual width of a beam
)

// run reports whether it found a touch, which is then in a.leads.
func (a *attempt) run() bool {
	const leastEffort = 5_000_000 // so that even attempts that fail at once come to an end
	a.spent = leastEffort
	steps, course := len(a.steps), a.course()
	a.head, a.tail = end{rowOf(a.first), 0, forward}, end{rowOf(a.first), steps, backward}
	a.leads, a.rung = make([]ringing.Lead, steps), make(map[key]bool, a.length)
	spare := func() int { return a.gap() - gapCourses*course }
	if spare() > 0 && !a.settleFinish(min(spare(), course+course/2)) {
		return false
	}
	onward := a.guideTo(&a.tail)
	for spare() > 0 {
		if !a.advance(&a.head, min(spare(), course), onward) {
			return false
		}
	}
	if a.meet(onward, a.guideTo(&a.head)) {
		return true
	}
	// On many bells the beams may spread too thinly to meet, unless they keep to one path.
	pinned := a.pinned(onward)
	return a.meet(pinned, pinned)
}

// settleFinish keeps clear of one way to begin, lest the finish be false against them all.
func (a *attempt) settleFinish(steps int) bool {
	opening, _ := a.opening(a.frame.keeper)
	for _, r := range opening {
		a.rung[r.key()] = true
	}
	settled := a.advance(&a.tail, steps, a.guideTo(&a.head))
	for _, r := range opening {
		delete(a.rung, r.key())
	}
	return settled
}

func (a *attempt) gap() int { return a.tail.boundary - a.head.boundary }

func (a *attempt) guideTo(goal *end) promise {
	const edgeEffort = 7
	g := a.guide(a.ctx, goal, -goal.dir, a.gap())
	a.spent += wish.Effort(edgeEffort * len(g.worth) * len(a.backs.placing))
	return g.promise
}

// advance settles so many steps, having looked further to see that they lead somewhere.
func (a *attempt) advance(from *end, steps int, ahead promise) bool {
	further := a.course() / 2
	paths := a.beam(from, steps+further, a.width, ahead)[steps+further]
	if len(paths) == 0 {
		return false
	}
	a.settle(from, paths[0].less(further))
	return true
}

func (a *attempt) settle(from *end, p *path) {
	from.row = p.row
	for ; p.before != nil; p = p.before {
		from.boundary += int(from.dir)
		a.leads[p.step].Ending = p.ending
		for _, k := range p.keys {
			a.rung[k] = true
		}
	}
}

// whim is a small liking for a step that depends on the seed, so that attempts differ.
func (a *attempt) whim(k key) float32 {
	return float32(a.taste.whim * a.daring * float32(mix(uint64(k)^a.seed)>>56) / 256)
}
