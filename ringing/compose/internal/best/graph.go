package best

import (
	"cmp"
	"math"
	"slices"

	"lookto/ringing"
)

// A graph holds every way on from each point at which a composer has a choice.
// Rows that differ only by a part head count as one, so a path is one part.
type graph struct {
	parts    int
	from     [][]chunk // by node; every touch starts from node 0
	bodies   []body
	chunks   int
	rows     int // different ones; in a piece of a graph, cliques stand for them
	cliques  int
	arrivals [][]arrival
	hopList
	whole bool // whether nothing was left out to keep it small

	// What its falseness takes to work with: bodies in cliques, and pairs of them.
	memberships, clashes int

	skip        int // the changes of the first lead that are not rung, which lengths here include
	least, most int // the changes in a part
	lead        int // the changes in the longest lead
	unit        int // divides the length of every chunk that does not end a part
	span        int // the units in the longest of those
}

// home is where a chunk leads if it ends the part.
const home = -1

// A chunk is some plain leads of one method, and then a lead that may be called.
type chunk struct {
	score   float64 // its music in all the parts, less its calls
	to      int32
	body    int32
	changes int32
	steps   int32 // changes, in the graph's units
	turn    int32 // how many parts on from the row of its node it ends
	leads   int32
	last    ringing.Lead
}

// A body is the rows of a chunk, without the one that it leads to. Chunks that
// differ only in their last change share one.
type body struct {
	id      int32    // its index in the whole graph, of which this may be a piece
	keys    []rowKey // dropped once falseness is worked out
	false   mask     // the bodies that share a row with it, and itself
	cliques []int32
	claims  []claim
	work    mask // see [duties]
}

// steps returns how many different lengths a part can have before its last chunk.
func (g *graph) steps() int { return g.most/g.unit + 1 }

// prune drops each chunk that is in no part short enough, and the bodies that leaves unused.
func (g *graph) prune() {
	out, back := g.distances()
	renumbered := map[int32]int32{}
	var bodies []body
	for node, chunks := range g.from {
		chunks = slices.DeleteFunc(chunks, func(c chunk) bool { return out[node]+int(c.changes)+back[c.to+1] > g.most })
		for i, c := range chunks {
			if _, ok := renumbered[c.body]; !ok {
				renumbered[c.body] = int32(len(bodies))
				bodies = append(bodies, g.bodies[c.body])
			}
			chunks[i].body = renumbered[c.body]
		}
		g.from[node] = chunks
	}
	g.bodies = bodies
	g.dropDeadEnds()
}

// dropDeadEnds renumbers the nodes, without those from which no chunk starts.
func (g *graph) dropDeadEnds() {
	renumbered, live := make([]int32, len(g.from)), [][]chunk{g.from[0]}
	for node, chunks := range g.from {
		if node > 0 && len(chunks) > 0 {
			renumbered[node], live = int32(len(live)), append(live, chunks)
		}
	}
	for _, chunks := range live {
		for i, c := range chunks {
			if c.to != home {
				chunks[i].to = renumbered[c.to]
			}
		}
	}
	g.from = live
}

// distances returns the fewest changes from the start to each node, and from
// each home. The second is indexed by node+1, so that home is in it.
func (g *graph) distances() (out, back []int) {
	const far = math.MaxInt32 / 4
	out, back = slices.Repeat([]int{far}, len(g.from)), slices.Repeat([]int{far}, len(g.from)+1)
	out[0], back[home+1] = 0, 0
	for settled := false; !settled; {
		settled = true
		for node, chunks := range g.from {
			for _, c := range chunks {
				if c.to != home && out[node]+int(c.changes) < out[c.to] {
					out[c.to], settled = out[node]+int(c.changes), false
				}
				if back[c.to+1]+int(c.changes) < back[node+1] {
					back[node+1], settled = back[c.to+1]+int(c.changes), false
				}
			}
		}
	}
	return out, back
}

// measure works out the unit of length, and what depends on it.
func (g *graph) measure() {
	g.findArrivals()
	for _, chunks := range g.from {
		g.chunks += len(chunks)
		for _, c := range chunks {
			g.lead = max(g.lead, int(c.changes/c.leads))
			if c.to != home {
				g.unit = gcd(g.unit, int(c.changes))
			}
		}
	}
	g.unit = cmp.Or(g.unit, g.most+1)
	for _, chunks := range g.from {
		for i, c := range chunks {
			if c.to != home {
				chunks[i].steps = c.changes / int32(g.unit)
				g.span = max(g.span, int(chunks[i].steps))
			}
		}
	}
	g.listHops()
}
