package render

import (
	"cmp"
	"math"
	"slices"
	"time"

	"lookto/internal/coach"
	"lookto/internal/tower"
	"lookto/ringing"
	"lookto/ringing/band"
	"lookto/ringing/striking"
)

// A study is some ringing under review, a learner's or a real band's, and how
// it is being looked at. Its rows are counted from 0.
type study struct {
	title  string
	stage  ringing.Stage
	blows  []ringing.Blow
	starts []time.Duration // when each row's first blow came
	rules  []int           // the rows that have a lead end ruled before them
	before int             // how many rows come before the one that is called row 1
	rung   int             // how many rows from there on have numbers
	whole  errorSums
	bells  []studiedBell

	report   *coach.Report // nil for a real band
	first    band.Number   // what the report calls row 0
	fault    int           // the one last picked
	topFault float64       // the first that is listed

	chosen   int     // the index of the bell that is plotted
	view     rowSpan // what is plotted
	selected bool
	anchor   int // the row where the selection began
	caret    int // and where it ends, which may be earlier
}

// A rowSpan is some rows, from one to another inclusive.
type rowSpan struct{ from, to int }

func (s rowSpan) rows() int { return s.to - s.from + 1 }

// errorSums sum up some blows at handstroke, at backstroke, and at both.
type errorSums [3]striking.Errors

const bothStrokes = 2

type studiedBell struct {
	bell ringing.Bell
	sums errorSums
	dots []blowDot // in order of row
}

// A blowDot is one blow on the plot.
type blowDot struct {
	row      int
	stroke   ringing.Stroke
	lateness time.Duration
	verdict  coach.Verdict
}

// sumsOf pools the scores of some hands.
func sumsOf(hands ...coach.Hand) (sums errorSums) {
	for i := range sums {
		var count, total, squares float64
		for _, h := range hands {
			score := append(h.Strokes[:], h.All)[i]
			n, rms := float64(score.Blows), float64(score.RMS())
			count, total, squares = count+n, total+n*float64(score.Mean()), squares+n*rms*rms
		}
		if count > 0 {
			sums[i] = striking.Errors{Count: int(count), RMS: time.Duration(math.Sqrt(squares / count)), Mean: time.Duration(total / count)}
		}
	}
	return sums
}

func methodErrors(r coach.Report) (n int) {
	for _, f := range r.Faults {
		if f.Verdict == coach.WrongPlace {
			n++
		}
	}
	return n
}

func studyOfRun(record tower.Record, report coach.Report) *study {
	s := &study{
		title: record.Piece.Title, stage: record.Bells, blows: record.Blows, starts: rowStarts(record),
		whole: sumsOf(report.Hands...), report: &report, first: record.Attempts[0].Turn.Row, rung: report.Changes,
	}
	s.view = s.all()
	for _, row := range slices.Backward(record.Rows) {
		if row.Mark.RuledOff {
			s.rules = append(s.rules, s.rowOf(row.Number))
		}
		if row.Part == band.Changes {
			s.before = int(row.Number - s.first)
		}
	}
	interval := record.Pace.Interval(record.Bells)
	for _, hand := range report.Hands {
		b := studiedBell{bell: hand.Bell, sums: sumsOf(hand)}
		for _, a := range record.Attempts {
			if a.Bell == hand.Bell {
				b.dots = append(b.dots, blowDot{s.rowOf(a.Turn.Row), a.Turn.Row.Stroke(), a.Lateness(), coach.Judge(a, interval)})
			}
		}
		slices.SortStableFunc(b.dots, func(a, b blowDot) int { return cmp.Compare(a.row, b.row) })
		s.bells = append(s.bells, b)
	}
	return s
}

// rowStarts counts back through the band's blows from the learner's first turn
// in each row, since hold-ups and changes of speed leave no steady clock.
func rowStarts(record tower.Record) (starts []time.Duration) {
	others := slices.DeleteFunc(slices.Clone(record.Blows), func(b ringing.Blow) bool { return slices.Contains(record.Practice.Bells, b.Bell) })
	for _, a := range record.Attempts {
		start, before := a.Due, blowsBefore(others, a.Due)
		if lead := before - int(a.Turn.Place-1); 0 <= lead && lead < before {
			start = others[lead].At
		}
		if a.Outcome == band.Struck {
			start = min(start, a.At)
		}
		for len(starts) <= int(a.Turn.Row-record.Attempts[0].Turn.Row) {
			starts = append(starts, start)
		}
	}
	slices.Sort(starts) // a lost learner may strike a whole row early
	return starts
}

func blowsBefore(blows []ringing.Blow, at time.Duration) int {
	n, _ := slices.BinarySearchFunc(blows, at, func(b ringing.Blow, at time.Duration) int { return cmp.Compare(b.At, at) })
	return n
}

func (s *study) all() rowSpan { return rowSpan{0, len(s.starts) - 1} }

func (s *study) nearest(row int) int { return min(max(row, 0), len(s.starts)-1) }

func (s *study) rowOf(n band.Number) int { return s.nearest(int(n - s.first)) }

// selection returns the rows selected or, if none is, all that are in view.
func (s *study) selection() rowSpan {
	if !s.selected {
		return s.view
	}
	return rowSpan{min(s.anchor, s.caret), max(s.anchor, s.caret)}
}

// pick selects some rows, and moves the view if it must to show the caret.
func (s *study) pick(anchor, caret int) {
	s.selected, s.anchor, s.caret = true, s.nearest(anchor), s.nearest(caret)
	by := min(s.caret-s.view.from, 0) + max(s.caret-s.view.to, 0)
	s.view = rowSpan{s.view.from + by, s.view.to + by}
}

func (s *study) blowsOf(rows rowSpan) []ringing.Blow {
	end := len(s.blows)
	if rows.to+1 < len(s.starts) {
		end = blowsBefore(s.blows, s.starts[rows.to+1])
	}
	return s.blows[blowsBefore(s.blows, s.starts[rows.from]):end]
}

// rowAt returns how far through the rows a time is.
func (s *study) rowAt(at time.Duration) float64 {
	next, _ := slices.BinarySearch(s.starts, at+1)
	if next == 0 || next == len(s.starts) {
		return max(float64(next)-0.5, 0)
	}
	return float64(next) - float64(s.starts[next]-at)/float64(s.starts[next]-s.starts[next-1])
}
