package analysis

import (
	"cmp"
	"math"
	"slices"
	"time"

	"lookto/internal/coach"
	"lookto/ringing"
	"lookto/ringing/striking"
)

// Heard is a real band's ringing whose rows are already known.
type Heard struct {
	Title    string
	Rows     [][]ringing.Blow
	Scored   []striking.Blow // in order, each with its index in Rows
	Opening  int             // how many rows come before the first change
	Changes  int
	LeadEnds []int
}

// OfHeard lays out ringing that was heard in a recording, and keeps its numbering of the rows.
func OfHeard(h Heard) *Ringing {
	r := &Ringing{
		Title: h.Title, Stage: ringing.Stage(len(h.Rows[0])), Whole: SumsOf(h.Scored), LeadEnds: h.LeadEnds,
		blows: slices.Concat(h.Rows...), opening: h.Opening, numbered: h.Changes,
	}
	slices.SortStableFunc(r.blows, func(a, b ringing.Blow) int { return cmp.Compare(a.At, b.At) })
	for _, row := range h.Rows {
		r.starts = append(r.starts, row[0].At)
	}
	slices.Sort(r.starts)
	byBell := map[ringing.Bell][]striking.Blow{}
	for _, b := range h.Scored {
		byBell[b.Bell] = append(byBell[b.Bell], b)
	}
	for _, bell := range r.Stage.Rounds() {
		line := Bell{Bell: bell, Sums: SumsOf(byBell[bell])}
		for _, b := range byBell[bell] {
			line.Blows = append(line.Blows, Blow{Row: b.Row, Stroke: b.Stroke, Lateness: b.Error})
		}
		r.Bells = append(r.Bells, line)
	}
	return r
}

// SumsOf sums up the errors of some blows.
func SumsOf(blows []striking.Blow) Sums { return sumsOf(coach.HandOf(blows)) }

// RMS returns the error of all the blows in some rows, which is zero if none was scored.
func (r *Ringing) RMS(rows Span) time.Duration {
	var count, squares float64
	for _, bell := range r.Bells {
		for _, b := range bell.In(rows) {
			count, squares = count+1, squares+float64(b.Lateness)*float64(b.Lateness)
		}
	}
	return time.Duration(math.Sqrt(squares / max(count, 1)))
}
