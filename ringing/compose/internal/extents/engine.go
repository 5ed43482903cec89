// Package extents composes touches that must hold every row: peals of Triples,
// and extents of spliced or mixed methods on seven bells or fewer.
//
// A walk from rounds is nearly sure to leave out some rows that it cannot get
// back to. So this search first chooses leads that hold each row once, in any
// number of round blocks, and then changes a few leads at a time, keeping that
// so, until the blocks are one. A multi-part is searched for as one part.
package extents

import (
	"context"
	"math/rand/v2"

	"lookto/ringing"
	"lookto/ringing/compose/internal/wish"
)

const (
	mostBells   = 7
	mostExtents = 100

	// Its own steps are counted in larger units than a budget is.
	effortUnit  = 5
	doubtEffort = 100_000_000   // after which, with no touch, a slower proof is worth trying
	mostEffort  = 1_200_000_000 // after which the search gives up
	rareEffort  = 6_000_000_000 // or this, if even covers are rare, as in Erin
)

// Search is a [wish.Engine].
func Search(ctx context.Context, p wish.Problem, offer func(wish.Candidate)) (exhausted bool, err error) {
	if !Suits(p) {
		return false, wish.ErrNotMine
	}
	s := newSearch(p.Budgeted())
	defer func() { s.Budget.Spend(wish.Effort(effortUnit * s.spent())) }()
	if err := s.whyNone(ctx); err != nil {
		return false, err
	}
	found, doubted := 0, false
	for ctx.Err() == nil && s.goesOn(found) {
		if found == 0 && !doubted && s.spent() > doubtEffort {
			if err := s.whyNeverLinked(ctx); err != nil {
				return false, err
			}
			doubted = true
		}
		leads, parts := s.touch(ctx)
		if leads == nil {
			continue
		}
		if c, ok := s.bestStart(ctx, leads, parts); ok {
			found++
			offer(wish.Candidate{Composition: c, Parts: parts})
		}
	}
	if found == 0 && ctx.Err() == nil {
		return false, s.noneFound()
	}
	return false, ctx.Err()
}

// Suits reports whether p is of the kind that [Search] is for.
func Suits(p wish.Problem) bool {
	stage := p.Stage()
	if stage > mostBells || p.Offset != 0 || len(p.Methods) == 1 && stage < mostBells {
		return false
	}
	rows := rowsIn(stage)
	return p.Max >= rows && p.Min >= rows-rows/100 && p.Min <= mostExtents*rows
}

// A search puts a touch together from extents, and perhaps a part of one.
type search struct {
	wish.Problem
	rows    int // in an extent
	shares  *shares
	random  *rand.Rand
	finders []*finder // one for all the methods, or one for each if they are not to be spliced
	effort  int       // besides the finders'
}

func newSearch(p wish.Problem) *search {
	s := &search{Problem: p, rows: rowsIn(p.Stage()), random: rand.New(rand.NewPCG(p.Seed, 0))}
	s.shares = &shares{least: max(1, p.MinEach), most: p.Max, even: p.Min / len(p.Methods), lead: len(p.Methods[0].Notation), atCalls: p.Splice == wish.Calls}
	if p.MaxEach > 0 {
		s.shares.most = p.MaxEach
	}
	var all []*lead
	for i, m := range p.Methods {
		leads := leadsOf(m, i, p.BobsOnly)
		all = append(all, leads...)
		if p.Splice == wish.Extents {
			s.finders = append(s.finders, newFinder(leads, &shares{most: ringing.MaxRows, lead: 1}, s.random))
		}
	}
	if s.finders == nil {
		s.finders = []*finder{newFinder(all, s.shares, s.random)}
	}
	if p.Stage() == 6 || len(p.Avoid) > 0 { // elsewhere every extent has much the same music
		for _, f := range s.finders {
			f.hear(s.flawOf)
		}
	}
	if p.AllTheWork {
		heads := headsOf(all)
		for _, m := range p.Methods {
			s.shares.work = append(s.shares.work, allTheWork(m, heads))
		}
	}
	return s
}

// goesOn reports whether to look for another touch, when so many have been found.
func (s *search) goesOn(found int) bool {
	if s.Longer != nil {
		return s.HasTime()
	}
	if found >= max(1, s.Top) {
		return wish.Effort(effortUnit*s.spent()) < s.Budget.Left/2 && found < 4*max(1, s.Top)
	}
	if f := s.finders[0]; found == 0 && f.promising != nil && !f.coversInParts {
		return s.spent() < rareEffort
	}
	return s.spent() < mostEffort
}

func (s *search) spent() int {
	effort := s.effort
	for _, f := range s.finders {
		effort += f.effort
	}
	return effort
}

// flawOf judges a row that comes after so many changes of a lead.
func (s *search) flawOf(row ringing.Row, changes int) flaw {
	row, stroke := s.Start().Then(row), s.StrokeOf(changes)
	f := flaw{discord: max(0, -s.Music.Score(row, stroke))}
	if s.Avoids(row, stroke) {
		f.avoided = 1
	}
	return f
}
