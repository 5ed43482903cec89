package identify

import (
	"slices"
	"strconv"

	"lookto/internal/what"
	"lookto/ringing"
)

// A graph holds every way in which some methods could be called and spliced.
type graph struct {
	methods  []ringing.Method // none in call changes
	isCalled bool             // it is of call changes
	stage    ringing.Stage
	starts   []edge  // from rounds
	entries  []*node // every change at which ringing can be picked up
}

// A node is one change.
type node struct {
	change ringing.Change
	swaps  pairs
	method int
	index  int            // in the lead
	ending ringing.Ending // of the call that it is part of
	mark   ringing.Mark   // of the row that it leads to
	next   []edge
}

type edge struct {
	to   *node
	cost cost
}

// graphOf splices the methods at their lead ends, if there are several.
func graphOf(methods ...ringing.Method) *graph {
	g := &graph{methods: methods, stage: methods[0].Stage()}
	ways := make([][][]edge, len(methods)) // by method and change, the ways to ring it
	var exits []exit
	for i := range methods {
		ways[i], exits = g.addMethod(i, exits)
	}
	for _, e := range exits {
		own := ways[e.from.method]
		e.from.next = own[e.index%len(own)]
		if e.index != len(own) || len(methods) == 1 {
			continue
		}
		e.from.next = slices.Clone(e.from.next)
		for i, other := range ways {
			if i != e.from.method {
				e.from.next = append(e.from.next, dearer(other[0], 0.5+oneOf(len(methods)))...)
			}
		}
	}
	for _, lead := range ways {
		g.starts = append(g.starts, lead[0]...)
		for _, later := range lead[1:] {
			g.starts = append(g.starts, dearer(later, oddStart)...)
		}
	}
	for _, start := range g.starts {
		g.entries = append(g.entries, start.to)
	}
	return g
}

// An exit is a node that is followed by the change of the lead with some index.
type exit struct {
	from  *node
	index int
}

func (g *graph) addMethod(which int, exits []exit) ([][]edge, []exit) {
	m := g.methods[which]
	marks, ways := plainMarks(m), make([][]edge, len(m.Notation))
	add := func(changes ringing.Notation, start int, ending ringing.Ending, c cost) *node {
		nodes := make([]node, len(changes))
		for i, change := range changes {
			index := (start + i) % len(ways)
			nodes[i] = node{change: change, swaps: pairsOf(change, g.stage), method: which, index: index, ending: ending, mark: marks[index]}
			if i > 0 {
				nodes[i-1].next = []edge{{to: &nodes[i]}}
			}
		}
		ways[start] = append(ways[start], edge{&nodes[0], c})
		exits = append(exits, exit{&nodes[len(nodes)-1], start + len(changes)})
		return &nodes[0]
	}
	for i := range m.Notation {
		add(m.Notation[i:i+1], i, ringing.Plain, 0)
	}
	for point, at := range m.Calls {
		for _, ending := range m.Endings() {
			if call, ok := m.CallAt(point, ending); ok {
				add(call.Changes, call.Start()-1, ending, costOfCall(ending)).mark.Call = call.Said
				ways[at.End-1][0].cost = plainLead
			}
		}
	}
	return ways, exits
}

func costOfCall(e ringing.Ending) cost {
	switch e {
	case ringing.Bobbed:
		return bob
	case ringing.Singled:
		return single
	}
	return rareCall
}

func dearer(edges []edge, by cost) []edge {
	edges = slices.Clone(edges)
	for i := range edges {
		edges[i].cost += by
	}
	return edges
}

// plainMarks returns the mark of the row after each change of a plain lead.
func plainMarks(m ringing.Method) []ringing.Mark {
	marks := make([]ringing.Mark, 0, len(m.Notation)+1)
	course, err := ringing.Composition{Methods: []ringing.Method{m}}.Touch()
	if err != nil { // its course is past the limit, so it goes unruled
		return marks[:len(m.Notation)]
	}
	for _, mark := range ringing.Rows(course) {
		marks = append(marks, mark)
		if len(marks) > len(m.Notation) {
			break
		}
	}
	return marks[1:]
}

// plainChangesOn has so many of the first plain changes, with each whole hunt. A node's method is that bell.
func plainChangesOn(stage ringing.Stage, changes int) *graph {
	g := &graph{stage: stage}
	for _, bell := range stage.Rounds() {
		hunts, err := what.ParseHunts(strconv.Itoa(int(bell)), stage)
		if err != nil {
			continue
		}
		ways, before, left := &g.starts, ringing.Row(nil), changes
		for row := range ringing.Rows(hunts.Sequence()) {
			if before != nil {
				n := &node{change: before.ChangeTo(row), swaps: pairsBetween(before, row), method: int(bell)}
				*ways, ways = append(*ways, edge{to: n}), &n.next
			}
			before, left = append(before[:0], row...), left-1
			if left == 0 {
				break
			}
		}
	}
	return g
}

// callChangesOn lets one pair or two change over at any row, if the row before has been rung twice.
func callChangesOn(stage ringing.Stage) *graph {
	rounds := stage.Rounds()
	hold := &node{change: rounds.ChangeTo(rounds)}
	g := &graph{isCalled: true, stage: stage, entries: []*node{hold}}
	add := func(places ...int) {
		row := stage.Rounds()
		for _, i := range places {
			row[i], row[i+1] = row[i+1], row[i]
		}
		call := &node{change: rounds.ChangeTo(row), swaps: pairsBetween(rounds, row), next: []edge{{to: hold}}}
		g.starts = append(g.starts, edge{call, cost(len(places)) * (callChange + oneOf(len(row)-1))})
	}
	for first := range len(rounds) - 1 {
		add(first)
		for second := first + 2; second < len(rounds)-1; second++ {
			add(first, second)
		}
	}
	// Holding costs a little, so that the closing rounds are not taken for part of the touch.
	hold.next = append([]edge{{hold, 0.05}}, g.starts...)
	return g
}
