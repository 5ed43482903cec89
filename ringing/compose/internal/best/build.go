package best

import (
	"context"
	"slices"

	"lookto/ringing"
)

// The limits on a graph, which keep it to some tens of megabytes.
const (
	maxBodies = 16_000
	maxRows   = 1_000_000  // in all its bodies
	maxCells  = 12_000_000 // its chunks, times the lengths that each may be rung at
)

// A size is how large a graph may grow.
type size struct {
	building effort
	cells    int // see maxCells
}

const anyMethod = -1

// A node is a point at which a chunk starts.
type node struct {
	row ringing.Row
	nodeKey
}

type nodeKey struct {
	key    rowKey
	point  int
	skip   int
	stroke ringing.Stroke // of the next row
	method int            // that must be rung next, or anyMethod
}

// A builder makes a graph, outwards from the start by the fewest calls.
type builder struct {
	*problem
	plan
	graph  *graph
	duties *duties
	nodes  []node
	index  map[nodeKey]int32
	leads  map[[3]int][]lead // by method, point and skip

	distance  []int   // by node: the fewest changes known to reach it
	near, far []int32 // the nodes still to follow: reached by a plain lead, and by a call
	rows      int
	spare     ringing.Row
}

// build returns the graph for a plan, and the work that making it took.
func (p *problem) build(ctx context.Context, pl plan, d *duties, most size) (*graph, effort) {
	parts, length := len(pl.group), len(p.Methods[0].Notation)/len(p.Methods[0].Calls)
	g := &graph{parts: parts, whole: true, skip: p.Offset % length}
	g.least, g.most = (max(p.Min, 1)+parts-1)/parts+g.skip, p.Max/parts+g.skip
	b := &builder{problem: p, plan: pl, graph: g, duties: d, index: map[nodeKey]int32{}, leads: map[[3]int][]lead{}, spare: slices.Clone(p.First)}
	start := node{p.First, nodeKey{pl.group.key(p.First), p.Offset / length, g.skip, p.GoAt, anyMethod}}
	if p.Offset > 0 {
		start.method = 0
	}
	b.approach(b.reach(start), 0, ringing.Plain)
	mostBodies := min(maxBodies, most.cells/3/(g.most/p.shortestLead()+1))
	for len(b.near)+len(b.far) > 0 {
		if len(g.bodies) > mostBodies || b.rows > maxRows || b.spent() > most.building || ctx.Err() != nil {
			g.whole = false
			break
		}
		queue := &b.near
		if len(b.near) == 0 {
			queue = &b.far
		}
		next := (*queue)[0]
		*queue = (*queue)[1:]
		b.follow(next)
	}
	g.prune()
	for i := range g.bodies {
		g.bodies[i].id = int32(i)
	}
	g.measure()
	g.findFalseness()
	return g, b.spent() + effort(4*g.clashes)
}

// spent returns the work of making a graph with as much as b has now.
func (b *builder) spent() effort {
	return effort(b.rows*(150+(30+5*len(b.First))*len(b.group)) + 4000*len(b.nodes) + 100_000)
}

// reach returns the index of a node, adding it if it is new.
func (b *builder) reach(n node) int32 {
	i, ok := b.index[n.nodeKey]
	if !ok {
		i = int32(len(b.nodes))
		b.index[n.nodeKey], b.nodes = i, append(b.nodes, n)
		b.graph.from, b.distance = append(b.graph.from, nil), append(b.distance, b.graph.most)
	}
	return i
}

// approach notes a way to a node. It is followed once there is time to go on from it.
func (b *builder) approach(to int32, distance int, by ringing.Ending) {
	if to == home || distance >= b.distance[to] {
		return
	}
	switch {
	case b.distance[to] < b.graph.most: // it is in hand already
	case by == ringing.Plain:
		b.near = append(b.near, to)
	default:
		b.far = append(b.far, to)
	}
	b.distance[to] = distance
	for _, c := range b.graph.from[to] {
		b.approach(c.to, distance+int(c.changes), c.last.Ending)
	}
}

func (b *builder) leadsFrom(n node, method int) []lead {
	key := [3]int{method, n.point, n.skip}
	if b.leads[key] == nil {
		leads, all := b.leadsOf(method, n.point, n.skip)
		b.leads[key], b.graph.whole = leads, b.graph.whole && all
	}
	return b.leads[key]
}

// follow adds the chunks that start at a node.
func (b *builder) follow(from int32) {
	for method := range b.Methods {
		if at := b.nodes[from]; at.method == anyMethod || at.method == method {
			b.followMethod(from, method)
		}
	}
}

// followMethod rings plain leads until there is a choice, and adds a chunk for each way on.
func (b *builder) followMethod(from int32, method int) {
	at := b.nodes[from]
	sofar := passage{changes: at.skip}
	for sofar.changes <= b.graph.most {
		leads := b.leadsFrom(at, method)
		ways := b.waysOn(at, sofar, leads)
		if len(ways) != 1 || ways[0].Ending != ringing.Plain || ways[0].home || b.splicesAtLeads() {
			b.addChunks(from, ways)
			return
		}
		at, sofar = ways[0].to, ways[0].passage
		if at.key == b.nodes[from].key {
			return // a whole course with no way out
		}
	}
}

func (b *builder) addChunks(from int32, ways []way) {
	g, shared := b.graph, int32(-1)
	for _, w := range ways {
		c := chunk{score: w.score, body: shared, changes: int32(w.changes), leads: int32(len(w.heads)), last: w.Lead, to: home}
		if !w.shares || shared < 0 {
			if repeats(w.keys) {
				continue
			}
			c.body, b.rows = int32(len(g.bodies)), b.rows+len(w.keys)
			work := b.duties.doneBy(int(w.Method), w.wholeLeads())
			g.bodies = append(g.bodies, body{keys: w.keys, work: work, claims: b.duties.claimsOf(int(w.Method), w.changes, work)})
		}
		if w.shares {
			shared = c.body
		}
		target := b.First
		if !w.home {
			c.to = b.reach(w.to)
			target = b.nodes[c.to].row
		}
		c.turn = int32(b.group.turn(target, w.to.row))
		g.from[from] = append(g.from[from], c)
		b.approach(c.to, b.distance[from]+w.changes, w.Ending)
	}
}

func repeats(keys []rowKey) bool {
	sorted := slices.Clone(keys)
	slices.Sort(sorted)
	return len(slices.Compact(sorted)) < len(keys)
}
