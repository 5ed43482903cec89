package compose

import (
	"context"
	"errors"
	"slices"

	"lookto/ringing"
	"lookto/ringing/compose/internal/best"
	"lookto/ringing/compose/internal/meet"
	"lookto/ringing/compose/internal/wish"
	"lookto/ringing/extent"
)

// isBeyondExtent reports whether p is for Doubles or Minor in which rows must repeat.
func isBeyondExtent(p wish.Problem) bool {
	return len(p.Methods) == 1 && p.Stage() <= 6 && p.Min > int(extent.Size(p.Stage()).Int64())
}

// beyondExtent is an engine for such touches. It prefers whole extents, which are easier to call.
func beyondExtent(ctx context.Context, p wish.Problem, offer func(wish.Candidate)) (exhausted bool, err error) {
	if !isBeyondExtent(p) {
		return false, wish.ErrNotMine
	}
	if exhausted, err := inPieces(ctx, p, offer); !errors.Is(err, wish.ErrNotMine) {
		return exhausted, err
	}
	return meet.Repeats(ctx, p, offer)
}

// inPieces rings the best extent as often as fits, and then the best touch that makes up the rest.
func inPieces(ctx context.Context, p wish.Problem, offer func(wish.Candidate)) (exhausted bool, err error) {
	const longest = 100_000
	rows := int(extent.Size(p.Stage()).Int64())
	if p.Offset > 0 || p.Min > longest {
		return false, wish.ErrNotMine
	}
	times := p.Min / rows
	rest := Length{p.Min, p.Max}.less(times * rows)
	if p.MinParts > 1 { // then it is all extents
		times, rest = max(p.MinParts, (p.Min+rows-1)/rows), Length{}
	}
	if times*rows > p.Max {
		return false, wish.ErrNotMine
	}
	wholes, ends := bestPieces(ctx, p, Length{rows, rows}), [][]ringing.Lead{nil}
	if len(wholes) > 0 && rest.Min > 0 {
		ends = bestPieces(ctx, p, Length{rest.Min, min(rest.Max, rows)})
	}
	if len(wholes) == 0 || len(ends) == 0 {
		return false, wish.ErrNotMine
	}
	for i := range max(len(wholes), len(ends)) {
		leads := slices.Concat(slices.Repeat(wholes[i%len(wholes)], times), ends[i%len(ends)])
		offer(wish.Candidate{Composition: p.Composition(leads)})
	}
	return false, ctx.Err()
}

// bestPieces returns the last touches that a search of another length offers, the latest first.
func bestPieces(ctx context.Context, p wish.Problem, length Length) (pieces [][]ringing.Lead) {
	ctx, stop := context.WithCancel(ctx)
	defer stop()
	hurried := p.Longer == nil // every extent has much the same music
	p.Min, p.Max, p.MinParts, p.MaxParts, p.AnyOffset, p.Longer = length.Min, length.Max, 0, 0, false, nil
	if meet.RulesOut(ctx, p) {
		return nil
	}
	best.Search(ctx, p, func(c wish.Candidate) { // whatever stops it, what it has offered will do
		if ctx.Err() != nil {
			return
		}
		pieces = slices.Insert(pieces[:min(len(pieces), 4*p.Top)], 0, c.Composition.Leads)
		if hurried && len(pieces) >= p.Top {
			stop()
		}
	})
	return pieces
}
