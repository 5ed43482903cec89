package coach

import (
	"cmp"
	"fmt"
	"slices"
	"strings"
	"time"

	"lookto/internal/tower"
	"lookto/internal/words"
	"lookto/ringing"
	"lookto/ringing/band"
)

// A Report is the coach's account of a run of practice. Only blows that were in
// their places count towards the scores: the rest are faults of another kind.
type Report struct {
	Striking Score
	Hands    []Hand   // one for each of the learner's bells
	Lines    []*Line  // the same
	Habits   []string // such as "You are 20 ms late at backstroke."

	// A band that waits hides late blows from the ear, so these are counted too.
	HoldUps int
	HeldUp  time.Duration

	Faults     []Fault // in order of row
	Leads      map[Lead]Tally
	Tasks      map[Task]Tally          // all but plain hunting
	PlaceBells map[ringing.Place]Tally // the leads, whatever their method
	Changes    int                     // how many were rung
	Finished   bool                    // whether they were rung to their end
}

// Review returns the report on a run.
func Review(run tower.Record) Report {
	r := Report{Leads: map[Lead]Tally{}, Tasks: map[Task]Tally{}, PlaceBells: map[ringing.Place]Tally{}}
	for _, row := range run.Rows {
		if row.Part == band.Changes {
			r.Changes++
		}
		r.Finished = r.Finished || row.Part == band.Closing
	}
	for _, a := range run.Attempts {
		r.HeldUp += a.HeldUp
		if a.HeldUp > 0 {
			r.HoldUps++
		}
	}
	for _, bell := range run.Practice.Bells {
		line, pair := Judge(run, bell), len(run.Practice.Bells) > 1
		route := line.route()
		faults := line.faults(route)
		r.score(line, pair)
		r.tally(line, route, faults)
		for _, f := range faults {
			f.Text = line.course.where(f) + ": " + f.Text
			if pair {
				f.Text = fmt.Sprintf("bell %d, %s", bell, f.Text)
			}
			r.Faults = append(r.Faults, f)
		}
	}
	r.judgeCalls(run)
	slices.SortStableFunc(r.Faults, func(a, b Fault) int { return cmp.Compare(a.Row, b.Row) })
	return r
}

func (r *Report) score(l *Line, pair bool) {
	hand := l.Hand
	r.Striking = r.Striking.plus(hand.All)
	r.Hands, r.Lines = append(r.Hands, hand), append(r.Lines, l)
	who := "You are"
	if pair {
		who = fmt.Sprintf("Bell %d is", l.bell)
	}
	for _, habit := range hand.Habits() {
		r.Habits = append(r.Habits, who+" "+habit+".")
	}
}

// MethodErrors counts the faults that were mistakes in the method.
func (r Report) MethodErrors() (n int) {
	for _, f := range r.Faults {
		if f.Verdict == WrongPlace {
			n++
		}
	}
	return n
}

// Summary gives the method errors, hold-ups and habits in a few sentences.
func (r Report) Summary() string {
	errors, holdUps := "No method errors.", "No hold-ups."
	if n := r.MethodErrors(); n > 0 {
		errors = words.Count(n, "method error") + "."
	}
	if r.HoldUps > 0 {
		holdUps = fmt.Sprintf("%s, %.1f s in all.", words.Count(r.HoldUps, "hold-up"), r.HeldUp.Seconds())
	}
	return strings.Join(append([]string{errors, holdUps}, r.Habits...), " ")
}
