package compose

import (
	"context"
	"errors"
	"strings"
	"time"

	"lookto/internal/problem"
	"lookto/internal/words"
	"lookto/ringing/compose/internal/extents"
	"lookto/ringing/compose/internal/wish"
)

// blame says why nothing was found, given the outcome of the widest search and the walk's reason, which may be nil.
func (c *contest) blame(last outcome, walked error) error {
	unmet, proved := errors.AsType[*wish.Unmet](last.err)
	if proved && (unmet.Wish != problem.Length || extents.Suits(c.problem)) {
		return unmet
	}
	given := c.problem.Given()
	for _, field := range given {
		if c.findsWithout(field) {
			return wish.Unmetf(field, "there is one without it")
		}
	}
	lead := words.Count(len(c.problem.Methods[0].Notation), "change")
	switch {
	case len(given) > 1 && c.findsWithout(given...):
		return naming("several wishes stand in the way together: there is one without all of ", given)
	case proved:
		return wish.Unmetf(unmet.Wish, "a lead is %s, and %w", lead, unmet.Why)
	case last.err != nil:
		return last.err
	case last.exhausted && len(given) > 0:
		// The brief searches were inconclusive, so the length may be innocent.
		return naming("there is none of that length with ", given)
	case last.exhausted:
		return wish.Unmetf(problem.Length, "a lead is %s, and every way has been tried", lead)
	case walked != nil:
		return walked
	}
	return wish.Unmetf(problem.Length, "a lead is %s, and a longer search or a wider range may find one", lead)
}

// naming returns an error whose sentence ends with a list of wishes.
func naming(opening string, wishes []problem.Field) error {
	fields := make([]any, len(wishes))
	for i, field := range wishes {
		fields[i] = field
	}
	return problem.Errorf(opening+"%v"+strings.Repeat(", %v", len(wishes)-1), fields...)
}

// findsWithout reports whether a brief search finds a touch, once some wishes are dropped.
func (c *contest) findsWithout(fields ...problem.Field) bool {
	const brief = 700 * time.Millisecond // only the wording of an error hangs on it
	ctx, stop := context.WithTimeout(c.ctx, brief)
	defer stop()
	p := c.problem
	p.Longer, p.Top = nil, 1
	for _, field := range fields {
		p = p.Without(field)
	}
	if p.Impossible() != nil {
		return false
	}
	trial := newContest(ctx, p, usualCalls, func(Ranking) { stop() })
	trial.walk(p.Seed, glance, nil)
	trial.search(usualCalls, all)
	return !trial.board.isEmpty()
}

func (c *contest) notFound(why error) error {
	p := c.problem
	title := p.Methods[0].Title
	if len(p.Methods) > 1 {
		title = words.Spliced(p.Stage().Name(), len(p.Methods))
	}
	if unmet, ok := errors.AsType[*wish.Unmet](why); ok {
		why = problem.Errorf("%v stands in the way: %w", unmet.Wish, unmet.Why)
	}
	if f, ok := errors.AsType[*fruitless](why); ok {
		why = problem.Errorf("%v stands in the way: %w", problem.Length, f.why)
	}
	return errNotFound(title, Length{p.Min, p.Max}, why)
}
