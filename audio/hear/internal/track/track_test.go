package track

import (
	"slices"
	"testing"

	"lookto/ringing"
)

// evidenceOf returns a peak for each blow, in the traces of both strokes.
func evidenceOf(rows []Row) *Evidence {
	e := &Evidence{Hop: 0.02}
	for stroke := range e.Traces {
		for bell := range rows[0].Times {
			levels := make([]float32, 1000)
			for _, row := range rows {
				at := int(row.Times[bell]/e.Hop + 0.5)
				levels[at-1], levels[at], levels[at+1] = 0.6*row.Heard[bell], row.Heard[bell], 0.6*row.Heard[bell]
			}
			e.Traces[stroke] = append(e.Traces[stroke], Trace{Levels: levels, Weight: 12})
		}
	}
	return e
}

func TestNoBlowServesForTwoRows(t *testing.T) {
	const bells, interval = 12, 0.2
	var rows []Row
	for i := range 4 {
		row := Row{Stroke: ringing.Stroke(i % 2), Heard: slices.Repeat([]float32{1.3}, bells)}
		for place := range bells {
			row.Times = append(row.Times, 5+float64(i*bells+i/2+place)*interval)
		}
		rows = append(rows, row)
	}
	// The first row is early, and its treble unheard, so the treble's next blow would make a neat end to it.
	rows[0].Heard[0] = 0
	for bell := range bells {
		rows[0].Times[bell] -= 0.6 * interval
	}
	course := evidenceOf(rows).Follow(rows[3], Pace{interval, 1}, Backward)
	if len(course.Rows) != len(rows) || course.End != Stood {
		t.Fatalf("%d rows, ending in %d", len(course.Rows), course.End)
	}
	if first := course.Rows[3]; first.Times[0] > rows[1].Times[0]-0.1 || !first.IsDoubtful(0) {
		t.Errorf("the first row is at %.2f, and doubtful is %v", first.Times, first.IsDoubtful(0))
	}
}
