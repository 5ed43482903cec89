package best

import (
	"context"
	"math/rand/v2"
	"slices"
)

const (
	reworkTrades = 12
	reworkWidth  = 200
)

// A rework improves a touch by holding on to some of it and searching afresh
// among what is true to that. Its graphs are small, and their way home cannot be
// cut off, which is where a pass over the whole graph most often fails. This is
// large neighbourhood search: see Shaw, "Using Constraint Programming and Local
// Search Methods to Solve Vehicle Routing Problems" (1998).
type rework struct {
	problem *problem
	track   *track
	seed    uint64
	allowed effort
	result
}

func (r *rework) run(ctx context.Context) result {
	random := rand.New(rand.NewPCG(r.seed, 0))
	current, record := r.track.best, r.track.best.score
	freed := 0.4 // the share of the touch to let go of
	for r.spent < r.allowed && ctx.Err() == nil && !r.problem.IsOvertime() {
		g := r.track.around(current, freed*(0.5+random.Float64()), random)
		r.spent += effort(100*r.track.chunks + 50*g.memberships + 4*g.clashes + 1000*len(g.bodies) + 20_000)
		o := newOutlook(g, r.track.duties)
		// Settling for a little less than the record lets it leave a dead end.
		o.par = record - r.track.scale/float64(g.parts*len(current.part))
		r.spent += newMarket(o).trade(ctx, reworkTrades, 1)
		p := r.problem.newPass(o, r.track.duties, min(reworkWidth, widest(g, r.track.duties)), temperOf(random.Uint64()))
		p.bounded = true
		passed := p.run(ctx)
		r.spent += passed.spent
		if passed.exhausted {
			freed = min(freed*1.08, 0.9)
		} else {
			freed = max(freed/1.08, 0.05)
		}
		if len(passed.found) > 0 && passed.found[0].score > o.par {
			current = passed.found[0]
			record = max(record, current.score)
			r.found = append(r.found, passed.found...)
		}
	}
	slices.SortStableFunc(r.found, betterFirst)
	return r.result
}

// around returns the part of g that is true to t, once a share of t has been
// let go of. One body of t is ruled out, so that t itself is not found again.
func (g *graph) around(t touch, share float64, random *rand.Rand) *graph {
	count, gaps := len(t.bodies), 1+random.IntN(2)
	freed := make([]bool, count)
	for range gaps {
		from := random.IntN(count)
		for i := range 1 + int(share*float64(count))/gaps {
			freed[(from+i)%count] = true
		}
	}
	barred := make([]uint64, wordsFor(len(g.bodies)))
	for i, held := range t.bodies {
		if !freed[i] {
			g.bodies[held].false.addTo(barred)
		}
	}
	for _, own := range t.bodies {
		remove(barred, own)
	}
	out := random.IntN(count)
	for !freed[out] {
		out = (out + 1) % count
	}
	add(barred, t.bodies[out])
	return g.without(barred)
}

// without returns a graph that lacks some of g's bodies.
func (g *graph) without(barred []uint64) *graph {
	less := &graph{parts: g.parts, skip: g.skip, least: g.least, most: g.most, bodies: g.bodies, from: make([][]chunk, len(g.from))}
	for node, chunks := range g.from {
		for _, c := range chunks {
			if !has(barred, c.body) {
				less.from[node] = append(less.from[node], c)
			}
		}
	}
	less.prune()
	for i, b := range less.bodies {
		keys := make([]rowKey, len(b.cliques))
		for j, clique := range b.cliques {
			keys[j] = rowKey(clique) // a clique will do for all its rows
		}
		less.bodies[i] = body{id: b.id, keys: keys, work: b.work, claims: b.claims}
	}
	less.measure()
	less.findFalseness()
	return less
}
