package ear

import (
	"lookto/audio/hear/internal/matrix"
	"lookto/audio/hear/internal/partials"
	"lookto/audio/hear/internal/track"
	"lookto/ringing"
)

// A tally sums the features at the blows of each bell at each stroke.
type tally struct {
	sums matrix.Matrix // with a row for each bell and stroke
	rows [2]float32    // how many there are at each stroke, faint ones counting for less
}

func (e *Ear) newTally() tally { return tally{sums: matrix.New(2*e.bells, e.features.Columns)} }

func (t *tally) add(features partials.Features, row track.Row) {
	weight := row.Clarity() * row.Clarity()
	t.rows[row.Stroke] += weight
	for bell, at := range row.Times {
		place := (at - features.Start) / partials.Hop
		if frame := int(place); place >= 0 && frame+1 < features.Rows {
			sums, past := t.sums.Row(column(bell, row.Stroke)), float32(place-float64(frame))
			matrix.AddScaled(sums, features.Row(frame), weight*(1-past))
			matrix.AddScaled(sums, features.Row(frame+1), weight*past)
		}
	}
}

func (t *tally) merge(other tally) {
	t.rows[0], t.rows[1] = t.rows[0]+other.rows[0], t.rows[1]+other.rows[1]
	for i := range t.sums.Rows {
		matrix.AddScaled(t.sums.Row(i), other.sums.Row(i), 1)
	}
}

// means returns the features of a usual blow, with a column for each bell and stroke.
//
// A bell faces the other way at the other stroke, so each stroke leans on the
// other only as far as it must. Most partials are not a bell's own, and their
// means are only noise, so those that show no onset are left out.
func (t *tally) means() matrix.Matrix {
	means, rows := matrix.New(t.sums.Columns, t.sums.Rows), t.rows[0]+t.rows[1]+1e-6
	noise := 1.5 / rows
	for bell := range t.sums.Rows / 2 {
		sums := [2][]float32{t.sums.Row(column(bell, 0)), t.sums.Row(column(bell, 1))}
		for first := 0; first+partials.Each <= t.sums.Columns; first += partials.Each {
			onset := max(0, partials.Onset(sums[0][first:])+partials.Onset(sums[1][first:])) / rows
			power := onset * onset
			trust := power * power / (power*power + noise*noise)
			for stroke := range sums {
				own := 0.7 / (t.rows[stroke] + 4)
				both := (1 - own*t.rows[stroke]) / rows
				for f := first; f < first+partials.Each; f++ {
					means.Row(f)[column(bell, ringing.Stroke(stroke))] = trust * (own*sums[stroke][f] + both*(sums[0][f]+sums[1][f]))
				}
			}
		}
	}
	return means
}
