package striking

import (
	"math"
	"slices"

	"lookto/internal/median"
	"lookto/ringing"
)

// findStrokes gives each row its stroke. Strokes alternate, but the count may
// be lost at a pause or among doubtful rows, so the handstroke gap is consulted
// afresh after each.
func findStrokes(rows []*row) {
	setStrokes(rows, likelyStart(rows))
	pause := 1 + 2*median.InPlace(leads(rows)) + longestSlip // the median lead is half the gap
	pause += 2 * float64(rows[0].unrecorded)
	start, settled := 0, false
	var shift ringing.Stroke
	lost := func(a, b *row) bool { return a.doubtful && !b.doubtful || b.silence(a.last(), b.first()) > pause }
	for run := range runs(rows, lost) {
		start += len(run)
		setStrokes(run, run[0].stroke^shift)
		stroke, sure := startByGap(run)
		if sure && stroke != run[0].stroke {
			shift = shift.Next()
			if !settled {
				run = rows[:start] // the rows before had nothing to go by
			}
			setStrokes(run, run[0].stroke.Next())
		}
		settled = settled || sure
	}
}

func setStrokes(rows []*row, stroke ringing.Stroke) {
	for _, r := range rows {
		r.stroke, stroke = stroke, stroke.Next()
	}
}

// leads returns the silences before rows, in intervals.
func leads(rows []*row) []float64 {
	var silences []float64
	for i := 1; i < len(rows); i++ {
		silences = append(silences, rows[i].silence(rows[i-1].last(), rows[i].first()))
	}
	return silences
}

// roughGap returns how much longer the silence is before a handstroke than
// before a backstroke, in intervals, and from how many rows it judged.
func roughGap(rows []*row) (gap float64, count int) {
	var silences [2][]float64
	for i, silence := range leads(rows) {
		if r := rows[i+1]; r.missing+rows[i].missing == 0 {
			silences[r.stroke] = append(silences[r.stroke], silence)
			count++
		}
	}
	usual := median.InPlace[float64]
	if rows[0].unrecorded > 0 {
		usual = middleMean // some leads are whole beats longer, and a median would jump between the two kinds
	}
	return usual(silences[ringing.Handstroke]) - usual(silences[ringing.Backstroke]), count
}

// startByGap returns the stroke of the first row, and whether the gap is plain
// enough to be sure of it.
func startByGap(rows []*row) (stroke ringing.Stroke, sure bool) {
	gap, count := roughGap(rows)
	stroke = rows[0].stroke
	if gap < 0 {
		stroke = stroke.Next()
	}
	return stroke, count >= 2 && math.Abs(gap) > 0.15+0.7/math.Sqrt(float64(count))
}

// likelyStart returns the stroke of the first row for a band that leaves no
// gap: by the record's own marks if it has any, or else so that the first row
// after the opening rounds is a handstroke.
func likelyStart(rows []*row) ringing.Stroke {
	var votes [2]int
	marked := false
	for i, r := range rows {
		votes[(i+int(r.first().Stroke))%2]++
		marked = marked || r.first().Stroke == ringing.Backstroke
	}
	changed := slices.IndexFunc(rows, func(r *row) bool {
		return !slices.IsSortedFunc(r.blows, func(a, b ringing.Blow) int { return int(a.Bell) - int(b.Bell) })
	})
	if marked && votes[ringing.Backstroke] > votes[ringing.Handstroke] || !marked && changed > 1 && changed%2 == 1 {
		return ringing.Backstroke
	}
	return ringing.Handstroke
}
