package walk

import (
	"math"
	"slices"

	"lookto/ringing"
)

// A Graph is the lead heads that a search may visit, and the calls between them.
type Graph struct {
	method  ringing.Method
	leads   [][endings]*lead
	length  int // of each lead
	nodes   []node
	index   map[nodeKey]nodeID
	into    [][]nodeID // for each node, those that lead to it
	partial bool       // whether there was too much to explore it all
	snaps   []snap
	ends    [][]nodeID // by their order, the nodes that could be part ends
}

type nodeID int32

const (
	start  nodeID = 0 // rounds
	noNode nodeID = -1
)

type node struct {
	row   ringing.Row
	point int
	depth int // the fewest leads from rounds
	next  [endings]nodeID
}

type nodeKey struct {
	row   [ringing.MaxStage]ringing.Bell
	point int
}

func keyOf(row ringing.Row, point int) nodeKey {
	key := nodeKey{point: point}
	copy(key.row[:], row)
	return key
}

// A snap is rounds inside a lead.
type snap struct {
	from    nodeID
	ending  ringing.Ending
	changes int
}

const (
	// How many nodes are explored each way from rounds. The usual number covers
	// Major. On many bells, a short touch can need calls that lie further out.
	usualNodes, wideNodes = 20_000, 120_000

	// MostParts is the most that a block may have.
	MostParts = 15
)

// NewGraph explores outwards from rounds. The bells from fixed up keep to the
// places that they have together in the plain course. A wide graph goes further.
func NewGraph(m ringing.Method, fixed ringing.Bell, singles, wide bool) *Graph {
	mostNodes := usualNodes
	if wide {
		mostNodes = wideNodes
	}
	g := &Graph{method: m, leads: leadsOf(m), length: len(m.Notation) / len(m.Calls), index: map[nodeKey]nodeID{}}
	allowed := g.rule(fixed, singles)
	g.add(node{row: m.Stage().Rounds()})
	for id := 0; id < len(g.nodes) && len(g.nodes) < mostNodes; id++ {
		for e, l := range g.leads[g.nodes[id].point] {
			if l != nil && allowed(g.nodes[id], ringing.Ending(e)) {
				g.add(g.after(g.nodes[id], l))
			}
		}
	}
	g.findPartEnds(fixed)
	g.partial = len(g.nodes) >= mostNodes
	if g.partial {
		g.exploreBackwards(allowed, mostNodes)
	}
	g.link(allowed)
	g.findSnaps()
	return g
}

// exploreBackwards adds the ways home, when there is too much to explore it all.
func (g *Graph) exploreBackwards(allowed func(node, ringing.Ending) bool, mostNodes int) {
	for queue, n := []node{g.nodes[start]}, 0; len(queue) > 0 && n < mostNodes; queue = queue[1:] {
		point := (queue[0].point + len(g.leads) - 1) % len(g.leads)
		for e, l := range g.leads[point] {
			if l == nil {
				continue
			}
			if before := (node{row: queue[0].row.Then(l.end.Inverse()), point: point}); allowed(before, ringing.Ending(e)) {
				g.add(before)
				queue, n = append(queue, before), n+1
			}
		}
	}
}

func (g *Graph) after(from node, l *lead) node {
	return node{row: from.row.Then(l.end), point: (from.point + 1) % len(g.leads), depth: from.depth + 1}
}

func (g *Graph) add(n node) {
	key := keyOf(n.row, n.point)
	if _, known := g.index[key]; !known {
		g.index[key], g.nodes = nodeID(len(g.nodes)), append(g.nodes, n)
	}
}

func (g *Graph) link(allowed func(node, ringing.Ending) bool) {
	g.into = make([][]nodeID, len(g.nodes))
	for id := range g.nodes {
		from := &g.nodes[id]
		for e, l := range g.leads[from.point] {
			from.next[e] = noNode
			if l == nil || !allowed(*from, ringing.Ending(e)) {
				continue
			}
			after := g.after(*from, l)
			if to, known := g.index[keyOf(after.row, after.point)]; known {
				from.next[e], g.into[to] = to, append(g.into[to], nodeID(id))
			}
		}
	}
}

// findSnaps works back from rounds to each lead head that would have it inside its lead.
func (g *Graph) findSnaps() {
	for point, leads := range g.leads {
		for e, l := range leads {
			if l == nil {
				continue
			}
			l.rows(g.nodes[start].row, func(i int, row ringing.Row) bool {
				from, known := g.index[keyOf(row.Inverse(), point)]
				isLeadHead := i == g.length-1 && point == len(g.leads)-1
				if known && !isLeadHead && g.nodes[from].next[e] != noNode && (e == int(ringing.Plain) || i >= l.callAt) {
					g.snaps = append(g.snaps, snap{from, ringing.Ending(e), i + 1})
				}
				return true
			})
		}
	}
}

func (g *Graph) findPartEnds(fixed ringing.Bell) {
	g.ends = make([][]nodeID, MostParts+1)
	for id, n := range g.nodes {
		home := n.point == 0
		for i := int(fixed) - 1; i < len(n.row); i++ {
			home = home && n.row[i] == ringing.Bell(i+1)
		}
		if !home {
			continue
		}
		if parts := n.row.Order(); parts <= MostParts {
			g.ends[parts] = append(g.ends[parts], nodeID(id))
		}
	}
}

// leadsTo returns the fewest leads from each node to any of goals.
func (g *Graph) leadsTo(goals []nodeID) []int32 {
	leads := slices.Repeat([]int32{math.MaxInt32}, len(g.nodes))
	queue := slices.Clone(goals)
	for _, goal := range goals {
		leads[goal] = 0
	}
	for ; len(queue) > 0; queue = queue[1:] {
		for _, from := range g.into[queue[0]] {
			if leads[from] == math.MaxInt32 {
				leads[from], queue = leads[queue[0]]+1, append(queue, from)
			}
		}
	}
	return leads
}

// Size returns how many lead heads g has.
func (g *Graph) Size() int { return len(g.nodes) }

// PartEnds returns those that give so many parts, and are near enough for a
// block of at most so many changes. The nearest come first.
func (g *Graph) PartEnds(parts, mostChanges int) (ends []ringing.Row) {
	for _, id := range g.ends[parts] {
		if g.nodes[id].depth*g.length*parts > mostChanges {
			break
		}
		ends = append(ends, g.nodes[id].row)
	}
	return ends
}

// Reach returns how many different rows the calls can reach. It is false if there was too much to explore.
func (g *Graph) Reach() (int, bool) {
	if g.partial {
		return 0, false
	}
	rows := map[nodeKey]bool{}
	for _, n := range g.nodes {
		for e, to := range n.next {
			if to != noNode {
				g.leads[n.point][e].rows(n.row, func(_ int, row ringing.Row) bool {
					rows[keyOf(row, 0)] = true
					return true
				})
			}
		}
	}
	return len(rows), true
}
