package conducting

import (
	"cmp"
	"fmt"
	"math"
	"slices"

	"lookto/internal/words"
	"lookto/ringing/band"
)

// A Call is something that the ringer said.
type Call struct {
	Word string
	At   float64 // the number of the row being heard, and how far through it
}

// An Outcome is how a call went.
type Outcome uint8

// The outcomes.
const (
	InTime Outcome = iota
	Early
	Late
	Missed
	Wrong // another call was due, or none
)

// A Verdict is on one call, made or missed.
type Verdict struct {
	Outcome Outcome
	Row     band.Number
	At      float64 // when it became known, as in a [Call]
	Text    string
}

// How many rows from the start of its own a call may be.
const (
	readiness = 0.5 // before it, and yet in time, since a conductor speaks as the ropes come down
	earliest  = 5   // before it, and still be taken for that call
	latest    = 3   // after it, before it has been missed
)

// Judge returns the verdicts on all that was said or due by now, in the order that they became known.
func Judge(rows []band.Row, calls []Call, now float64) (verdicts []Verdict) {
	dues := duesOf(rows)
	answer := func(call Call, fits func(due) bool) bool {
		best := -1
		for i, d := range dues {
			near := -earliest <= d.lateness(call) && d.lateness(call) < latest
			if near && fits(d) && (best < 0 || d.distance(call) < dues[best].distance(call)) {
				best = i
			}
		}
		if best >= 0 {
			verdicts = append(verdicts, dues[best].verdict(call))
			dues = slices.Delete(dues, best, best+1)
		}
		return best >= 0
	}
	var others []Call
	for _, call := range calls {
		if !answer(call, func(d due) bool { return d.word == call.Word }) {
			others = append(others, call)
		}
	}
	for _, call := range others {
		mistaken := func(d due) bool {
			return d.sort() == (due{word: call.Word}).sort() && d.distance(call) <= band.WarningRows
		}
		if !answer(call, mistaken) && !isCutOff(rows, call) {
			verdicts = append(verdicts, Verdict{Wrong, band.Number(call.At), call.At, quoted(call.Word) + " was not due"})
		}
	}
	for _, d := range dues {
		if at := float64(d.row + latest); at <= now {
			verdicts = append(verdicts, Verdict{Missed, d.row, at, fmt.Sprintf("you missed %s %s", quoted(d.word), d.where())})
		}
	}
	slices.SortStableFunc(verdicts, func(a, b Verdict) int { return cmp.Compare(a.At, b.At) })
	return verdicts
}

// isCutOff reports whether the bells stood too soon after a call to tell if it was due.
func isCutOff(rows []band.Row, call Call) bool {
	last := rows[len(rows)-1]
	return last.Part != band.Closing && call.At > float64(last.Number-band.WarningRows)
}

// sort is the same for calls that might be mistaken for each other: a bob and a single, or two methods.
func (d due) sort() string {
	switch {
	case d.word == band.Go || d.word == band.ThatsAll:
		return d.word
	case isUsual(d.word):
		return "call"
	}
	return "name"
}

func (d due) lateness(call Call) float64 { return call.At - float64(d.row) }

// distance is from the middle of d's row.
func (d due) distance(call Call) float64 { return math.Abs(d.lateness(call) - 0.5) }

func (d due) verdict(call Call) Verdict {
	slack := 0.0
	if d.word == band.ThatsAll { // custom varies from tower to tower
		slack = 1
	}
	v := Verdict{Row: d.row, At: call.At}
	off := words.Count(int(math.Abs(math.Floor(d.lateness(call)))), "row")
	advice := fmt.Sprintf("it comes at %v, %s", d.row.Stroke(), d.where())
	switch {
	case call.Word != d.word:
		v.Outcome, v.Text = Wrong, fmt.Sprintf("you said %s for %s %s", quoted(call.Word), quoted(d.word), d.where())
	case d.lateness(call) < -readiness-slack:
		v.Outcome, v.Text = Early, fmt.Sprintf("%s was %s early: %s", quoted(d.word), off, advice)
	case d.lateness(call) >= 1+slack:
		v.Outcome, v.Text = Late, fmt.Sprintf("%s was %s late: %s", quoted(d.word), off, advice)
	default:
		v.Text = quoted(d.word) + " was in time"
	}
	return v
}

func (d due) where() string {
	if d.change < 1 {
		return "in the rounds"
	}
	return "in row " + words.Number(d.change)
}

func quoted(word string) string { return "“" + word + "”" }

// Summary counts verdicts, as in "5 of 7 calls in time: 1 early and 1 missed".
func Summary(verdicts []Verdict) string {
	var counts [Wrong + 1]int
	for _, v := range verdicts {
		counts[v.Outcome]++
	}
	var faults []string
	for outcome, name := range []string{Early: "early", Late: "late", Missed: "missed", Wrong: "wrong"} {
		if name != "" && counts[outcome] > 0 {
			faults = append(faults, fmt.Sprint(counts[outcome], " ", name))
		}
	}
	summary := fmt.Sprintf("%d of %s in time", counts[InTime], words.Count(len(verdicts), "call"))
	if faults == nil {
		return summary
	}
	return summary + ": " + words.List(faults, "and")
}
