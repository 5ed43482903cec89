package compose_test

import (
	"context"
	"errors"
	"math"
	"runtime"
	"slices"
	"strings"
	"testing"

	"lookto/internal/problem"
	"lookto/internal/slow"
	"lookto/ringing"
	"lookto/ringing/compose"
)

func wishesFor(t *testing.T, name, length string) compose.Wishes {
	r := request(t, name, length)
	return compose.Wishes{Methods: []ringing.Method{r.Method}, Length: r.Length, Seed: 1}
}

func rank(t *testing.T, w compose.Wishes) compose.Ranking {
	t.Helper()
	ranking, err := compose.Best(t.Context(), w, nil)
	if err != nil {
		t.Fatal(err)
	}
	for _, r := range ranking.Results {
		if got := naiveProof(r.Composition); got < w.Length.Min || got > w.Length.Max {
			t.Fatalf("%s proves as %d", r.Leads(), got)
		}
	}
	return ranking
}

// tally counts the rows of a touch that end with a pair at backstroke.
func tally(c ringing.Composition, pair ringing.Row) (count int) {
	touch, _ := c.Touch()
	i := 0
	for row := range ringing.Rows(touch) {
		if i > 0 && i%2 == 0 && slices.Equal(row[len(row)-2:], pair) {
			count++
		}
		i++
	}
	return count
}

func TestExhaustiveMeansNothingScoresHigher(t *testing.T) {
	const leads = 8
	w := wishesFor(t, "Plain Bob Minor", "96")
	w.Length.Min, w.Music, w.CallCost = 85, []string{"*56@back"}, &compose.CallCost{Bob: 0.5, Single: 0.25}
	highest := math.Inf(-1)
	for n := range int(math.Pow(3, leads)) {
		c, cost := ringing.Composition{Methods: w.Methods}, 0.0
		for range leads {
			c.Leads, cost, n = append(c.Leads, ringing.Lead{Ending: ringing.Ending(n % 3)}), cost+[]float64{0, 0.5, 0.25}[n%3], n/3
		}
		if changes := naiveProof(c); changes >= w.Length.Min {
			highest = max(highest, (float64(tally(c, ringing.Row{5, 6}))-cost)/float64(changes))
		}
	}
	if got := rank(t, w); !got.Exhaustive || got.Among != nil || got.Results[0].Score != highest {
		t.Errorf("got %v (exhaustive: %v, among %v), want %v", got.Results[0].Score, got.Exhaustive, got.Among, highest)
	}
}

func TestReversedTenorsAreAvoided(t *testing.T) {
	for _, c := range [][2]string{{"Plain Bob Minor", "quarter"}, {"Plain Bob Minor", "120"}, {"Cambridge Surprise Minor", "720"}, {"Plain Bob Major", "112-224"}} {
		r := rank(t, wishesFor(t, c[0], c[1])).Results[0]
		tenor := r.Composition.Methods[0].Tenor()
		if n := tally(r.Composition, ringing.Row{tenor, tenor - 1}); n > 0 {
			t.Errorf("%v has %d", c, n)
		}
	}
}

func TestTopDifferAndAreTheSameOnAnyCores(t *testing.T) {
	w := wishesFor(t, "Cambridge Surprise Minor", "200-300")
	w.Top, w.Music = 6, []string{"runs"}
	defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(1))
	var runs [2][]string
	for i := range runs {
		for _, r := range rank(t, w).Results {
			leads := r.Composition.Leads
			for turn := range leads {
				if slices.Contains(runs[i], ringing.SpellLeads(slices.Concat(leads[turn:], leads[:turn]))) {
					t.Errorf("%s is a rotation of one of %v", r.Leads(), runs[i])
				}
			}
			runs[i] = append(runs[i], ringing.SpellLeads(leads))
		}
		runtime.GOMAXPROCS(4)
	}
	if len(runs[0]) != w.Top || !slices.Equal(runs[0], runs[1]) {
		t.Errorf("got %v, and then %v", runs[0], runs[1])
	}
}

func TestCancellingKeepsWhatWasFound(t *testing.T) {
	w := wishesFor(t, "Yorkshire Surprise Major", "peal")
	w.Longer = make(chan struct{})
	ctx, cancel := context.WithCancel(t.Context())
	defer cancel()
	got, err := compose.Best(ctx, w, func(compose.Ranking) { cancel() })
	if err != nil || len(got.Results) != 1 || got.Exhaustive {
		t.Errorf("got %d touches (exhaustive: %v), and %v", len(got.Results), got.Exhaustive, err)
	}
}

func TestTheWishInTheWayIsNamed(t *testing.T) {
	for want, alter := range map[problem.Field]func(*compose.Wishes){
		problem.Parts:    func(w *compose.Wishes) { w.MinParts, w.MaxParts = 7, 7 },
		problem.Avoid:    func(w *compose.Wishes) { w.Avoid = []string{"*56"} },
		problem.PartHead: func(w *compose.Wishes) { w.PartHead, w.MinParts, w.MaxParts = ringing.Row{1, 3, 4, 2, 5, 6}, 2, 2 },
		problem.Length:   func(w *compose.Wishes) { w.Length = compose.Length{Min: 7, Max: 7} },
	} {
		w := wishesFor(t, "Plain Bob Minor", "120")
		alter(&w)
		_, err := compose.Best(t.Context(), w, nil)
		if !errors.Is(err, compose.ErrNotFound) || problem.FieldOf(err) != want {
			t.Errorf("got %v, want %v named", err, want)
		}
	}
}

func TestAPairThatDoesNotStartCoursingIsCalledThereAndBack(t *testing.T) {
	w := wishesFor(t, "Yorkshire Surprise Major", "quarter")
	w.Coursing = []ringing.Bell{5, 6}
	c := rank(t, w).Results[0].Composition
	isCalled := func(lead ringing.Lead) bool { return lead.Ending != ringing.Plain }
	at, _ := c.Pricker()
	for i, lead := range c.Leads {
		at, _ = at.Next(lead)
		head := at.Row(lead, 0)
		low, high := min(head.PlaceOf(5), head.PlaceOf(6)), max(head.PlaceOf(5), head.PlaceOf(6))
		courses := high-low == 2 || high == 3 || low == 7
		if between := slices.ContainsFunc(c.Leads[:i+1], isCalled) && slices.ContainsFunc(c.Leads[i+1:], isCalled); courses != between {
			t.Errorf("after lead %d comes %v", i+1, head)
		}
	}
}

func TestLastResortsFindATouchOrProveThereIsNone(t *testing.T) {
	slow.Test(t)
	for _, c := range []struct{ title, length, refusal string }{
		{"Plain Bob Minor", "2027", ""},
		{"Erin Doubles", "quarter", ""},
		{"Kent Treble Bob Fourteen", "quarter", "every way has been tried"},
		{"St Clement's College Bob Triples", "peal", "has no extent with these calls"},
	} {
		_, err := compose.Best(t.Context(), wishesFor(t, c.title, c.length), nil)
		if (err == nil) != (c.refusal == "") || err != nil && !strings.Contains(err.Error(), c.refusal) {
			t.Errorf("%s of %s: got %v, want %q", c.length, c.title, err, c.refusal)
		}
	}
}
