package compose

import (
	"fmt"
	"slices"
	"strings"

	"lookto/ringing"
	"lookto/ringing/compose/internal/walk"
)

// A course is the leads from one time that the tenor is home to the next.
type course struct {
	calls []call
	leads int
	end   ringing.Row
}

// A call is a bob or a single, and where in its course it comes.
type call struct {
	ending   ringing.Ending
	position rune // zero if the place has no letter
	number   int
}

// coursesOf cuts one part into courses.
func coursesOf(m ringing.Method, b *walk.Block) []course {
	at, _ := ringing.Composition{Methods: []ringing.Method{m}}.Pricker() // the prover has rung it
	tenor, usual := m.Tenor(), m.LeadsInCourse()*len(m.Calls)
	var courses []course
	var c course
	for i, l := range b.Part {
		at, _ = at.Next(l)
		row := at.Row(l, 0)
		place := row.PlaceOf(tenor)
		c.leads++
		if l.Ending != ringing.Plain {
			c.calls = append(c.calls, call{l.Ending, m.PositionOf(place, l.Ending), c.leads})
		}
		// Only a plain six can be marked as ending a course early.
		home := place == ringing.Place(tenor) && at.Point() == 0 && (!m.InSixes() || c.leads >= usual || l.Ending == ringing.Plain)
		if home || i == len(b.Part)-1 {
			courses, c = append(courses, course{c.calls, c.leads, row}), course{}
		}
	}
	return courses
}

// numbers spells a course by its sixes or leads, and gives its length if that is not the usual.
func (c course) numbers(m ringing.Method) string {
	var items []string
	for _, call := range c.calls {
		items = append(items, fmt.Sprint(prefix(call.ending), call.number))
	}
	endsPlain := len(c.calls) == 0 || c.calls[len(c.calls)-1].number < c.leads
	if endsPlain && (m.InSixes() && c.leads != m.LeadsInCourse()*len(m.Calls) || c.end.PlaceOf(m.Tenor()) != ringing.Place(m.Tenor())) || items == nil {
		items = append(items, fmt.Sprint("p", c.leads))
	}
	return strings.Join(items, " ")
}

func prefix(e ringing.Ending) string {
	if e == ringing.Singled {
		return "s"
	}
	return ""
}

// letters spells some courses by their positions, such as "2M sW 3H".
func letters(courses []course) string {
	var items []string
	for _, c := range courses {
		for _, call := range c.calls {
			items = append(items, prefix(call.ending)+string(call.position))
		}
		if c.calls == nil && items != nil {
			items = append(items, "/", "/")
		}
	}
	var counted []string
	for len(items) > 0 {
		n := 1
		for n < len(items) && items[n] == items[0] {
			n++
		}
		counted, items = append(counted, times(n, items[0], "%d%s")), items[n:]
	}
	return strings.Join(counted, " ")
}

func times(n int, text, format string) string {
	if n == 1 {
		return text
	}
	return fmt.Sprintf(format, n, text)
}

// Calling returns the touch as [ringing.Composition.ParseCalling] reads it. It
// is by numbers where that is usual, or where positions cannot say it.
// It is empty for spliced, further calls or another start.
func (r Result) Calling() string {
	if !r.isSimple() {
		return ""
	}
	if calling := r.calling(r.Composition.Methods[0].ByNumbers()); calling != "" {
		return calling
	}
	return r.calling(true)
}

// calling is empty if the touch cannot be spelt in that way.
func (r Result) calling(byNumbers bool) string {
	m := r.Composition.Methods[0]
	spell := func(b *walk.Block) string {
		courses := coursesOf(m, b)
		if !byNumbers {
			return letters(courses)
		}
		var text []string
		for _, c := range courses {
			text = append(text, c.numbers(m)+" /")
		}
		return strings.Join(text, " ")
	}
	var inParts []string
	for _, b := range r.blocks {
		inParts = append(inParts, times(b.Parts*b.times, spell(b.Block), "%d(%s)"))
	}
	// If the tenor is not home at the part ends, the parts are called differently.
	for _, calling := range []string{strings.Join(inParts, " "), spell(&walk.Block{Part: r.Composition.Leads})} {
		calling = strings.TrimSuffix(strings.TrimSpace(calling), " /")
		if leads, err := r.Composition.ParseCalling(calling, 0); err == nil && slices.Equal(leads, r.Composition.Leads) {
			return calling
		}
	}
	return ""
}
