package best

import (
	"context"
	"math"
	"runtime"
	"slices"

	"lookto/internal/parallel"
	"lookto/ringing/compose/internal/wish"
)

const (
	firstWidth = 64
	mostAtOnce = 4  // passes, each of which may take 100 MB
	mostTracks = 24 // with a graph each

	fewestTrades = 5 // in a round
	planEffort   = 10_000
)

// A search runs rounds of passes. What each pass is given is settled before its
// round starts, and what they find is taken in their order, so that the number
// of cores makes no difference.
type search struct {
	*problem
	offer          func(wish.Candidate)
	allowed, spent effort
	waiting        []plan // that have no track yet
	tracks         []*track
	found          leaders
	doubt          bool // whether some touch has been left out of account
}

func newSearch(p *problem, offer func(wish.Candidate)) *search {
	return &search{problem: p, offer: offer, allowed: p.Budget.Left, found: leaders{room: p.room()}}
}

// run reports whether it has ruled out any higher score.
func (s *search) run(ctx context.Context) (exhausted bool) {
	plans, all := s.plans()
	s.waiting, s.doubt = plans, !all
	s.spent += effort(planEffort * len(plans))
	for round := 0; ; round++ {
		if len(s.tracks) == 0 || s.lacksTouch() {
			s.layTracks(ctx)
		}
		if len(s.tracks) == 0 || !s.goesOn(ctx) {
			break
		}
		s.runRound(ctx)
		if s.isExhausted() {
			break
		}
		s.dropLaggards(round)
	}
	return ctx.Err() == nil && s.isExhausted()
}

func (s *search) isExhausted() bool {
	return !s.doubt && !slices.ContainsFunc(s.tracks, func(t *track) bool { return t.needed }) &&
		!slices.ContainsFunc(s.waiting, func(pl plan) bool { return pl.needed })
}

// goesOn reports whether there is time for another round.
func (s *search) goesOn(ctx context.Context) bool {
	if ctx.Err() != nil || s.Longer != nil {
		return ctx.Err() == nil && !s.IsOvertime()
	}
	allowed := s.allowed
	if s.lacksTouch() {
		allowed += persistence
	}
	return s.afterNextRound() <= allowed
}

// afterNextRound returns about how much will have been spent by then.
func (s *search) afterNextRound() effort {
	spent := s.spent
	for _, t := range s.tracks {
		spent += 3 * t.last / 2
	}
	return spent
}

// lacksTouch reports whether neither this search nor any before it has found one.
func (s *search) lacksTouch() bool { return len(s.found.touches) == 0 && !s.Budget.InHand }

// A job is a pass or a rework.
type job func(context.Context) result

func (s *search) runRound(ctx context.Context) {
	each := 2
	if s.Longer != nil {
		each = max(each, min(runtime.GOMAXPROCS(0), mostAtOnce))
	}
	par := s.found.par()
	parallel.Do(len(s.tracks), mostAtOnce, func(i int) {
		t := s.tracks[i]
		if par > hopeless {
			t.par = par
		}
		// Prices get about as much work as a pass. Cooler ones give a closer bound, and a narrower view.
		times := min(max(int(t.passed/t.tradeEffort()), fewestTrades), 60)
		t.last = t.trade(ctx, times, 1.4*math.Pow(0.85, float64(t.rounds%12)))
	})
	results := make([]result, each*len(s.tracks))
	parallel.Do(len(results), mostAtOnce, func(i int) {
		results[i] = s.jobFor(s.tracks[i/each], i%each)(ctx)
	})
	var open []*track
	for i, t := range s.tracks {
		for _, r := range results[i*each:][:each] {
			s.collect(ctx, t, r)
		}
		s.spent += t.last
		t.rounds++
		t.passed = results[i*each].spent
		if !results[i*each].exhausted {
			open = append(open, t)
		}
	}
	s.tracks = open
}

// jobFor returns one of a track's jobs in a round. The first is a pass
// over the whole graph, which alone can show that there is nothing better.
func (s *search) jobFor(t *track, index int) job {
	seed := scramble(scramble(s.Seed) + uint64(t.rounds*mostAtOnce+index))
	if index > 0 && t.best.score > hopeless {
		r := &rework{problem: s.problem, track: t, seed: seed, allowed: 2 * t.passed}
		return r.run
	}
	p := s.newPass(t.outlook, t.duties, min(firstWidth<<min(t.rounds, 20), widest(t.graph, t.duties)), temperOf(seed))
	p.bounded = s.found.par() > hopeless
	return p.run
}

// collect offers what a job has found, if it is among the best and the judge agrees.
func (s *search) collect(ctx context.Context, t *track, r result) {
	t.last += r.spent
	for _, found := range r.found {
		if found.score > t.best.score {
			t.best = found
		}
		if !s.found.wants(found) || s.found.holds(found) {
			continue
		}
		c := s.Composition(found.leads())
		if _, err := s.Judge(ctx, c); err != nil {
			s.doubt = true // it may have crowded out one that would do
			continue
		}
		s.found.add(found)
		s.offer(wish.Candidate{Composition: c, Parts: found.parts})
	}
}
