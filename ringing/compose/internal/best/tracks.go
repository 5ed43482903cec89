package best

import (
	"context"
	"math"
	"slices"

	"lookto/internal/parallel"
)

// A track is a plan that is being searched.
type track struct {
	*market
	duties *duties
	needed bool
	rounds int    // that it has had
	best   touch  // its score is hopeless until there is one
	last   effort // what its last round took
	passed effort // what its last pass took
}

// layTracks makes the graphs of as many more plans as it can afford.
func (s *search) layTracks(ctx context.Context) {
	for before := s.spent; len(s.waiting) > 0 && ctx.Err() == nil && s.affordsTracks(s.spent-before); {
		pair, size := s.waiting[:min(len(s.waiting), 2)], s.graphSize()
		s.waiting = s.waiting[len(pair):]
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
	}
}

// affordsTracks reports whether more would leave most of the work for the passes, when some has just gone on others.
func (s *search) affordsTracks(laid effort) bool {
	switch {
	case len(s.tracks) >= mostTracks || s.IsOvertime():
		return false
	case s.Longer != nil:
		return len(s.tracks) == 0 || laid < persistence/8
	case s.lacksTouch():
		return s.spent < s.allowed+persistence && (len(s.tracks) == 0 || laid < s.allowed/4)
	}
	return s.afterNextRound() < s.allowed*3/5
}

// graphSize returns how large each graph may be. Once there is a touch, a small
// graph that is searched does better than a large one that is only made.
func (s *search) graphSize() size {
	if s.Longer != nil || s.lacksTouch() {
		return size{building: math.MaxInt64, cells: maxCells}
	}
	share := s.allowed / 4
	if len(s.waiting) <= 2 { // of which one is as a rule small
		share = max(share, s.allowed-s.afterNextRound())
	}
	return size{building: share / 2, cells: min(int(share/100), maxCells)}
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
