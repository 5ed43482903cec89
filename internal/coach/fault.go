package coach

import (
	"fmt"
	"math"
	"slices"
	"time"

	"lookto/internal/tower"
	"lookto/internal/words"
	"lookto/ringing"
	"lookto/ringing/band"
)

// A Fault is a blow, or a run of them, that was worse than badly struck.
type Fault struct {
	Verdict   Verdict // WrongPlace for a method error, or else Missed, Extra or StoodIn
	Bell      ringing.Bell
	Row, Last band.Number
	PlaceBell ringing.Place // zero outside a method
	Text      string        // such as "row 37, thirds-place bell: you hunted on where you should have dodged 3-4 up"
}

// A line is one bell's part in a run.
type line struct {
	path
	run      tower.Record
	bell     ringing.Bell
	stage    ringing.Stage
	interval time.Duration
	attempts []band.Attempt // one for each row
	extras   []band.Attempt
	works    []Work
}

func newLine(run tower.Record, bell ringing.Bell) line {
	stage := run.Piece.Sequence.Stage()
	l := line{path: pathOf(bell, run.Rows, stage), run: run, bell: bell, stage: stage, interval: run.Pace.Interval(run.Bells)}
	l.works, l.attempts = worksOf(bell, run.Rows, stage), turnsOf(bell, run.Attempts)
	for _, a := range run.Attempts {
		if a.Bell == bell && a.Outcome == band.Extra {
			l.extras = append(l.extras, a)
		}
	}
	return l
}

func (l line) verdict(i int) Verdict { return Judge(l.attempts[i], l.interval) }

// faults gathers the blows of one mistake into one fault.
func (l line) faults() []Fault {
	var faults []Fault
	for first, last := range mistakes(l.attempts, l.interval) {
		faults = append(faults, l.fault(first, last))
	}
	for _, extra := range l.extras {
		row := extra.Turn.Row
		if !slices.ContainsFunc(faults, func(f Fault) bool { return f.Row <= row && row <= f.Last }) {
			faults = append(faults, l.faultAt(Extra, row, row, "you struck once too often"))
		}
	}
	return faults
}

func (l line) fault(first, last int) Fault {
	a, rows := l.attempts[first], last-first+1
	verdict, text := l.verdict(first), "you missed your blow"
	i := int(a.Turn.Row - l.first)
	switch {
	case verdict == StoodIn:
		text = "you stopped, and the band rang " + words.Count(rows, "row") + " for you"
	case verdict == Missed && rows > 1:
		verdict, text = WrongPlace, "you stopped where you should have "+l.should(i)
	case verdict == WrongPlace:
		text = fmt.Sprintf("you %s where you should have %s", l.did(i, a), l.should(i))
	}
	if verdict == WrongPlace && rows > 3 {
		text += fmt.Sprintf(", and lost the line for %d rows", rows)
	}
	return l.faultAt(verdict, a.Turn.Row, l.attempts[last].Turn.Row, text)
}

// did says what the learner's blow in row i amounted to.
func (l line) did(i int, a band.Attempt) string {
	place := l.places[i] + int(math.Round(float64(a.Lateness())/float64(l.interval)))
	step := place - l.places[max(0, i-1)]
	switch {
	case a.HeldUp > 0 && (step > 1 || place > int(l.run.Bells)):
		return fmt.Sprintf("held up the band for %.1f s", a.HeldUp.Seconds())
	case place < 1:
		return "struck before the row began"
	case place > int(l.run.Bells):
		return "struck after the row had ended"
	case step == 0:
		return "stayed " + inPlace(place)
	case step*step > 1:
		return "struck " + inPlace(place)
	case step == l.step(i-1):
		return "hunted on"
	case step == -l.step(i-1):
		return "turned back"
	case step > 0:
		return "moved up to " + placeName(place)
	}
	return "moved down to " + placeName(place)
}

// should says what the line does in row i.
func (l line) should(i int) string {
	row := l.first + band.Number(i)
	for _, work := range l.works {
		if work.From <= row && row <= work.To {
			return work.done
		}
	}
	switch step := l.step(i); {
	case step == 0:
		return "stayed " + inPlace(l.places[i])
	case step > 0:
		return "gone up to " + placeName(l.places[i])
	}
	return "gone down to " + placeName(l.places[i])
}

func inPlace(place int) string {
	if place == 1 {
		return "at lead"
	}
	return "in " + placeName(place)
}

func (l line) faultAt(verdict Verdict, row, last band.Number, text string) Fault {
	f := Fault{Verdict: verdict, Bell: l.bell, Row: row, Last: last}
	rows := l.run.Rows
	i, where := min(int(row-l.first), len(rows)-1), "in rounds"
	if rows[i].Part == band.Changes {
		begin := slices.IndexFunc(rows, func(r band.Row) bool { return r.Part == band.Changes })
		where = "row " + words.Number(i-begin+1)
		if f.PlaceBell = placeBellAt(l.bell, rows, i); f.PlaceBell != 0 && l.bell <= l.stage.Tenor() {
			where += ", " + PlaceBell(f.PlaceBell)
		}
	}
	if len(l.run.Practice.Bells) > 1 {
		where = fmt.Sprintf("bell %d, %s", l.bell, where)
	}
	f.Text = where + ": " + text
	return f
}
