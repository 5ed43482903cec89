// Package meet composes touches of an exact length, such as date touches and
// those of Stedman and Grandsire, which may start and come round inside a lead.
//
// The back bells have few enough positions that their best path from start to
// finish can be worked out exactly: as a rule a turning course into a musical
// position, whole courses there, and a turning course home. That path guides a
// beam search over whole rows, which goes forward from the first row and
// backward from the last, until the two meet.
//
// [Halves] and [Repeats] are for the lengths that other searches miss.
package meet

import (
	"context"
	"math"
	"slices"

	"lookto/ringing"
	"lookto/ringing/compose/internal/wish"
)

const (
	longestTouch = 50_000 // changes
	longestLead  = 128    // changes

	firstWidth, mostWidth = 12, 192

	rowEffort     = 250  // to look at one
	placingEffort = 2500 // to score and chart one placing of the back bells

	persistence wish.Effort = 6_000_000_000 // how much it may overspend, for as long as there is no touch
)

// Search is a [wish.Engine]. It never proves a touch to be the best.
func Search(ctx context.Context, p wish.Problem, offer func(wish.Candidate)) (exhausted bool, err error) {
	if !canFrame(p) {
		return false, wish.ErrNotMine
	}
	open, triedAll := frames(ctx, p)
	switch {
	case ctx.Err() != nil:
		return false, ctx.Err()
	case len(open) == 0 && isProof(p, triedAll):
		return false, explain(ctx, p)
	case len(open) == 0 || !suits(p):
		return false, wish.ErrNotMine
	}
	p = p.Budgeted()
	setUp := wish.Effort(placingEffort * placings(p.Methods[0]))
	if p.Longer == nil && p.Budget.InHand && 4*setUp > p.Budget.Left {
		return false, wish.ErrNotMine
	}
	p.Budget.Spend(setUp)
	b := newBacks(p.Methods[0], newTaste(p))
	if p.TenorsTogether || len(p.Fixed) > 0 {
		open = slices.DeleteFunc(open, func(f *frame) bool { return !newChart(f, b).isPassable(ctx) })
	}
	switch {
	case len(open) > 0:
		search(ctx, p, b, open, offer)
	case ctx.Err() == nil && isProof(p, triedAll) && len(p.Avoid) == 0: // a chart only guesses at rows to avoid
		return false, wish.Unmetf(keptBy(p), "%s cannot come round in %s, as %s", p.Methods[0].Title, lengthOf(p), mustPart)
	}
	return false, ctx.Err()
}

// canFrame reports whether p is in one method, whose calls each stay within a step.
func canFrame(p wish.Problem) bool {
	m := p.Methods[0]
	if len(p.Methods) > 1 || p.Max > longestTouch || len(m.Notation) > longestLead {
		return false
	}
	for i, point := range m.Calls {
		for _, e := range []ringing.Ending{ringing.Bobbed, ringing.Singled} {
			if call, ok := m.CallAt(i, e); ok && (call.End != point.End || call.Start() <= i*stepLength(m)) {
				return false
			}
		}
	}
	return true
}

// isProof reports whether frames stand for every touch of p, since they have only bobs and singles.
func isProof(p wish.Problem, triedAll bool) bool {
	return triedAll && (p.BobsOnly || !wish.HasFurtherCalls(p.Methods[0]))
}

// RulesOut reports whether it is quick to prove that p has no touch of its length.
func RulesOut(ctx context.Context, p wish.Problem) bool {
	if !canFrame(p) {
		return false
	}
	open, triedAll := frames(ctx, p)
	return len(open) == 0 && isProof(p, triedAll)
}

func isOnePart(p wish.Problem) bool { return p.MinParts <= 1 && p.PartHead == nil && !p.Cyclic }

// suits reports whether p is for a one-part that leaves rows to spare, and has
// a start or a finish that searches by whole leads are likely to miss.
func suits(p wish.Problem) bool {
	m := p.Methods[0]
	if !isOnePart(p) || !fitsIn(p.Min*2, p.Stage()) {
		return false
	}
	return IsExact(p) || m.ByNumbers() && p.Stage() > 7
}

// IsExact reports whether p has a start or a length that whole leads are unlikely to give.
func IsExact(p wish.Problem) bool {
	return p.Max-p.Min < len(p.Methods[0].Notation) || p.Offset > 0 || p.AnyOffset
}

// search makes attempts with wider and wider beams. It keeps to the first start
// that gives a touch, since they come in the order that ringers like them.
func search(ctx context.Context, p wish.Problem, b *backs, open []*frame, offer func(wish.Candidate)) {
	ctx, cancel := context.WithCancel(ctx)
	defer cancel()
	go func() {
		select {
		case <-p.Longer:
			cancel()
		case <-ctx.Done():
		}
	}()
	var c *chart
	var found, failures, next int
	var spent wish.Effort
	defer func() { p.Budget.Spend(spent) }()
	for tries := 0; ctx.Err() == nil && spent < allowance(p, found); tries++ {
		if f := open[next%len(open)]; c == nil || c.frame != f {
			c = newChart(f, b)
		}
		a := attempt{chart: c, ctx: ctx, taste: b.taste, width: widthOf(tries, p), daring: 1 + float32(min(failures, 8)), seed: mix(p.Seed) + uint64(tries)}
		a.allowed = allowance(p, found) - spent
		if a.run() {
			offer(wish.Candidate{Composition: c.problem.Composition(a.leads), Parts: 1})
			found, failures = found+1, 0
		} else {
			failures++
		}
		spent += a.spent
		const triesAtFrame = 4
		sameStart := open[(next+1)%len(open)].problem.Offset == c.problem.Offset
		if found > 0 && sameStart || found == 0 && failures%triesAtFrame == 0 {
			next++
		}
	}
}

// allowance returns how much work may be done in all, once so many touches have been found.
// It leaves some for the general search, which does better wherever it can get round.
func allowance(p wish.Problem, found int) wish.Effort {
	switch {
	case p.Longer != nil:
		return math.MaxInt64
	case found == 0 && !p.Budget.InHand:
		return p.Budget.Left + persistence
	case found == 0:
		return p.Budget.Left / 2
	}
	return p.Budget.Left * 2 / 3
}

// widthOf doubles with each try. Unless there is time to spare, it soon starts again.
func widthOf(tries int, p wish.Problem) int {
	if p.Longer == nil {
		return firstWidth << (tries % 4)
	}
	return min(mostWidth, firstWidth<<min(tries, 8))
}
