package best

import (
	"math"
	"slices"
)

var hopeless = math.Inf(-1)

// An outlook says how much a touch can still gain from each node at each
// length. Gains are counted above par, a score per change, so that touches of
// different lengths compare.
//
// It comes from the best paths home with falseness ignored. Left at that, they
// would ring the most musical course over and over. So each clique has a price,
// which a path pays whenever it rings one of its bodies, and is given the price
// of every clique to spend. A true touch pays no price twice, so it can gain no
// more than the outlook says, whatever the prices are. The duties of spliced
// are priced in the same way. This is Lagrangian
// relaxation: see Fisher, "The Lagrangian Relaxation Method for Solving Integer
// Programming Problems", Management Science 27 (1981).
type outlook struct {
	*graph
	par   float64
	limit []float64 // how much of each thing with a price a touch may use: the cliques, and then the quotas
	price []float64
	toll  []float64  // by body: the price of all that it uses
	purse float64    // the price of all that may be used
	ahead []prospect // by step and then node
	scale float64    // how much the score of a change varies from chunk to chunk
}

// A prospect is what lies ahead of a node.
type prospect struct {
	most float64 // that any path gains
	hope float64 // more than that, the more good paths there are, since some will be false
}

func newOutlook(g *graph, d *duties) *outlook {
	limit := append(slices.Repeat([]float64{1}, g.cliques), d.quotas()...)
	o := &outlook{
		graph: g, limit: limit, price: make([]float64, len(limit)),
		toll: make([]float64, len(g.bodies)), ahead: make([]prospect, len(g.from)*g.steps()),
	}
	var sum, squares float64
	for _, chunks := range g.from {
		for _, c := range chunks {
			each := c.score / float64(c.changes)
			sum, squares = sum+each, squares+each*each
		}
	}
	mean := sum / float64(max(g.chunks, 1))
	o.scale = math.Sqrt(max(squares/float64(max(g.chunks, 1))-mean*mean, 1e-6))
	o.par = mean / float64(g.parts)
	return o
}

// bound returns the most by which any touch can beat par.
func (o *outlook) bound() float64 { return o.ahead[0].most + o.purse }

// atHome returns what ending the part after some changes adds to its gain.
func (o *outlook) atHome(changes int) float64 {
	if changes < o.least || changes > o.most {
		return hopeless
	}
	return -o.par * float64((changes-o.skip)*o.parts)
}

// via returns the prospect of ringing c at some step.
func (o *outlook) via(c *chunk, step, steps int) prospect {
	gain := c.score - o.toll[c.body]
	if c.to == home {
		gain += o.atHome(step*o.unit + int(c.changes))
		return prospect{gain, gain}
	}
	if step+int(c.steps) >= steps {
		return prospect{hopeless, hopeless}
	}
	ahead := o.ahead[(step+int(c.steps))*len(o.from)+int(c.to)]
	return prospect{gain + ahead.most, gain + ahead.hope}
}

func (o *outlook) addUpTolls() {
	o.purse = 0
	for i, price := range o.price {
		o.purse += price * o.limit[i]
	}
	for i, b := range o.bodies {
		toll := 0.0
		for _, clique := range b.cliques {
			toll += o.price[clique]
		}
		for _, c := range b.claims {
			toll += o.price[o.cliques+c.quota] * c.amount
		}
		o.toll[i] = toll
	}
}

// update works out the most that can be gained, from par and the tolls.
func (o *outlook) update() {
	nodes, gains := len(o.from), make([]float64, len(o.hops))
	for i, h := range o.hops {
		gains[i] = h.chunk.score - o.toll[h.chunk.body]
	}
	for step := o.steps() - 1; step >= 0; step-- {
		later := o.ahead[step*nodes:]
		for node := range nodes {
			most := hopeless
			for i := o.firstHop[node]; i < o.firstHop[node+1]; i++ {
				if cell := int(o.hops[i].cell); cell < len(later) && gains[i]+later[cell].most > most {
					most = gains[i] + later[cell].most
				}
			}
			later[node] = prospect{most, most}
		}
		for _, h := range o.lastHops {
			if end := o.via(h.chunk, step, o.steps()); end.most > later[h.from].most {
				later[h.from] = end
			}
		}
	}
}
