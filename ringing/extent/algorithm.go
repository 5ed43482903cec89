package extent

import (
	"iter"
	"slices"

	"lookto/ringing"
)

// An Algorithm is one way to generate an order. Its value is its name, such as
// "dijkstra". All the algorithms of an order give the same rows.
type Algorithm string

// Sweep is the fastest algorithm. It is at its best through [Order.Blocks].
const Sweep Algorithm = "sweep"

// A walk yields row, which is rounds, and then alters it into each other row
// in turn. It stops early if yield returns false.
type walk func(row ringing.Row, yield func(ringing.Row) bool)

type entry struct {
	name  Algorithm
	order Order
	walk  walk
}

// catalogue lists each order's default first.
func catalogue() []entry {
	return []entry{
		{Sweep, PlainChanges, sweep},
		{"insertion", PlainChanges, insertion},
		{"johnson", PlainChanges, johnson},
		{"even", PlainChanges, even},
		{"dijkstra", PlainChanges, dijkstra},
		{"knuth", PlainChanges, knuth},
		{"mobile", PlainChanges, mobile},
		{"loopless", PlainChanges, loopless},
		{"stateless", PlainChanges, stateless},
		{"next", Lexicographic, next},
		{"lexperm", Lexicographic, lexperm},
		{"unrolled", Woodall, unrolled},
		{"permall", Woodall, permall},
		{"iterative", Woodall, iterative},
		{"wells", Wells, wells},
		{"woodall-table", WoodallTable, table},
		{"heap", Heap, heap},
	}
}

// Algorithms returns the algorithms that generate o, with the default first.
func (o Order) Algorithms() []Algorithm {
	var names []Algorithm
	for _, entry := range catalogue() {
		if entry.order == o {
			names = append(names, entry.name)
		}
	}
	return names
}

// Rows yields all n! rows from rounds, or none if there is no such algorithm.
// The row is reused: the caller must not alter it, and must clone it to keep it.
func (a Algorithm) Rows(stage ringing.Stage) iter.Seq[ringing.Row] {
	return func(yield func(ringing.Row) bool) {
		entries := catalogue()
		if i := slices.IndexFunc(entries, func(e entry) bool { return e.name == a }); i >= 0 {
			entries[i].walk(stage.Rounds(), yield)
		}
	}
}

// perBell holds a number for each bell, under the bell's own number.
type perBell = [ringing.MaxStage + 2]int

// The directions in which a bell hunts, as steps along the row.
const (
	in  = -1 // towards the lead
	out = +1 // towards the back
)

func swap(row ringing.Row, i, j int) { row[i], row[j] = row[j], row[i] }

// passes reports whether the bell at i would meet a smaller one if it moved in
// that direction. In plain changes, no bell moves otherwise.
func passes(row ringing.Row, i, direction int) bool {
	j := i + direction
	return j >= 0 && j < len(row) && row[j] < row[i]
}
