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
	tracks         []*track
	found          leaders
	doubt          bool // whether some touch has been left out of account
}

// A track is a plan that is being searched.
type track struct {
	*market
	duties *duties
	needed bool
	best   touch  // its score is hopeless until there is one
	last   effort // what its last round took
	passed effort // what its last pass took
}

func newSearch(p *problem, offer func(wish.Candidate)) *search {
	return &search{problem: p, offer: offer, allowed: p.Budget.Left, found: leaders{room: p.room()}}
}

// run reports whether it has ruled out any higher score.
func (s *search) run(ctx context.Context) (exhausted bool) {
	s.layTracks(ctx)
	for round := 0; len(s.tracks) > 0 && s.goesOn(ctx); round++ {
		s.runRound(ctx, round)
		if !s.doubt && !slices.ContainsFunc(s.tracks, func(t *track) bool { return t.needed }) {
			break
		}
		s.dropLaggards(round)
	}
	return ctx.Err() == nil && !s.doubt && !slices.ContainsFunc(s.tracks, func(t *track) bool { return t.needed })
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

// layTracks makes the graphs of as many plans as it can afford, with a first round of each.
func (s *search) layTracks(ctx context.Context) {
	plans, all := s.plans()
	s.spent += effort(planEffort * len(plans))
	for len(plans) > 0 && ctx.Err() == nil && s.affordsTracks() {
		pair, size := plans[:min(len(plans), 2)], s.graphSize(len(plans))
		tracks, efforts := make([]*track, len(pair)), make([]effort, len(pair))
		parallel.Do(len(pair), mostAtOnce, func(i int) {
			d := s.dutiesFor(pair[i].group)
			g, took := s.build(ctx, pair[i], d, size)
			tracks[i], efforts[i] = &track{market: newMarket(newOutlook(g, d)), duties: d, needed: pair[i].needed, best: touch{score: hopeless}}, took
			tracks[i].update()
		})
		for i, t := range tracks {
			s.spent += efforts[i] + t.tradeEffort()
			s.doubt = s.doubt || t.needed && !t.whole
			if t.bound() > hopeless && t.rows >= t.least-t.skip {
				t.last = fewestTrades * t.tradeEffort()
				s.tracks = append(s.tracks, t)
			}
		}
		plans = plans[len(pair):]
	}
	s.doubt = s.doubt || !all || slices.ContainsFunc(plans, func(pl plan) bool { return pl.needed })
}

// affordsTracks reports whether more would leave most of the work for the passes.
func (s *search) affordsTracks() bool {
	switch {
	case len(s.tracks) >= mostTracks || s.IsOvertime():
		return false
	case len(s.tracks) == 0 && (s.lacksTouch() || s.Longer != nil):
		return s.spent < s.allowed+persistence
	case s.lacksTouch() || s.Longer != nil:
		return s.spent < max(s.allowed/2, persistence/6)
	}
	return s.afterNextRound() < s.allowed*3/5
}

// graphSize returns how large each graph may be. Once there is a touch, a small
// graph that is searched does better than a large one that is only made.
func (s *search) graphSize(plans int) size {
	if s.Longer != nil || s.lacksTouch() {
		return size{building: math.MaxInt64, cells: maxCells}
	}
	share := s.allowed / 4
	if plans <= 2 { // of which one is as a rule small
		share = max(share, s.allowed-s.afterNextRound())
	}
	return size{building: share / 2, cells: min(int(share/100), maxCells)}
}

// A job is a pass or a rework.
type job func(context.Context) result

func (s *search) runRound(ctx context.Context, round int) {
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
		t.last = t.trade(ctx, times, 1.4*math.Pow(0.85, float64(round%12)))
	})
	results := make([]result, each*len(s.tracks))
	parallel.Do(len(results), mostAtOnce, func(i int) {
		results[i] = s.jobFor(s.tracks[i/each], round, i%each)(ctx)
	})
	var open []*track
	for i, t := range s.tracks {
		for _, r := range results[i*each:][:each] {
			s.collect(ctx, t, r)
		}
		s.spent += t.last
		t.passed = results[i*each].spent
		if !results[i*each].exhausted {
			open = append(open, t)
		}
	}
	s.tracks = open
}

// jobFor returns one of a track's jobs in a round. The first is a pass
// over the whole graph, which alone can show that there is nothing better.
func (s *search) jobFor(t *track, round, index int) job {
	seed := scramble(scramble(s.Seed) + uint64(round*mostAtOnce+index))
	if index > 0 && t.best.score > hopeless {
		r := &rework{problem: s.problem, track: t, seed: seed, allowed: 2 * t.passed}
		return r.run
	}
	p := s.newPass(t.outlook, t.duties, min(firstWidth<<min(round, 20), widest(t.graph, t.duties)), temperOf(seed))
	p.bounded = s.found.par() > hopeless
	if index > 0 && len(s.Methods) > 1 {
		p.beThrifty(round)
	}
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

// dropLaggards leaves the wider passes to the tracks that have done best.
func (s *search) dropLaggards(round int) {
	if round < 1 && s.afterNextRound() < s.allowed/2 || len(s.found.touches) == 0 || len(s.tracks) <= 1 || s.spent < s.allowed/10 {
		return
	}
	if len(s.tracks) == 2 && (s.Longer != nil || s.spent < s.allowed/4) {
		return
	}
	slices.SortStableFunc(s.tracks, func(a, b *track) int { return betterFirst(a.best, b.best) })
	keep := (len(s.tracks) + 1) / 2
	s.doubt = s.doubt || slices.ContainsFunc(s.tracks[keep:], func(t *track) bool { return t.needed })
	s.tracks = slices.Delete(s.tracks, keep, len(s.tracks))
}
