package compose

import (
	"context"
	"errors"
	"sync"

	"lookto/internal/parallel"
	"lookto/ringing/compose/internal/best"
	"lookto/ringing/compose/internal/extents"
	"lookto/ringing/compose/internal/meet"
	"lookto/ringing/compose/internal/wish"
)

// enginesFor returns the searches that may suit p, the most specialised first.
func (c *contest) enginesFor(p wish.Problem) []wish.Engine {
	if extents.Suits(p) {
		return []wish.Engine{extents.Search} // the others strand rows that they cannot get back to
	}
	return []wish.Engine{meet.Search, best.Search, beyondExtent, c.lastResort}
}

// lastResort is an engine that looks for any touch at all, if there is none yet.
func (c *contest) lastResort(ctx context.Context, p wish.Problem, offer func(wish.Candidate)) (exhausted bool, err error) {
	switch {
	case c.hasTouch() || isBeyondExtent(p):
		return false, wish.ErrNotMine
	case p.Stage() <= 6:
		return meet.Repeats(ctx, p, offer)
	}
	return meet.Halves(ctx, p, offer)
}

// An outcome is what the engines made of one problem.
type outcome struct {
	taken     bool  // whether any of them searched
	exhausted bool  // whether a higher score has been ruled out
	err       error // why there can be no touch, or why a search failed
}

func (o *outcome) note(exhausted bool, err error) {
	if errors.Is(err, wish.ErrNotMine) || errors.Is(err, context.Canceled) || errors.Is(err, context.DeadlineExceeded) {
		return
	}
	o.taken, o.exhausted = true, o.exhausted || exhausted && err == nil
	if o.err == nil {
		o.err = err
	}
}

// isFinal reports whether more searching would be in vain.
func (o outcome) isFinal() bool {
	_, unmet := errors.AsType[*wish.Unmet](o.err)
	return o.exhausted || unmet
}

// runEngines gives p to each engine. They take turns with so much work, so that the answer
// is the same on any machine, unless they are to share the time until p.Longer is closed.
func (c *contest) runEngines(p wish.Problem, allowed wish.Effort, offer func(wish.Candidate)) (o outcome) {
	if p.Longer != nil {
		return c.runTogether(p, offer)
	}
	p.Budget = &wish.Budget{Left: allowed}
	for _, engine := range c.enginesFor(p) {
		if !o.isFinal() && c.ctx.Err() == nil {
			p.Budget.InHand = c.hasTouch()
			o.note(engine(c.ctx, p, offer))
		}
	}
	c.spend(allowed - p.Budget.Left)
	return o
}

func (c *contest) runTogether(p wish.Problem, offer func(wish.Candidate)) (o outcome) {
	ctx, stop := context.WithCancel(c.ctx)
	defer stop()
	var running parallel.Group
	var noting sync.Mutex
	for _, engine := range c.enginesFor(p) {
		running.Go(func() {
			exhausted, err := engine(ctx, p, offer)
			noting.Lock()
			defer noting.Unlock()
			o.note(exhausted, err)
			if o.isFinal() {
				stop()
			}
		})
	}
	running.Wait()
	return o
}
