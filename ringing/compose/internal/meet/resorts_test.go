package meet

import (
	"context"
	"testing"

	"lookto/internal/slow"
	"lookto/ringing"
	"lookto/ringing/compose/internal/wish"
)

// offers returns how many touches an engine offers, each of which must pass the judge.
func offers(t *testing.T, engine wish.Engine, p wish.Problem) (n int, exhausted bool) {
	t.Helper()
	exhausted, err := engine(t.Context(), p, func(c wish.Candidate) {
		n++
		if _, err := p.Judge(context.Background(), c.Composition); err != nil {
			t.Errorf("%d of %s: %v", p.Min, p.Methods[0].Title, err)
		}
	})
	if err != nil {
		t.Fatalf("%d of %s: %v", p.Min, p.Methods[0].Title, err)
	}
	return n, exhausted
}

// trueCallings counts those of so many leads that the judge passes.
func trueCallings(ctx context.Context, p wish.Problem, leads []ringing.Lead, more int) (n int) {
	if more == 0 {
		if _, err := p.Judge(ctx, p.Composition(leads)); err != nil {
			return 0
		}
		return 1
	}
	for _, e := range []ringing.Ending{ringing.Plain, ringing.Bobbed, ringing.Singled} {
		n += trueCallings(ctx, p, append(leads, ringing.Lead{Ending: e}), more-1)
	}
	return n
}

func TestHalvesFindWhatBruteForceDoes(t *testing.T) {
	for _, title := range []string{"Plain Bob Major", "Grandsire Triples", "Kent Treble Bob Minor"} {
		for leads := 1; leads <= 6; leads++ {
			for _, together := range []bool{false, true} {
				p := problemOf(t, title, 0)
				p.Min = leads * len(p.Methods[0].Notation)
				p.Max, p.TenorsTogether = p.Min, together
				want := trueCallings(t.Context(), p, nil, leads)
				if got, exhausted := offers(t, Halves, p); got != want || exhausted != (want == 0) {
					t.Errorf("%d leads of %s, tenors together %v: got %d touches and exhausted %v, want %d", leads, title, together, got, exhausted, want)
				}
			}
		}
	}
}

func TestHalvesFindATouchThatNeedsManyCalls(t *testing.T) {
	slow.Test(t)
	if n, _ := offers(t, Halves, problemOf(t, "Bristol Surprise Maximus", 2066)); n == 0 {
		t.Error("nothing was found")
	}
}

func TestRepeatsRingLengthsThatExtentsCannot(t *testing.T) {
	for _, target := range []struct {
		title          string
		length, offset int
	}{{"Plain Bob Minor", 2027, 0}, {"Plain Bob Doubles", 2029, 0}, {"Cambridge Surprise Minor", 2038, 2}} {
		p := problemOf(t, target.title, target.length)
		p.Offset = target.offset
		if n, _ := offers(t, Repeats, p); n == 0 {
			t.Errorf("%v: nothing was found", target)
		}
	}
}

func TestRepeatsFindAQuarterOfAMethodWithNoExtent(t *testing.T) {
	p := problemOf(t, "Erin Doubles", 1250)
	p.Max = 1440
	if n, _ := offers(t, Repeats, p); n == 0 {
		t.Error("nothing was found")
	}
}

func TestEndsThatOverlapAreRuledOutBeyondTheExtent(t *testing.T) {
	p := problemOf(t, "Plain Bob Doubles", 2027)
	p.AnyOffset = true
	if !RulesOut(t.Context(), p) {
		t.Error("the start and the finish ring part of one lead twice, and the rest of it not at all")
	}
	if p.Min, p.Max = 2029, 2029; RulesOut(t.Context(), p) {
		t.Error("they ring the whole of it twice, but for one row")
	}
}
