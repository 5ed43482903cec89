package best

// A hop is a chunk, laid out for the loops that go through every one at every length.
type hop struct {
	from, steps int32
	cell        int32 // where it leads, in a table by step and then node that begins at the step of its start
	chunk       *chunk
}

// A hopList has a graph's chunks in the order of their nodes.
type hopList struct {
	hops     []hop
	firstHop []int32 // by node, and one more
	lastHops []hop   // those that end a part, which are not among the others
}

func (g *graph) listHops() {
	g.hops = make([]hop, 0, g.chunks)
	for node, chunks := range g.from {
		g.firstHop = append(g.firstHop, int32(len(g.hops)))
		for i, c := range chunks {
			h := hop{int32(node), c.steps, c.steps*int32(len(g.from)) + c.to, &chunks[i]}
			if c.to == home {
				g.lastHops = append(g.lastHops, h)
			} else {
				g.hops = append(g.hops, h)
			}
		}
	}
	g.firstHop = append(g.firstHop, int32(len(g.hops)))
}
