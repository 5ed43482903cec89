// Package compose searches for true touches.
//
// [Best] takes a conductor's wishes, and judges what several searches offer.
//
// [Search] is the quickest of those, and a seed always gives the same touch
// with it. It explores the lead heads that a method's calls can reach, and walks among
// them depth first, never ringing a row twice and never going so far from rounds
// that it could not get back in time. A multi-part is searched for as one part,
// by treating as the same any rows that differ only by a part end.
package compose

import (
	"context"
	"errors"
	"fmt"
	"slices"

	"lookto/internal/problem"
	"lookto/ringing"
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
	*block
	times int
}

// Search returns a touch that has been through the ordinary prover.
func Search(ctx context.Context, request Request) (Result, error) {
	return newSearch(ctx, request, hunt).run()
}

// newSearch gives no walk more than so much effort.
func newSearch(ctx context.Context, request Request, effort int) *search {
	return &search{ctx: ctx, request: request, effort: effort, graphs: map[rung]*graph{}, tried: map[brief]map[rung]bool{}}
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

func errCrossesLeadEnd(m ringing.Method) error {
	return problem.Errorf("no touch of %s can be searched for, since a call runs across its lead end: give one with %v", m.Title, problem.Leads)
}

// prove writes out the blocks, and refuses them unless they are what was asked for.
func (r Result) prove(ctx context.Context, length Length) (Result, error) {
	for _, b := range r.blocks {
		r.Composition.Leads = append(r.Composition.Leads, slices.Repeat(b.part, b.parts*b.times)...)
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
