package striking

import (
	"cmp"
	"errors"
	"fmt"
	"iter"
	"slices"
	"time"

	"lookto/internal/median"
	"lookto/ringing"
)

// standing is the silence that ends a touch. It outlasts the 8 s for which a
// simulated band will wait.
const standing = 10 * time.Second

// perBell holds something for each bell, by its number.
type perBell[T any] [ringing.MaxStage + 1]T

// Score measures each blow against the pace that the band was keeping around
// it. The blows may be in any order, and may hold several touches, pauses, and
// missing or extra blows, and may lack some bells altogether. Their strokes are consulted only where there is no
// handstroke gap to go by.
func Score(blows []ringing.Blow) (Report, error) {
	for _, b := range blows {
		if b.Bell < ringing.Treble || b.Bell > ringing.Bell(ringing.MaxStage) {
			return Report{}, fmt.Errorf("there is no bell %d: bells go from 1 to %d", b.Bell, ringing.MaxStage)
		}
	}
	blows = slices.Clone(blows)
	slices.SortFunc(blows, byTime)

	var report Report
	var intervals, gaps float64
	for touch := range runs(blows, func(a, b ringing.Blow) bool { return b.At-a.At > standing }) {
		for _, r := range readTouch(touch) {
			if r.model == nil {
				continue
			}
			blowsBefore, rowsBefore := len(report.Blows), report.Rows
			intervals += report.add(r.model)
			gaps += r.model.gap * float64(len(report.Blows)-blowsBefore)
			if report.Rows > rowsBefore {
				report.Stage = max(report.Stage, ringing.Stage(r.model.bells))
				report.addUnrecorded(r.unrecordedBells(touch), rowsBefore)
			}
		}
	}
	scored := len(report.Blows)
	report.LeftOut = len(blows) - scored
	if scored == 0 {
		return Report{}, errors.New("there is too little ringing to score: it takes two whole rows, one after the other")
	}
	if report.LeftOut > 2*scored {
		return Report{}, fmt.Errorf("only %d of the %d blows fall into rows: check that the record is of rounds or changes", scored, len(blows))
	}
	report.Interval = time.Duration(intervals / float64(scored))
	report.Gap = gaps / float64(scored)
	report.Tally, report.Bells = tallies(report.Blows)
	report.Stage = max(report.Stage, ringing.Stage(len(report.Bells)))
	return report, nil
}

// addUnrecorded notes that bells were not recorded from a row to the latest.
func (r *Report) addUnrecorded(bells []ringing.Bell, from int) {
	for _, bell := range bells {
		i := slices.IndexFunc(r.Unrecorded, func(u Unrecorded) bool { return u.Bell == bell && u.Last == from-1 })
		if i < 0 {
			r.Unrecorded = append(r.Unrecorded, Unrecorded{bell, from, r.Rows - 1})
		} else {
			r.Unrecorded[i].Last = r.Rows - 1
		}
	}
}

// add takes in one touch, and returns the sum of the intervals at its blows.
func (r *Report) add(m *model) (intervals float64) {
	var last *row
	for _, stretch := range m.stretches {
		for _, p := range stretch {
			if p.misplaced() {
				continue
			}
			if p.row != last {
				last = p.row
				r.Rows++
			}
			if p.heldUp > 0 {
				r.HoldUps = append(r.HoldUps, HoldUp{r.Rows - 1, p.Bell, p.heldUp})
			}
			p.Stroke = p.row.stroke
			r.Blows = append(r.Blows, Blow{p.Blow, r.Rows - 1, p.place, time.Duration(p.late)})
			intervals += p.interval
		}
	}
	return intervals
}

func byTime(a, b ringing.Blow) int {
	return cmp.Or(cmp.Compare(a.At, b.At), cmp.Compare(a.Bell, b.Bell))
}

// runs splits s between each pair of neighbours that are apart.
func runs[T any](s []T, apart func(a, b T) bool) iter.Seq[[]T] {
	return func(yield func([]T) bool) {
		start := 0
		for end := 1; end <= len(s); end++ {
			if end < len(s) && !apart(s[end-1], s[end]) {
				continue
			}
			if !yield(s[start:end]) {
				return
			}
			start = end
		}
	}
}

// usualInterval returns the median time between blows that are in order.
func usualInterval(blows []ringing.Blow) float64 {
	return median.InPlace(appendIntervals(nil, blows))
}

func appendIntervals(intervals []float64, blows []ringing.Blow) []float64 {
	for i := 1; i < len(blows); i++ {
		intervals = append(intervals, float64(blows[i].At-blows[i-1].At))
	}
	return intervals
}
