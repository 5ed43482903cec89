package hearing

import (
	"fmt"
	"slices"
	"time"

	"lookto/audio/hear"
	"lookto/internal/analysis"
	"lookto/internal/heard"
	"lookto/internal/identify"
	"lookto/internal/millis"
	"lookto/ringing"
)

// Facts says in sentences how a touch went, how it was called, and on what bells.
func Facts(t *heard.Touch) []string {
	const longestCalling = 60 // a longer one is left to the list of calls
	facts := t.Summary()
	if calling := t.Spec.Calling + t.Spec.Leads; calling != "" && len(calling) <= longestCalling && len(t.Calls) > 0 {
		facts = append(facts, "The calling was "+calling+".")
	}
	return append(facts, heard.Ring(t.Nominals)+".")
}

// Gist says in a few words who made a mistake.
func Gist(m identify.Mistake) string {
	const mostNamed = 4
	who := identify.Subject(m.Bells)
	if len(m.Bells) == 0 || len(m.Bells) > mostNamed {
		who = "the band"
	}
	switch m.Kind {
	case identify.Clash:
		return who + " clashed"
	case identify.Swap:
		return who + " changed over"
	case identify.MissedCall:
		return who + " missed a call"
	case identify.Firing:
		return "the band was lost"
	}
	return who + " went wrong"
}

// Where says where some rows are, such as "Rows 37 to 39, at 1:42".
func Where(t *heard.Touch, rows analysis.Span) string {
	if t.Changes > 0 && rows.From < t.Opening+t.Changes && rows.To >= t.Opening { // the rounds at either end have no numbers
		rows = analysis.Span{From: max(rows.From, t.Opening), To: min(rows.To, t.Opening+t.Changes-1)}
	}
	return t.Where(rows)
}

// Doubts returns each run of rows that may have been misheard.
func Doubts(t *heard.Touch) (runs []analysis.Span) {
	for _, row := range t.Doubted() {
		if n := len(runs); n > 0 && runs[n-1].To == row-1 {
			runs[n-1].To = row
		} else {
			runs = append(runs, analysis.Span{From: row, To: row})
		}
	}
	return runs
}

// Remarks says what there is to say of some rows, the most telling first.
func Remarks(t *heard.Touch, rows analysis.Span) (remarks []string) {
	single := rows.Rows() == 1
	doubted := slices.ContainsFunc(t.Rows[rows.From:rows.To+1], func(r hear.Row) bool { return r.Doubtful })
	if doubted && single {
		remarks = append(remarks, "this may have been misheard: a blow was faint, or another order fits nearly as well. No ringer is blamed for it")
	}
	for _, m := range t.Mistakes {
		if m.From <= rows.To && m.To >= rows.From && !(doubted && single) {
			remarks = append(remarks, m.Text)
			break
		}
	}
	if meant := t.Meant[rows.From]; single && !slices.Equal(meant, t.Row(rows.From)) {
		remarks = append(remarks, fmt.Sprintf("the right row is %v", meant))
	}
	if doubted && !single {
		remarks = append(remarks, "the rows in doubt may have been misheard, and no ringer is blamed there")
	}
	if remarks != nil {
		return remarks
	}
	return []string{worstBlowIn(t, rows)}
}

func worstBlowIn(t *heard.Touch, rows analysis.Span) string {
	const audible = 40 * time.Millisecond
	var (
		bell  ringing.Bell
		worst time.Duration
	)
	for _, b := range t.Review.Bells {
		for _, blow := range b.In(rows) {
			if blow.Lateness.Abs() > worst.Abs() {
				bell, worst = b.Bell, blow.Lateness
			}
		}
	}
	switch ms := millis.Whole(worst.Abs()); {
	case bell == 0:
		return "no blow here could be scored"
	case worst.Abs() < audible:
		return fmt.Sprintf("well struck: no bell was more than %d ms out", max(ms, 1))
	case worst < 0:
		return fmt.Sprintf("bell %d was furthest out: %d ms early", bell, ms)
	default:
		return fmt.Sprintf("bell %d was furthest out: %d ms late", bell, ms)
	}
}
