package hearing

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"lookto/audio"
	"lookto/internal/cli/score"
	"lookto/internal/heard"
	"lookto/internal/words"
)

// A Section is some text, with a table beneath it.
type Section struct {
	Text  string
	Table [][]string
}

// Sections returns one for each touch that is shown.
func (h Hearing) Sections() (sections []Section) {
	for i, touch := range h.Touches {
		if !h.shows(i) {
			continue
		}
		title := touch.Heading()
		if len(h.Touches) > 1 {
			title = fmt.Sprintf("Touch %d of %d: %s", i+1, len(h.Touches), title)
		}
		sections = append(sections, Section{title + "\n" + h.describe(touch), bellsTable(touch)})
	}
	return sections
}

// RingSection describes some bells that were heard one at a time.
func RingSection(nominals []audio.Hertz) Section {
	return Section{heard.Ring(nominals) + ".\n\n", ringTable(nominals)}
}

func (h Hearing) describe(t *heard.Touch) string {
	const mostFaults = 20
	about := []string{fmt.Sprintf("%s to %s, %s on %s.", heard.Clock(t.At(0)), heard.Clock(t.End()), words.Count(len(t.Rows), "row"), heard.Ring(t.Nominals))}
	about = append(about, t.Summary()...)
	if calling := t.Calling(); calling != "" {
		about = append(about, "Calling: "+calling)
	}
	if t.Spec.What != "" {
		about = append(about, "To ring it: lookto open "+h.Arguments(t.Spec))
	}
	striking := slices.Concat(t.Striking(), t.Sureness())
	striking[0] = fmt.Sprintf("The RMS error is %.1f ms. %s", score.Milliseconds(t.Score.RMS), striking[0])
	var text strings.Builder
	for _, paragraph := range [][]string{about, t.Faults(mostFaults), striking} {
		text.WriteString(strings.Join(paragraph, "\n") + "\n\n")
	}
	return text.String()
}

func bellsTable(t *heard.Touch) [][]string {
	table := ringTable(t.Nominals)
	table[0] = append(table[0], "RMS ms", "  hand", "  back", "Mean ms hand", "back")
	if t.Habits != nil {
		table[0] = append(table[0], "Habit")
	}
	for i, b := range t.Review.Bells {
		table[i+1] = append(table[i+1], score.RMSCell(b.Both), score.RMSCell(b.Hand), score.RMSCell(b.Back), score.MeanCell(b.Hand), score.MeanCell(b.Back))
		if t.Habits != nil {
			table[i+1] = append(table[i+1], cmp.Or(t.HabitOf(b.Bell), "none"))
		}
	}
	return table
}

func ringTable(nominals []audio.Hertz) [][]string {
	table := [][]string{{"Bell", "Note", "Nominal Hz"}}
	for i, note := range heard.NotesOf(nominals) {
		table = append(table, []string{fmt.Sprintf("%4d", i+1), note, fmt.Sprintf("%10.1f", float64(nominals[i]))})
	}
	return table
}
