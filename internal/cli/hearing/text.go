package cli

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"lookto/audio"
	"lookto/internal/heard"
	"lookto/internal/plaintext"
	"lookto/internal/what"
	"lookto/internal/words"
)

func (h hearing) print() error {
	var parted string
	for i, touch := range h.Touches {
		if !h.shows(i) {
			continue
		}
		title := touch.Heading()
		if len(h.Touches) > 1 {
			title = fmt.Sprintf("Touch %d of %d: %s", i+1, len(h.Touches), title)
		}
		if _, err := fmt.Print(parted, title, "\n", describeTouch(touch)); err != nil {
			return err
		}
		if err := printTable(bellsTable(touch)); err != nil {
			return err
		}
		parted = "\n\n"
	}
	return nil
}

func describeTouch(t *heard.Touch) string {
	const mostFaults = 20
	about := []string{fmt.Sprintf("%s to %s, %s on %s.", heard.Clock(t.At(0)), heard.Clock(t.End()), words.Count(len(t.Rows), "row"), heard.Ring(t.Nominals))}
	about = append(about, t.Summary()...)
	if calling := t.Calling(); calling != "" {
		about = append(about, "Calling: "+calling)
	}
	if t.Spec.What != "" {
		about = append(about, "To ring it: lookto open "+argumentsOf(t.Spec))
	}
	score := slices.Concat(t.Striking(), t.Sureness())
	score[0] = fmt.Sprintf("The RMS error is %.1f ms. %s", inMilliseconds(t.Score.RMS), score[0])
	var text strings.Builder
	for _, paragraph := range [][]string{about, t.Faults(mostFaults), score} {
		text.WriteString(strings.Join(paragraph, "\n") + "\n\n")
	}
	return text.String()
}

// argumentsOf returns the WHAT and flags that ring a touch that was heard.
func argumentsOf(spec what.Spec) string {
	arguments := []string{plaintext.Printable(fmt.Sprintf("%q", spec.What))}
	if spec.Bells != nil {
		arguments = append(arguments, fmt.Sprintf("--bells %d", *spec.Bells))
	}
	if spec.Hunt != "" {
		arguments = append(arguments, "--hunt "+spec.Hunt)
	}
	if flags := flagsToRing(spec); flags != "" {
		arguments = append(arguments, flags)
	}
	if spec.Covers != nil {
		arguments = append(arguments, fmt.Sprintf("--covers %d", *spec.Covers))
	}
	if spec.Limit != "" {
		arguments = append(arguments, "--limit "+spec.Limit)
	}
	return strings.Join(arguments, " ")
}

func bellsTable(t *heard.Touch) [][]string {
	table := ringTable(t.Nominals)
	table[0] = append(table[0], "RMS ms", "  hand", "  back", "Mean ms hand", "back")
	if t.Habits != nil {
		table[0] = append(table[0], "Habit")
	}
	for i, b := range t.Review.Bells {
		table[i+1] = append(table[i+1], rmsCell(b.Both), rmsCell(b.Hand), rmsCell(b.Back), meanCell(b.Hand), meanCell(b.Back))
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

func printRing(nominals []audio.Hertz) error {
	if _, err := fmt.Print(heard.Ring(nominals), ".\n\n"); err != nil {
		return err
	}
	return printTable(ringTable(nominals))
}
