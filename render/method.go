package render

import (
	"cmp"
	"math/big"
	"slices"

	"lookto/internal/plaintext"
	"lookto/internal/what"
	"lookto/internal/words"
	"lookto/ringing"
)

// A method is what the window knows of the one that is being rung, or of the
// first of spliced. It is zero for anything else.
type method struct {
	ringing.Method
	spliced bool
	facts   string // written under the title
	touch   *ringing.Touch
	hunts   [][]ringing.Place // the paths that are red
	paths   [][]ringing.Place // of each place bell, from one lead head to the next
}

func methodOf(p what.Piece) method {
	if p.Touch == nil {
		return method{}
	}
	all := p.Touch.Composition().Methods
	m := method{Method: all[0], spliced: len(all) > 1, facts: factsOf(p.Touch), touch: p.Touch}
	row := m.Stage().Rounds()
	m.paths = make([][]ringing.Place, len(row)+1)
	for i := 0; ; i++ {
		for j, b := range row {
			m.paths[b] = append(m.paths[b], ringing.Place(j+1))
		}
		if i == len(m.Notation) {
			break
		}
		m.Notation[i].Apply(row)
	}
	for _, b := range m.HuntBells() {
		m.hunts = append(m.hunts, m.paths[b])
	}
	if len(m.hunts) == len(row) { // as in Plain Hunt, where the treble stands for all
		m.hunts = m.hunts[:1]
	}
	return m
}

// huntsAt returns the hunt bells of the lead that a row is in, or nil if there is no method.
func (m method) huntsAt(index int) []ringing.Bell {
	if m.touch == nil {
		return nil
	}
	index = min(max(index, 0), int(m.touch.Changes().Int64()))
	start := max(index-m.into(index), 0)
	if m.spliced { // whose leads differ in length, but whose hunt bells stay
		start = 0
	}
	row, _ := ringing.RowAt(m.touch, big.NewInt(int64(start)))
	return m.huntsIn(row, m.into(start))
}

// huntsIn returns the hunt bells in a row that is so many changes into a plain lead.
func (m method) huntsIn(row ringing.Row, into int) []ringing.Bell {
	bells := []ringing.Bell{}
	for _, path := range m.hunts {
		if int(path[into]) <= len(row) { // the tower may have a new piece a tick before the window
			bells = append(bells, row.At(path[into]))
		}
	}
	return bells
}

// into returns how many changes into its lead a row is.
func (m method) into(index int) int {
	lead := len(m.Notation)
	return ((index+m.touch.Composition().Offset)%lead + lead) % lead
}

func factsOf(touch *ringing.Touch) string {
	all := touch.Composition().Methods
	rung := all[0].Notation.String()
	if len(all) > 1 {
		var names []string
		for _, m := range all {
			names = append(names, cmp.Or(m.Name, m.Title))
		}
		rung = words.List(names, "and")
	}
	return words.Count(touch.Changes().Int64(), "change") + " · " + plaintext.Printable(rung)
}

// course returns the place bells that follow from one, beginning with the heaviest.
func (m method) course(from ringing.Place) []ringing.Place {
	course := []ringing.Place{from}
	for {
		next := m.paths[course[len(course)-1]][len(m.Notation)]
		if next == from {
			heaviest := slices.Index(course, slices.Max(course))
			return append(course[heaviest:], course[:heaviest]...)
		}
		course = append(course, next)
	}
}
