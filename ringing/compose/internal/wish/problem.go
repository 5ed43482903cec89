// Package wish says what is wanted of a touch, and judges whether a touch gives
// it. Every search works to the same [Problem], and to the same judge.
package wish

import (
	"context"
	"errors"
	"fmt"
	"slices"

	"lookto/internal/problem"
	"lookto/ringing"
)

// A Problem is what to compose. A zero field wishes for nothing.
type Problem struct {
	Methods  []ringing.Method // with their calls; several is spliced, and each must be rung
	Min, Max int              // changes

	First     ringing.Row // nil is rounds
	Offset    int
	AnyOffset bool
	GoAt      ringing.Stroke // of the first change

	BobsOnly           bool        // no single, and no further call
	MinParts, MaxParts int         // both zero for any number
	PartHead           ringing.Row // the part ends are this row and its powers, in any order
	Cyclic             bool        // see [IsCyclic]

	// [Problem.Keeper] says what these three mean.
	TenorsTogether  bool
	Fixed, Coursing []ringing.Bell

	Splice           Splice
	AllTheWork       bool
	MinEach, MaxEach int // changes of each method; both zero for any number

	Music    Scheme
	CallCost func(ringing.Ending) float64 // read it with [Problem.Cost]
	Avoid    []Pattern

	Seed uint64
	Top  int // how many answers are wanted, from 1

	// Longer, if it is not nil, keeps a search going until it is closed. Without
	// it a search keeps to the budget, which if it is nil is the usual one.
	Longer <-chan struct{}
	Budget *Budget
}

// A Splice says where the method may change.
type Splice uint8

// The places where the method may change.
const (
	Leads   Splice = iota // at any lead end
	Calls                 // only after a lead that is called
	Extents               // only where the first row comes back
)

// Stage returns the number of bells.
func (p Problem) Stage() ringing.Stage { return p.Methods[0].Stage() }

// Start returns the row that the touch starts from and comes back to.
func (p Problem) Start() ringing.Row {
	if p.First == nil {
		return p.Stage().Rounds()
	}
	return p.First
}

// Composition returns the touch that has these leads and p's start.
func (p Problem) Composition(leads []ringing.Lead) ringing.Composition {
	return ringing.Composition{Methods: p.Methods, Leads: leads, First: p.First, Offset: p.Offset}
}

// StrokeOf returns the stroke of the row that comes after so many changes.
func (p Problem) StrokeOf(changes int) ringing.Stroke {
	return p.GoAt ^ ringing.Stroke(1-changes&1)
}

// HasFurtherCalls reports whether m has calls besides a bob and a single.
func HasFurtherCalls(m ringing.Method) bool {
	return slices.ContainsFunc(m.Endings(), func(e ringing.Ending) bool { return e > ringing.Singled })
}

// Cost returns what a call takes from the music. A plain lead costs nothing.
func (p Problem) Cost(e ringing.Ending) float64 {
	if e == ringing.Plain || p.CallCost == nil {
		return 0
	}
	return p.CallCost(e)
}

// Avoids reports whether a row is one that must not be rung.
func (p *Problem) Avoids(row ringing.Row, stroke ringing.Stroke) bool {
	for i := range p.Avoid {
		if p.Avoid[i].Matches(row, stroke) {
			return true
		}
	}
	return false
}

// A Candidate is a touch that an engine offers.
type Candidate struct {
	Composition ringing.Composition
	Parts       int    // as the engine made it; the judge counts them afresh
	Credit      string // where it comes from, if it is not the search's own
}

// An Engine is one way of searching. It offers each touch that improves on its
// best p.Top as it finds it, from one goroutine at a time, and leaves alone what
// it has offered. It is exhausted if it has ruled out any higher score, or with
// no offer, any touch at all.
//
// It returns [ErrNotMine] at once for a problem that is not of its kind, and an
// [*Unmet] if it can prove that a wish cannot be met.
type Engine func(ctx context.Context, p Problem, offer func(Candidate)) (exhausted bool, err error)

// ErrNotMine is what an [Engine] returns for a problem that it leaves to others.
var ErrNotMine = errors.New("this search is not for such a touch")

// An Unmet is a wish that a touch does not meet, or that none can.
type Unmet struct {
	Wish problem.Field
	Why  error // a whole clause; it may name fields, as [problem.Errorf] allows
}

// Unmetf returns an [*Unmet], whose reason is made as by [problem.Errorf].
func Unmetf(wish problem.Field, format string, args ...any) error {
	return &Unmet{wish, problem.Errorf(format, args...)}
}

func (u *Unmet) Error() string { return fmt.Sprintf("%v: %v", u.Wish, u.Why) }
