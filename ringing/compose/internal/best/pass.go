package best

import (
	"context"
	"slices"
)

// A pass is one beam search of a graph. It takes each length in turn, and goes
// on from the most promising starts of that length. If it never lacked room for
// one that could beat par, it has looked at every touch that matters.
type pass struct {
	*outlook
	sifter
	problem  *problem
	duties   *duties
	temper   temper
	bounded  bool // whether par is the score of a touch in hand, which must be beaten
	approach int  // the changes before home that must be kept open

	waiting []shortlist // by step
	trail   [][]link    // by step: how each kept start was reached
	states  [][]uint64  // by step, for those within a span of now: see [pass.state]
	words   int         // in a state
	found   leaders
	spent   effort
}

// A result is what a pass or a rework has done.
type result struct {
	found     []touch // the best first
	spent     effort
	exhausted bool
}

func (p *problem) newPass(o *outlook, d *duties, width int, t temper) *pass {
	return &pass{
		outlook: o, sifter: sifter{width: max(width, 1), byRoute: len(p.Methods) > 1}, problem: p, duties: d, temper: t,
		approach: homewardLeads * p.shortestLead(), found: leaders{room: p.room()},
	}
}

// A temper is how a pass differs from the others of its width.
type temper struct {
	seed    uint64
	noise   float64 // the most that chance adds to a promise, in the scale of a unit's score
	urgency float64 // how much a debt counts against a start
}

func temperOf(seed uint64) temper {
	return temper{seed: seed, noise: []float64{0.01, 0.5}[seed&1], urgency: []float64{0.25, 0.7, 2, 8}[seed>>1&3]}
}

// A link is the last chunk of a start, and the start that it follows.
type link struct{ parent, node, chunk int32 }

// A start is a candidate that has been kept.
type start struct {
	index  int32
	step   int
	node   int32
	gain   float64
	state  []uint64
	ledger []uint64
	rung   []uint64
}

// The words of a state. After them come a ledger of duties, and then a bit for
// each body that can no longer be rung.
const (
	hashWord   = iota // of the bodies rung, in any order
	routeWord         // likewise of the nodes passed
	turnWord          // how many parts on from the row of its node it is
	methodWord        // the first method, if the last must match it
	ledgerWord
)

func stateWords(g *graph, d *duties) int { return ledgerWord + d.words() + wordsFor(len(g.bodies)) }

// widest returns the width at which a pass takes about 100 MB.
func widest(g *graph, d *duties) int {
	const candidateSize, linkSize = 40, 12
	return 100 << 20 / ((g.span+1)*(8*stateWords(g, d)+3*candidateSize) + g.steps()*linkSize)
}

func (p *pass) run(ctx context.Context) result {
	steps := p.steps()
	p.words = stateWords(p.graph, p.duties)
	p.waiting, p.trail, p.states = slices.Repeat([]shortlist{{floor: hopeless}}, steps), make([][]link, steps), make([][]uint64, steps)
	p.states[0] = make([]uint64, p.words)
	p.goOn(p.startAt(0, 0, 0, 0))
	for step := 1; step < steps; step++ {
		if ctx.Err() != nil || p.problem.IsOvertime() {
			p.dropped = true
			break
		}
		p.take(step)
	}
	return result{p.found.touches, p.spent, !p.dropped}
}

func (p *pass) state(step int, index int32) []uint64 {
	return p.states[step][int(index)*p.words:][:p.words]
}

func (p *pass) startAt(step int, index, node int32, gain float64) start {
	state, bodies := p.state(step, index), ledgerWord+p.duties.words()
	return start{index: index, step: step, node: node, gain: gain, state: state, ledger: state[ledgerWord:bodies], rung: state[bodies:]}
}
