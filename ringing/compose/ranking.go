package compose

import (
	"context"

	"lookto/ringing"
)

// A Ranking is the best touches that have been found, no two of which are
// rotations of each other or one call apart.
type Ranking struct {
	Results []Result // the best first

	// Exhaustive is whether it is certain that nothing scores higher than the
	// first, among the touches that meet the wishes and have all of Among.
	Exhaustive bool
	Among      []string // what was preferred, such as "tenors together"

	// Worth returns what a row scores by the music that was wished for, or else by the usual scheme.
	Worth func(ringing.Row, ringing.Stroke) float64
}

// Best composes the touches that best meet w. It calls improved, if that is not
// nil, from one goroutine at a time whenever the ranking changes.
//
// If ctx ends, Best returns what it has, or the context's error if that is
// nothing. Any other error for finding nothing wraps [ErrNotFound].
func Best(ctx context.Context, w Wishes, improved func(Ranking)) (Ranking, error) {
	p, err := w.problem()
	if err != nil {
		return Ranking{}, err
	}
	c := newContest(ctx, p, w.preferences(), improved)
	if err := p.Impossible(); err != nil {
		return Ranking{}, c.notFound(err)
	}
	why := c.run(len(w.Music) > 0 && w.mayKeepTenors())
	switch {
	case !c.board.isEmpty():
		return c.ranking(), nil
	case ctx.Err() != nil:
		return Ranking{}, ctx.Err()
	}
	return Ranking{}, c.notFound(why)
}
