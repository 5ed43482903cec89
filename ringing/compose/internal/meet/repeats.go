package meet

import (
	"context"
	"math/rand/v2"

	"lookto/ringing/compose/internal/wish"
)

// Repeats is a [wish.Engine] for Doubles and Minor, of lengths that cannot be cut
// into extents and a true touch. Truth asks only that no row comes twice more than
// another. So it takes any calling that comes round, and calls one short stretch
// after another afresh, by simulated annealing, until that is so.
func Repeats(ctx context.Context, p wish.Problem, offer func(wish.Candidate)) (exhausted bool, err error) {
	const (
		mostFrames = 8
		turn       = persistence / 200
	)
	p = p.Budgeted()
	if !canFrame(p) || !isOnePart(p) || p.Stage() > mostNumbered || fitsIn(2*p.Min, p.Stage()) {
		return false, wish.ErrNotMine
	}
	open, triedAll := framesTo(ctx, p, p.Max, mostFrames)
	random, rows := rand.New(rand.NewPCG(p.Seed, 0)), newNumbering(p.Stage())
	var menders []*mender
	for _, f := range append(wholeExtents(p, len(rows.rows)), open...) {
		if m := newMender(f, rows, random); m.begin() {
			menders = append(menders, m)
		}
	}
	if len(menders) == 0 {
		return isProof(p, triedAll), ctx.Err()
	}
	allowed := p.Budget.Left / 2
	if !p.Budget.InHand {
		allowed += persistence / 10
	}
	for turns, found := 0, 0; turns < int(allowed/turn) && found < max(1, p.Top) && ctx.Err() == nil; turns++ {
		m := menders[turns%len(menders)]
		leads := m.anneal(turn)
		p.Budget.Spend(turn)
		if leads != nil {
			offer(wish.Candidate{Composition: m.problem.Composition(leads), Parts: 1})
			found++
		}
	}
	return false, ctx.Err()
}

// wholeExtents returns the first frames, in a range of lengths, that have every row
// equally often. Some methods, such as Erin Doubles, can ring little else.
func wholeExtents(p wish.Problem, rows int) (frames []*frame) {
	const most = 3
	for length := (p.Min/rows + 1) * rows; length <= p.Max && len(frames) < most; length += rows {
		frames = append(frames, newFrame(p, p.Offset, length))
	}
	return frames
}
