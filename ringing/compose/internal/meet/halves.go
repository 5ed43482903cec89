package meet

import (
	"context"
	"math/rand/v2"
	"slices"

	"lookto/ringing/compose/internal/wish"
)

const (
	mostHalfSteps = 32      // as many as a calling can hold
	mostHalves    = 1 << 21 // from either end; they take 50 MB
	enoughJoined  = 200     // true touches, for the judge to choose among

	halfEffort, halfRowEffort = 90, 80
)

// Halves is a [wish.Engine] for a touch of few leads on many bells, where the
// ways home are too rare for a beam to find. It lists first halves and second
// halves, with few calls or at random, and joins the ones that meet.
// It takes no account of music, and is exhausted only if there is no touch.
func Halves(ctx context.Context, p wish.Problem, offer func(wish.Candidate)) (exhausted bool, err error) {
	const mostFrames = 32
	if !canFrame(p) || !isOnePart(p) || !fitsIn(p.Max, p.Stage()) || p.Max > 2*(mostHalfSteps-1)*stepLength(p.Methods[0]) {
		return false, wish.ErrNotMine
	}
	open, triedAll := framesTo(ctx, p, p.Max, mostFrames)
	j := joiner{ctx: ctx, offer: offer, left: persistence / 2, random: rand.New(rand.NewPCG(p.Seed, 0))}
	for room := mostHalves >> 8; room <= mostHalves && j.found == 0; room *= 4 {
		open = slices.DeleteFunc(open, func(f *frame) bool { return j.join(f, (*side).withFewCalls, room) })
		for _, f := range open {
			if j.found == 0 && !HasFewLeads(p) {
				j.join(f, (*side).atRandom, room/4)
			}
		}
	}
	return len(open) == 0 && j.found == 0 && isProof(p, triedAll), ctx.Err()
}

// HasFewLeads reports whether [Halves] has room for every calling of p.
func HasFewLeads(p wish.Problem) bool {
	const leads = 26
	return p.Max <= leads*stepLength(p.Methods[0])
}

// A calling is which move each step of a half takes, in two bits, from its end of the touch.
type calling uint64

func (c calling) move(taken int) int { return int(c >> (2 * taken) & 3) }

func (c calling) with(taken, move int) calling { return c | calling(move)<<(2*taken) }

// A half is a calling, and the row that it reaches in the middle.
type half struct {
	middle key
	calling
}

type joiner struct {
	*frame
	ctx    context.Context
	offer  func(wish.Candidate)
	left   wish.Effort
	found  int
	random *rand.Rand

	head, tail *side
	seconds    []kept
	slots      []int32 // each links to a chain of seconds; a link is one more than an index
}

// A kept is a second half that waits for a first.
type kept struct {
	half
	next   int32
	proved bool // true in itself
}

func (j *joiner) goesOn() bool { return j.left > 0 && j.found < enoughJoined && j.ctx.Err() == nil }

// A lister visits some callings of one half, no more than there is room for, and reports whether that was all of them.
type lister func(side *side, room int) (all bool)

// join tries the halves of f that are listed, and reports whether that was all of them.
func (j *joiner) join(f *frame, list lister, room int) (all bool) {
	if !j.goesOn() {
		return false
	}
	j.frame, j.seconds = f, j.seconds[:0]
	j.slots = slices.Grow(j.slots[:0], room)[:room]
	clear(j.slots)
	middle := (len(f.steps) + 1) / 2
	j.head, j.tail = j.newSide(forward, f.steps[:middle], j.match), j.newSide(backward, f.steps[middle:], j.keep)
	allSeconds := list(j.tail, room)
	allFirsts := list(j.head, room)
	return allFirsts && allSeconds && j.goesOn()
}

func (j *joiner) keep(second half) {
	slot := &j.slots[second.middle%key(len(j.slots))]
	j.seconds = append(j.seconds, kept{half: second, next: *slot})
	*slot = int32(len(j.seconds))
}

// match offers each touch that a first half makes with a second.
func (j *joiner) match(first half) {
	rung := false
	for link := &j.slots[first.middle%key(len(j.slots))]; *link != 0 && j.left > 0; {
		second := &j.seconds[*link-1]
		if second.middle == first.middle {
			if !second.proved && !j.tail.rings(second.calling, nil) {
				*link = second.next
				continue
			}
			second.proved = true
			if !rung && !j.head.rings(first.calling, nil) {
				return
			}
			rung = true
			if j.tail.rings(second.calling, j.head.rung) && j.goesOn() {
				j.found++
				j.offer(wish.Candidate{Composition: j.problem.Composition(slices.Concat(j.head.leads, j.tail.leads)), Parts: 1})
			}
		}
		link = &second.next
	}
}
