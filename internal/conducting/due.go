// Package conducting judges the calls of someone who is learning to call a touch.
package conducting

import (
	"slices"

	"lookto/ringing"
	"lookto/ringing/band"
)

// A due is a call that the touch needs.
type due struct {
	word   string
	row    band.Number // in which it should be said
	change int         // the number of that row since "go", from 1; less in the rounds before
}

// duesOf returns the calls that some rows need, in order.
func duesOf(rows []band.Row) (dues []due) {
	change := 0
	for i, row := range rows {
		if row.Part != band.Changes {
			change = 0
			continue
		}
		change++
		add := func(word string, before int) {
			if word != "" {
				dues = append(dues, due{word, row.Number - band.Number(before), change - before})
			}
		}
		if change == 1 && i > 0 {
			add(band.Go, band.WarningRows)
		}
		add(string(row.Mark.Call), band.WarningRows)
		add(row.Mark.Method, band.WarningRows)
		if i+1 < len(rows) && endsAt(row, rows[i+1]) {
			add(band.ThatsAll, 1)
		}
	}
	return dues
}

// endsAt reports whether the changes come round at row, or reach the end of a loop.
func endsAt(row, next band.Row) bool {
	return next.Part == band.Opening || next.Part == band.Closing && slices.Equal(row.Bells, next.Bells)
}

// Words returns what a touch needs said besides go, bob, single and that's all: its methods and its further calls.
func Words(touch *ringing.Touch) (words []string) {
	if touch == nil {
		return nil
	}
	add := func(word string) {
		if !isUsual(word) && !slices.Contains(words, word) {
			words = append(words, word)
		}
	}
	methods := touch.Composition().Methods
	for _, m := range methods {
		if len(methods) > 1 {
			add(m.Name)
		}
		for _, ending := range m.Endings() {
			for point := range m.Calls {
				if call, ok := m.CallAt(point, ending); ok {
					add(string(call.Said))
				}
			}
		}
	}
	return words
}

func isUsual(word string) bool { return word == string(ringing.Bob) || word == string(ringing.Single) }
