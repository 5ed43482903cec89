package meet

import (
	"lookto/ringing"
	"lookto/ringing/extent"
)

// mostNumbered is the largest stage whose rows are few enough to list.
const mostNumbered = 6

// A numbering gives a number to every row of a small stage.
type numbering struct {
	rows    []row
	numbers map[row]int
}

func newNumbering(stage ringing.Stage) numbering {
	n := numbering{numbers: map[row]int{}}
	for r, more := stage.Rounds(), true; more; more = extent.Next(r) {
		n.numbers[rowOf(r)] = len(n.rows)
		n.rows = append(n.rows, rowOf(r))
	}
	return n
}

// A way is a move from one row, with rows known by number.
type way struct {
	ending ringing.Ending
	rows   []int
	end    int
}

// waysOf returns, for each row, the ways to ring st from it that the wishes allow.
func (f *frame) waysOf(st *step, n numbering) [][]way {
	ways, bells := make([][]way, len(n.rows)), len(f.first)
	for from, start := range n.rows {
		for _, m := range st.moves {
			end := start.then(m.end)
			w, allowed := way{ending: m.ending, end: n.numbers[end]}, f.keeps(f.keeper, st, end[:bells])
			for i, next := range m.rows {
				r := start.then(next)
				w.rows = append(w.rows, n.numbers[r])
				allowed = allowed && !f.avoids(st, i, r)
			}
			if allowed {
				ways[from] = append(ways[from], w)
			}
		}
	}
	return ways
}
