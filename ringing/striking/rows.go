package striking

import (
	"math"
	"slices"
	"time"

	"lookto/internal/median"
	"lookto/ringing"
)

// A row is the blows of one row, in the order heard.
type row struct {
	blows      []ringing.Blow
	missing    int     // how many places have no blow
	unrecorded int     // how many more belong to bells that are not being recorded
	doubtful   bool    // whether blows are missing or astray, here or next door
	interval   float64 // a rough time between blows hereabouts
	stroke     ringing.Stroke
}

func (r *row) first() ringing.Blow { return r.blows[0] }
func (r *row) last() ringing.Blow  { return r.blows[len(r.blows)-1] }

// silence returns by how many intervals b follows a later than the next blow would.
func (r *row) silence(a, b ringing.Blow) float64 {
	return float64(b.At-a.At)/r.interval - 1
}

// cut divides the blows of one touch into rows, from the first whole one to the last.
func cut(touch []ringing.Blow, unrecorded int) []*row {
	blows, bells := ofTheBand(touch)
	if bells < int(ringing.MinStage) {
		return nil
	}
	interval := time.Duration(beatOf(appendIntervals(nil, blows), unrecorded))
	rows := divide(blows, bells, unrecorded, interval)
	for i := 1; i < len(rows); i++ {
		untangle(rows[i-1], rows[i], interval)
	}
	for i, r := range rows {
		r.dropRepeats()
		r.missing, r.unrecorded = bells-len(r.blows), unrecorded
		if r.missing > 0 {
			for _, near := range rows[max(i-1, 0):min(i+2, len(rows))] {
				near.doubtful = true
			}
		}
	}
	rows = slices.DeleteFunc(rows, func(r *row) bool { return r.missing > max(1, bells/3) })
	for len(rows) > 0 && rows[0].missing > 0 {
		rows = rows[1:]
	}
	for len(rows) > 0 && rows[len(rows)-1].missing > 0 {
		rows = rows[:len(rows)-1]
	}
	findIntervals(rows, max(2, reach/bells))
	return slices.DeleteFunc(rows, func(r *row) bool { return r.interval <= 0 })
}

// ofTheBand drops bounces, and bells that strike too seldom to be ringing. It
// returns the other blows, and how many bells struck them.
func ofTheBand(touch []ringing.Blow) (blows []ringing.Blow, bells int) {
	bounce := time.Duration(usualInterval(touch) / 2)
	var counts perBell[int]
	var latest perBell[time.Duration]
	for _, b := range touch {
		if counts[b.Bell] == 0 || b.At-latest[b.Bell] > bounce {
			blows = append(blows, b)
			counts[b.Bell]++
			latest[b.Bell] = b.At
		}
	}
	few := slices.Max(counts[:]) / 4
	for _, count := range counts {
		if count > few {
			bells++
		}
	}
	return slices.DeleteFunc(blows, func(b ringing.Blow) bool { return counts[b.Bell] <= few }), bells
}

// untangle mends rows that overlap: a bell that strikes twice in one of them
// and never in the other has strayed over the cut.
func untangle(a, b *row, interval time.Duration) {
	inA, inB := a.counts(), b.counts()
	for bell := range inA {
		if inA[bell]+inB[bell] != 2 || inA[bell] == 1 {
			continue
		}
		other := func(blow ringing.Blow) bool { return blow.Bell != ringing.Bell(bell) }
		its := func(blow ringing.Blow) bool { return !other(blow) }
		pair := slices.DeleteFunc(slices.Concat(a.blows, b.blows), other)
		far := pair[0].At > a.last().At+3*interval || pair[1].At < b.first().At-3*interval
		if far || inA[bell] == 0 && a.hasHole(interval) || inB[bell] == 0 && b.hasHole(interval) {
			continue // more likely one blow is extra, and another missing
		}
		for i, r := range []*row{a, b} {
			r.blows = append(slices.DeleteFunc(r.blows, its), pair[i])
			slices.SortFunc(r.blows, byTime)
		}
	}
}

// hasHole reports whether there is room inside r for another blow.
func (r *row) hasHole(interval time.Duration) bool {
	return slices.ContainsFunc(appendIntervals(nil, r.blows), func(i float64) bool { return i > 1.7*float64(interval) })
}

// dropRepeats leaves out a bell that strikes twice, since either blow may be the extra one.
func (r *row) dropRepeats() {
	counts := r.counts()
	r.blows = slices.DeleteFunc(r.blows, func(b ringing.Blow) bool { return counts[b.Bell] > 1 })
}

func (r *row) counts() (counts perBell[int]) {
	for _, b := range r.blows {
		counts[b.Bell]++
	}
	return counts
}

// findIntervals gives each row the median interval of the rows about it.
func findIntervals(rows []*row, about int) {
	var intervals []float64
	for i, r := range rows {
		intervals = intervals[:0]
		for _, near := range rows[max(i-about, 0):min(i+about+1, len(rows))] {
			intervals = appendIntervals(intervals, near.blows)
		}
		r.interval = beatOf(intervals, r.unrecorded)
	}
}

// beatOf returns the time from one place to the next, given those from one blow to the next.
func beatOf(intervals []float64, unrecorded int) float64 {
	if unrecorded > 0 {
		return shortInterval(intervals)
	}
	return median.InPlace(intervals)
}

// places returns the place of each blow. Missing blows are taken to lie in the
// longest silences, given how many intervals of silence come before the row.
func (r *row) places(before float64) []ringing.Place {
	silences := []float64{before}
	for i := 1; i < len(r.blows); i++ {
		silences = append(silences, r.silence(r.blows[i-1], r.blows[i]))
	}
	places := make([]ringing.Place, len(r.blows))
	for i := range places {
		places[i] = ringing.Place(i + 1)
	}
	for range r.missing + r.unrecorded {
		longest := slices.Max(silences)
		if math.Round(longest) < 1 {
			break // the rest were to strike last
		}
		at := slices.Index(silences, longest)
		silences[at]--
		for i := at; i < len(places); i++ {
			places[i]++
		}
	}
	return places
}
