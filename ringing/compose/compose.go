// Package compose searches for true touches.
//
// [Best] takes a conductor's wishes, and judges what several searches offer.
//
// [Search] is the quickest of those, and a seed always gives the same touch
// with it. It tries many short random walks among a method's lead heads, giving
// up one preference after another until it has a touch.
package compose

import (
	"context"
	"errors"
	"fmt"
	"slices"

	"lookto/internal/problem"
	"lookto/ringing"
	"lookto/ringing/compose/internal/walk"
)

// A Request says what to compose.
type Request struct {
	Method ringing.Method // with the calls that may be used
	Length Length
	Seed   uint64       // the same request always gives the same touch, unless Longer is set
	Affect ringing.Bell // if not zero, some call must affect this bell

	// Longer, if it is not nil, keeps the search going after its usual effort,
	// for a first touch or a more musical one, until it is closed.
	Longer <-chan struct{}
}

// ErrNotFound is wrapped by the error of a search that found nothing.
var ErrNotFound = errors.New("no true touch was found")

// A Result is a true touch that comes round.
type Result struct {
	Composition ringing.Composition
	Proof       ringing.Proof
	Score       float64  // from [Best] only: its music less the cost of its calls, for each change
	Relaxed     []string // what conductors like that it lacks, such as "tenors together"
	Credit      string   // where it comes from, if it is a classic and not the search's own

	blocks []repeated
}

// A repeated is a block, and how many times over it is rung.
type repeated struct {
	*walk.Block
	times int
}

// Search returns a touch that has been through the ordinary prover.
func Search(ctx context.Context, request Request) (Result, error) {
	return newSearch(ctx, request, hunt).run()
}

// newSearch gives no walk more than so much effort.
func newSearch(ctx context.Context, request Request, effort int) *search {
	return &search{ctx: ctx, request: request, effort: effort, graphs: map[tier]*walk.Graph{}, tried: map[brief]map[tier]bool{}}
}

func (s *search) run() (Result, error) {
	ctx, request := s.ctx, s.request
	if err := request.Length.check(); err != nil {
		return Result{}, err
	}
	if _, err := (ringing.Composition{Methods: []ringing.Method{request.Method}, Leads: []ringing.Lead{{}}}).Touch(); err != nil {
		return Result{}, err
	}
	if m := request.Method; crossesLeadEnd(m) {
		return Result{}, errCrossesLeadEnd(m)
	}
	if classic, ok := classicFor(request); ok {
		return classic.prove(ctx, request.Length)
	}
	if why := s.hopeless(s.extent()); why != nil {
		return Result{}, problem.Attach(errNotFound(request.Method.Title, request.Length, why), &fruitless{why, true})
	}
	blocks, why := s.blocks()
	switch {
	case ctx.Err() != nil:
		return Result{}, ctx.Err()
	case blocks == nil:
		return Result{}, problem.Attach(errNotFound(request.Method.Title, request.Length, why), &fruitless{why, false})
	}
	result, err := Result{Composition: ringing.Composition{Methods: []ringing.Method{request.Method}}, blocks: blocks}.prove(ctx, request.Length)
	if err == nil {
		result.Relaxed = result.relaxed(request.Length)
	}
	return result, err
}

func errNotFound(title string, length Length, why error) error {
	return problem.Errorf("%w of %s in %v: %w", ErrNotFound, title, length, why)
}

// crossesLeadEnd reports whether m's bob or single goes on past its calling point.
func crossesLeadEnd(m ringing.Method) bool {
	return slices.ContainsFunc([]ringing.Ending{ringing.Bobbed, ringing.Singled}, func(e ringing.Ending) bool {
		call, ok := m.CallAt(0, e)
		return ok && call.End > m.Calls[0].End
	})
}

func errCrossesLeadEnd(m ringing.Method) error {
	return problem.Errorf("no touch of %s can be searched for, since a call runs across its lead end: give one with %v", m.Title, problem.Leads)
}

// prove writes out the blocks, and refuses them unless they are what was asked for.
func (r Result) prove(ctx context.Context, length Length) (Result, error) {
	for _, b := range r.blocks {
		r.Composition.Leads = append(r.Composition.Leads, slices.Repeat(b.Part, b.Parts*b.times)...)
	}
	touch, err := r.Composition.Touch()
	if err != nil {
		return Result{}, err
	}
	r.Proof, err = ringing.Prove(ctx, touch)
	if err != nil {
		return Result{}, err
	}
	if !r.Proof.True || !r.Proof.Round() || !length.holds(r.Proof.Changes) {
		return Result{}, fmt.Errorf("%w: the prover refused what the search offered", ErrNotFound)
	}
	return r, nil
}
