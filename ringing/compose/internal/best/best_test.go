package best

import (
	"context"
	"errors"
	"math"
	"runtime"
	"slices"
	"testing"

	"lookto/ringing"
	"lookto/ringing/compose/internal/wish"
)

func within(allowed effort) wish.Engine {
	return func(ctx context.Context, p wish.Problem, offer func(wish.Candidate)) (bool, error) {
		p.Budget = &wish.Budget{Left: allowed}
		return Search(ctx, p, offer)
	}
}

// bruteForce judges every calling that could be short enough, and returns the highest score.
func bruteForce(p wish.Problem) float64 {
	best := hopeless
	var extend func(leads []ringing.Lead, at ringing.Pricker, changes int)
	extend = func(leads []ringing.Lead, at ringing.Pricker, changes int) {
		for method, m := range p.Methods {
			for _, e := range append(m.Endings(), ringing.Plain) {
				lead, length := ringing.Lead{Method: uint8(method), Ending: e}, len(m.Notation)/len(m.Calls)
				if at.ComesRound(lead) {
					if judged, err := p.Judge(context.Background(), p.Composition(append(leads, lead))); err == nil {
						best = max(best, judged.Score)
					}
				}
				if next, err := at.Next(lead); err == nil && changes+length < p.Max {
					extend(append(leads, lead), next, changes+length)
				}
			}
		}
	}
	extend(nil, must(p.Composition(nil).Pricker()), -p.Offset)
	return best
}

func TestAgreesWithBruteForce(t *testing.T) {
	const minor = "runs *56=0.2 *65@back=-0.5"
	for _, c := range []struct {
		name, methods string
		min, max      int
		music         string
		wishes        func(*wish.Problem)
	}{
		{"any length", "Plain Bob Minor", 1, 108, minor, nil},
		{"one length", "Plain Bob Minor", 96, 96, minor, nil},
		{"snap finish", "Cambridge Surprise Minor", 121, 191, minor, nil},
		{"calls before the lead end", "Grandsire Triples", 40, 112, "runs", nil},
		{"sixes", "Stedman Doubles", 1, 60, "runs", nil},
		{"backstroke start", "Plain Bob Minor", 60, 96, minor, func(p *wish.Problem) { p.GoAt = ringing.Backstroke }},
		{"snap start", "Plain Bob Minor", 60, 96, minor, func(p *wish.Problem) { p.Offset = 2 }},
		{"from Queens", "Plain Bob Minor", 60, 96, minor, func(p *wish.Problem) { p.First = must(ringing.ParseRow("135246")) }},
		{"parts", "Plain Bob Minor", 48, 108, minor, func(p *wish.Problem) { p.MinParts, p.MaxParts = 3, 3 }},
		{"tenors together", "Bristol Surprise Major", 64, 256, majorMusic, func(p *wish.Problem) { p.TenorsTogether = true }},
		{"avoiding", "Plain Bob Minor", 61, 108, "runs", func(p *wish.Problem) { p.Avoid = []wish.Pattern{must(wish.ParsePattern("*65@back", 6))} }},
		{"spliced", "Bristol,Cambridge", 64, 160, majorMusic, nil},
		{"spliced at calls", "Bristol,London", 64, 160, majorMusic, func(p *wish.Problem) { p.Splice = wish.Calls }},
		{"balanced", "Bristol,Cambridge", 64, 160, majorMusic, func(p *wish.Problem) { p.MinEach, p.MaxEach = 64, 96 }},
	} {
		t.Run(c.name, func(t *testing.T) {
			p := problemOf(c.methods, c.min, c.max, c.music)
			if c.wishes != nil {
				c.wishes(&p)
			}
			got, exhausted := bestOf(t, p, Search)
			if want := bruteForce(p); !exhausted || got.Score != want && !(math.Abs(got.Score-want) < 1e-9) {
				t.Errorf("best %v, exhausted %v; brute force finds %v", got.Score, exhausted, want)
			}
		})
	}
}

func TestSameOnAnyNumberOfCores(t *testing.T) {
	defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(0))
	var answers [][]ringing.Lead
	for _, cores := range []int{1, 4} {
		runtime.GOMAXPROCS(cores)
		best, exhausted := bestOf(t, records[1].problem(), within(100_000_000))
		if exhausted || best.Proof.Changes < 5000 {
			t.Fatalf("on %d cores: %d changes, exhausted %v", cores, best.Proof.Changes, exhausted)
		}
		answers = append(answers, best.Composition.Leads)
	}
	if !slices.Equal(answers[0], answers[1]) {
		t.Errorf("one core gives %s, and four %s", ringing.SpellLeads(answers[0]), ringing.SpellLeads(answers[1]))
	}
}

func TestAllTheWorkChoosesItsParts(t *testing.T) {
	p := problemOf("Cambridge,Bristol,London", 1250, 1350, "runs")
	p.AllTheWork = true
	best, _ := bestOf(t, p, within(150_000_000))
	if best.Score == hopeless || !must(best.Composition.Touch()).Splicing().AllTheWork {
		t.Errorf("found %v, which is not all the work", best.Composition.Leads)
	}
}

func TestStopsWhenTold(t *testing.T) {
	p, longer := records[1].problem(), make(chan struct{})
	p.Longer = longer
	exhausted, err := Search(t.Context(), p, func(wish.Candidate) {
		if p.HasTime() {
			close(longer)
		}
	})
	if exhausted || err != nil {
		t.Errorf("when time is up: exhausted %v, error %v", exhausted, err)
	}
	ctx, cancel := context.WithCancel(t.Context())
	p.Longer = make(chan struct{})
	exhausted, err = Search(ctx, p, func(wish.Candidate) { cancel() })
	if exhausted || !errors.Is(err, context.Canceled) {
		t.Errorf("when cancelled: exhausted %v, error %v", exhausted, err)
	}
}

func TestLeavesSeveralExtentsToOthers(t *testing.T) {
	_, err := Search(t.Context(), problemOf("Plain Bob Minor", 1260, 1260, "runs"), nil)
	if !errors.Is(err, wish.ErrNotMine) {
		t.Errorf("got %v", err)
	}
}
