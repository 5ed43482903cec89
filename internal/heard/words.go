package heard

import (
	"fmt"
	"time"

	"lookto/internal/identify"
	"lookto/internal/words"
)

// Heading says what was rung, such as "120 Grandsire Doubles".
func (t *Touch) Heading() string {
	switch t.Kind {
	case identify.Rounds:
		return fmt.Sprintf("Rounds on %d", t.Stage())
	case identify.CallChanges:
		return fmt.Sprintf("Call changes on %d", t.Stage())
	case identify.Method, identify.Spliced:
		return words.Number(t.Changes) + " " + t.Title
	}
	return fmt.Sprintf("%s on %d", words.Count(t.Changes, "change"), int(t.Stage())-t.Covers)
}

// Where says where a mistake was, such as "Rows 37 to 39, at 1:42".
func (t *Touch) Where(m identify.Mistake) string {
	from, to := t.Number(m.From), t.Number(m.To)
	rows := fmt.Sprintf("Rows %s to %s", words.Number(from), words.Number(to))
	switch {
	case from == 0:
		rows = "In rounds"
	case to <= from:
		rows = "Row " + words.Number(from)
	}
	return rows + ", at " + Clock(t.At(m.From))
}

// Clock returns a time in a recording as a player shows it.
func Clock(at time.Duration) string { return words.Time(at.Truncate(time.Second).Seconds()) }
