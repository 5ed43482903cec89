package compose

import (
	"fmt"
	"slices"
	"strings"
	"text/tabwriter"

	"lookto/ringing"
)

// Layout returns the touch as ringers write it down: a line for each course,
// with its course end and a column for each calling position.
// It is empty for spliced, further calls or another start.
func (r Result) Layout() string {
	if !r.isSimple() {
		return ""
	}
	m := r.Composition.Methods[0]
	var blocks []string
	for _, b := range r.blocks {
		courses := coursesOf(m, b.Block)
		if b.Changes%len(m.Notation) != 0 {
			courses[len(courses)-1].end = m.Stage().Rounds() // it comes round inside its last lead
		}
		text := layOut(m, courses)
		if b.Parts > 1 {
			text += fmt.Sprintf("%d part\n", b.Parts)
		}
		if b.times > 1 {
			text += fmt.Sprintf("Ring all this %d times.\n", b.times)
		}
		blocks = append(blocks, text)
	}
	return strings.Join(blocks, "\nThen:\n")
}

func layOut(m ringing.Method, courses []course) string {
	if !slices.ContainsFunc(courses, func(c course) bool { return c.calls != nil }) {
		return "No calls\n"
	}
	var text strings.Builder
	table := tabwriter.NewWriter(&text, 3, 0, 2, ' ', 0)
	unnamed := slices.ContainsFunc(courses, func(c course) bool {
		return slices.ContainsFunc(c.calls, func(call call) bool { return call.position == 0 })
	})
	from, to := working(courses)
	heading := positions(courses)
	if m.ByNumbers() || unnamed {
		unit := map[bool]string{true: "sixes", false: "leads"}[m.InSixes()]
		fmt.Fprintf(table, "%v\t%s called\n", m.Stage().Rounds()[from:to], unit)
		for _, c := range courses {
			fmt.Fprintf(table, "%v\t%s\n", c.end[from:to], c.numbers(m))
		}
	} else {
		fmt.Fprintf(table, "%v\t%s\t\n", m.Stage().Rounds()[from:to], strings.Join(strings.Split(string(heading), ""), "\t"))
		for _, c := range courses {
			fmt.Fprintf(table, "%v\t%s\t\n", c.end[from:to], strings.Join(c.cells(heading), "\t"))
		}
	}
	table.Flush()
	var lines []string
	for line := range strings.Lines(text.String()) {
		lines = append(lines, strings.TrimRight(line, " \n")+"\n")
	}
	return strings.Join(lines, "")
}

// working returns the places of a course end that are worth writing: at least
// four, and all in which the bells are ever away from home.
func working(courses []course) (from, to int) {
	n := len(courses[0].end)
	from, to = min(1, max(0, n-4)), min(n, 6)
	for _, c := range courses {
		for i, bell := range c.end {
			if bell != ringing.Bell(i+1) {
				from, to = min(from, i), max(to, i+1)
			}
		}
	}
	return from, to
}

// positions returns headings under which each course's calls come in order.
func positions(courses []course) []rune {
	var heading []rune
	for _, c := range slices.SortedStableFunc(slices.Values(courses), func(a, b course) int { return len(b.calls) - len(a.calls) }) {
		next := 0
		for i, call := range c.calls {
			if i > 0 && call.position == c.calls[i-1].position {
				continue
			}
			if at := slices.Index(heading[next:], call.position); at >= 0 {
				next += at + 1
				continue
			}
			if call.position == 'H' {
				next = len(heading) // Home ends a course
			}
			heading, next = slices.Insert(heading, next, call.position), next+1
		}
	}
	return heading
}

// cells puts each call under its heading: a dash for a bob, and a number for several.
func (c course) cells(heading []rune) []string {
	cells, column := make([]string, len(heading)), -1
	for i, call := range c.calls {
		if i == 0 || call.position != c.calls[i-1].position {
			column += 1 + slices.Index(heading[column+1:], call.position)
		}
		cells[column] += string("-s"[call.ending-ringing.Bobbed])
	}
	for i, cell := range cells {
		if len(cell) > 1 && strings.Trim(cell, "-") == "" {
			cells[i] = fmt.Sprint(len(cell))
		}
	}
	return cells
}
