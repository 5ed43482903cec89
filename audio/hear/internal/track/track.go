// Package track follows ringing from row to row, given how much it seems at
// each moment that each bell has struck.
package track

import (
	"cmp"
	"slices"

	"lookto/internal/median"
	"lookto/ringing"
)

// A Row is one blow of each bell. Bells are counted from 0 here, to serve as indices.
type Row struct {
	Stroke ringing.Stroke
	Times  []float64 // of each bell's blow, in seconds
	Heard  []float32 // how plain each blow is: 1 is usual, and 0 is no sign of it
	Margin float32   // by how much it beats the next best order, as a log likelihood
}

// Centre returns the mean time of r's blows.
func (r Row) Centre() (mean float64) {
	for _, t := range r.Times {
		mean += t / float64(len(r.Times))
	}
	return mean
}

// Interval returns the time from one of r's blows to the next, by least squares.
func (r Row) Interval() float64 {
	var sum, squares float64
	for place, at := range slices.Sorted(slices.Values(r.Times)) {
		x := float64(place) - float64(len(r.Times)-1)/2
		sum, squares = sum+x*at, squares+x*x
	}
	return sum / squares
}

// Clarity returns how plain r's blows are, on average.
func (r Row) Clarity() (mean float32) {
	for _, heard := range r.Heard {
		mean += min(max(heard, 0), 1) / float32(len(r.Heard))
	}
	return mean
}

// isMostlyHeard tells a real row at the end of a touch from a few stray blows and some noise.
func (r Row) isMostlyHeard() bool {
	return r.Clarity() > faint && median.InPlace(slices.Clone(r.Heard)) > faint
}

// IsDoubtful reports whether r may well be wrong, given how far a blow's time may be out.
func (r Row) IsDoubtful(scatter float64) bool {
	times := slices.Sorted(slices.Values(r.Times))
	for i, later := range times[1:] {
		if later-times[i] < 2*scatter {
			return true
		}
	}
	return r.Margin < 2 || r.Clarity() < 0.6 || slices.Min(r.Heard) < silent
}

// IsRounds reports whether the bells struck in order, from the treble.
func (r Row) IsRounds() bool { return slices.IsSorted(r.Times) }

// Order returns the bells in the order that they struck.
func (r Row) Order() []int {
	bells := make([]int, len(r.Times))
	for i := range bells {
		bells[i] = i
	}
	slices.SortStableFunc(bells, func(a, b int) int { return cmp.Compare(r.Times[a], r.Times[b]) })
	return bells
}

// A Pace is how fast the band is ringing.
type Pace struct {
	Interval float64 // from one blow to the next, in seconds
	Gap      float64 // at handstroke, in intervals
}

// PaceOf returns the usual pace of three or more rows.
func PaceOf(rows []Row) Pace {
	var steps [2][]float64 // to a row at each stroke
	for i, row := range rows[1:] {
		steps[row.Stroke] = append(steps[row.Stroke], row.Centre()-rows[i].Centre())
	}
	interval := median.InPlace(steps[ringing.Backstroke]) / float64(len(rows[0].Times))
	return Pace{interval, (median.InPlace(steps[ringing.Handstroke]) - median.InPlace(steps[ringing.Backstroke])) / interval}
}

// IsPossible reports whether any band could ring so many bells at p.
func (p Pace) IsPossible(bells int) bool {
	row := p.Interval * float64(bells)
	return 0.8 < row && row < 5 && -1.5 < p.Gap && p.Gap < 4
}

// A Direction is the way through time that rows are followed.
type Direction int

// The two directions.
const Forward, Backward Direction = 1, -1

// A Course is the rows that were found in one direction, in the order found.
type Course struct {
	Rows []Row
	End  End
}

// An End is why there are no more rows.
type End int

// The ends of a [Course].
const (
	Unfinished End = iota // the evidence ran out
	Stood
	Lost // the bells went on, but not in rows
)

const (
	// A row with less clarity than faint is not believed. One with less than
	// silent ends the touch, as do so many faint ones together.
	faint, silent = 0.38, 0.16
	mostFaint     = 3
)

// Follow finds a known row again, and then the rows that go on from it.
func (e *Evidence) Follow(known Row, pace Pace, direction Direction) Course {
	var (
		course Course
		faded  bool
		frames []frame
		clock  = newClock(pace, len(known.Times), known.Centre(), direction)
		chains = newBeam(known.Order())
	)
	for stroke, faints := known.Stroke, 0; ; stroke = stroke.Next() {
		if !e.holds(clock.frame(stroke), len(frames) == 0) {
			break
		}
		f, fits := e.bestFrame(clock.frame(stroke), chains.best(), direction)
		chains.step(&fits)
		row := e.place(f, chains.best())
		e.spend(row)
		frames = append(frames, f.centredOn(row))
		clock.heard(frames[len(frames)-1], row.Clarity() > faint)
		if row.Clarity() > faint {
			faints = 0
		} else {
			faints++
		}
		faded = faints == mostFaint || row.Clarity() < silent
		if faded {
			break
		}
	}
	for i, order := range chains.history() {
		course.Rows = append(course.Rows, e.place(frames[i], order))
	}
	for len(course.Rows) > 1 && !course.Rows[len(course.Rows)-1].isMostlyHeard() {
		course.Rows = course.Rows[:len(course.Rows)-1]
	}
	if faded {
		course.End = e.endAfter(course.Rows[len(course.Rows)-1], pace, direction)
	}
	return course
}

// endAfter tells whether the bells stood after a row, or went on and were lost.
func (e *Evidence) endAfter(last Row, pace Pace, direction Direction) End {
	bells := len(last.Times)
	near := last.Centre() + float64(direction)*(float64(bells)/2+0.5)*pace.Interval
	far := near + float64(direction)*2*float64(bells)*pace.Interval
	if e.bellsStriking(min(near, far), max(near, far)) > bells*2/3 {
		return Lost
	}
	return Stood
}
