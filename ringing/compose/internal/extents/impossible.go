package extents

import (
	"context"
	"errors"
	"slices"

	"lookto/internal/problem"
	"lookto/internal/words"
	"lookto/ringing"
	"lookto/ringing/compose/internal/wish"
)

// proofSteps is how far a search for a cover goes before it leaves the question open.
const proofSteps = 3000

// whyNone returns the wish that cannot be met, if that can be proved quickly.
func (s *search) whyNone(ctx context.Context) error {
	count, blocks := len(s.Methods), (s.Max+s.rows-1)/s.rows
	switch {
	case slices.ContainsFunc(s.Methods, hasOtherCalls):
		return nil
	case s.isOneExtent():
		return s.finders[0].whyNoExtent(s.Methods[0])
	case s.Splice == wish.Extents && count > blocks:
		return wish.Unmetf(problem.Splice, "%s need more than %s to have an extent each", words.Count(count, "method"), words.Count(s.Max, "change"))
	case s.Splice == wish.Extents || s.Min != s.rows || blocks > 1 || !ringsWholeLeads(s.Methods, s.rows):
		return nil
	}
	return s.finders[0].whyNotTogether(ctx, s.Methods)
}

// isOneExtent reports whether the touch must be one extent of one method, in whole leads.
func (s *search) isOneExtent() bool {
	return len(s.Methods) == 1 && s.Min == s.rows && s.Max == s.rows && ringsWholeLeads(s.Methods, s.rows)
}

// whyNeverLinked returns the wish that cannot be met, if no cover can be joined up.
func (s *search) whyNeverLinked(ctx context.Context) error {
	m, f := s.Methods[0], s.finders[0]
	if !s.isOneExtent() || len(m.Calls) > 1 || hasOtherCalls(m) || !f.whole.neverLinks(ctx) {
		return nil
	}
	return wish.Unmetf(problem.Calls, "%s has no extent with these calls: whichever leads hold every row once, they cannot be joined into one round block%v",
		m.Title, f.inCourseAdvice(m))
}

// noneFound says what may help, when nothing was found and nothing proved.
func (s *search) noneFound() error {
	m := s.Methods[0]
	if len(s.Methods) > 1 {
		return problem.Errorf("no way was found for these methods to share extents of %s: try fewer of them, or a longer %v", words.Number(s.rows), problem.Length)
	}
	return problem.Errorf("no extent was found with these calls, though one may exist%v", s.finders[0].inCourseAdvice(m))
}

// inCourseAdvice is a clause for a method that has the single of Grandsire. That
// reverses the leads that follow it, which few other methods can bear in an extent.
func (f *finder) inCourseAdvice(m ringing.Method) error {
	grandsire, _ := ringing.ParseNotation("3.123", m.Stage())
	if len(f.leads) < 3 || !slices.Equal(m.Calls[0].Single, grandsire) {
		return errors.New("")
	}
	return problem.Errorf("; peals of such methods have an in-course single, such as %v 3.14567", problem.Field("single"))
}

// whyNoExtent returns why one method can have no extent of whole leads, or nil if it may.
func (f *finder) whyNoExtent(m ringing.Method) error {
	rows := rowsIn(f.stage())
	// Any lead of an extent could be its first, so it is enough to try each from rounds.
	var usable []*lead
	for _, p := range f.whole.from[0] {
		if f.mayCover(p) {
			usable = append(usable, f.whole.pieces[p].lead)
		}
	}
	if len(usable) == 0 {
		return wish.Unmetf(problem.Length, "no set of the leads of %s, with these calls, holds each of the %s rows once", m.Title, words.Number(rows))
	}
	if usable[0].cost > 0 || len(usable) > 2 || len(headsOf(usable))*len(m.Notation) != rows {
		return nil
	}
	// Every head must now be rung, so calls come in whole Q-sets. By the theorem
	// of Thompson and Rankin, one of odd size leaves an even number of blocks even.
	plain, called := usable[0].head(), usable[len(usable)-1].head()
	courses, qSet := rows/len(m.Notation)/plain.Order(), called.Then(plain.Inverse()).Order()
	if courses%2 == 1 || qSet%2 == 0 {
		return nil
	}
	if len(usable) == 1 {
		return wish.Unmetf(problem.Calls, "no call of %s can be part of an extent", m.Title)
	}
	return wish.Unmetf(problem.Calls, "%s has no extent with %s: they come in sets of %d, and such sets can never join its %d courses into one%v",
		m.Title, f.onlyCalls(usable[1]), qSet, courses, f.inCourseAdvice(m))
}

func (f *finder) onlyCalls(usable *lead) string {
	name := "singles"
	if usable.cost == callCosts[ringing.Bobbed] {
		name = "bobs"
	}
	if len(f.leads) > 2 {
		return "these calls, since only the " + name + " can be true in one"
	}
	return name + " only"
}

// whyNotTogether returns why two of the methods cannot be in one extent, or nil if all may.
func (f *finder) whyNotTogether(ctx context.Context, methods []ringing.Method) error {
	for a := range methods {
		for b := range a {
			if ctx.Err() == nil && !f.mayShare(a, b) {
				return wish.Unmetf(problem.Method, "no splice among these methods lets %s and %s be true in one extent: add a method that links them, or give a longer %v",
					methods[b].Title, methods[a].Title, problem.Length)
			}
		}
	}
	return nil
}

func (f *finder) mayShare(a, b int) bool {
	c := newCover(f.whole, f.random)
	for _, p := range f.whole.from[0] {
		if f.whole.pieces[p].method != a {
			continue
		}
		for q := range int32(len(f.whole.pieces)) {
			if f.whole.pieces[q].method == b && !f.whole.clash(p, q) && c.isPossible(p, q) {
				return true
			}
		}
	}
	return false
}

func (f *finder) mayCover(p int32) bool { return newCover(f.whole, f.random).isPossible(p) }

// isPossible is false only if no cover can have the given pieces.
func (c *cover) isPossible(given ...int32) bool {
	defer c.forget()
	return c.start(proofSteps, given...) || c.steps <= 0
}

func (t *table) clash(p, q int32) bool {
	return slices.ContainsFunc(t.pieces[p].items, func(item int32) bool { return slices.Contains(t.pieces[q].items, item) })
}

// hasOtherCalls reports whether m has a call that this search does not use, so that it can prove nothing.
func hasOtherCalls(m ringing.Method) bool {
	for point := range m.Calls {
		for ending := ringing.Bobbed; ending <= ringing.Singled+1; ending++ {
			call, _ := m.CallAt(point, ending)
			if call.Changes != nil && (ending > ringing.Singled || !fits(m, point, call)) {
				return true
			}
		}
	}
	return false
}

// ringsWholeLeads reports whether so many changes of the methods must end at a lead end.
func ringsWholeLeads(methods []ringing.Method, changes int) bool {
	length := len(methods[0].Notation)
	return changes%length == 0 && !slices.ContainsFunc(methods, func(m ringing.Method) bool { return len(m.Notation) != length })
}
