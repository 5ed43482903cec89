// Package blueline traces the place bells of the method that a piece is of.
package blueline

import (
	"cmp"
	"math/big"
	"slices"

	"lookto/internal/hint"
	"lookto/internal/plaintext"
	"lookto/internal/what"
	"lookto/internal/words"
	"lookto/ringing"
)

// A Path is a bell's place in each row, from one lead head to the next.
type Path []ringing.Place

// A Method is the one that a piece is of, or the first of spliced.
type Method struct {
	ringing.Method
	Spliced       bool
	HasPlaceBells bool   // as a principle has not
	Hunts         []Path // of the bells that are drawn red

	touch *ringing.Touch
	paths []Path // by place bell
}

// Of returns p's method, or nil if it has none.
func Of(p what.Piece) *Method {
	if p.Touch == nil {
		return nil
	}
	all := p.Touch.Composition().Methods
	m := &Method{Method: all[0], Spliced: len(all) > 1, touch: p.Touch, paths: pathsOf(all[0])}
	m.HasPlaceBells = hint.HasPlaceBells(m.Method)
	for _, b := range m.HuntBells() {
		m.Hunts = append(m.Hunts, m.paths[b])
	}
	if len(m.Hunts) == int(m.Stage()) { // as in Plain Hunt, where the treble stands for all
		m.Hunts = m.Hunts[:1]
	}
	return m
}

func pathsOf(m ringing.Method) []Path {
	row := m.Stage().Rounds()
	paths := make([]Path, len(row)+1)
	note := func() {
		for i, b := range row {
			paths[b] = append(paths[b], ringing.Place(i+1))
		}
	}
	note()
	for _, change := range m.Notation {
		change.Apply(row)
		note()
	}
	return paths
}

// Single reports whether there is just one method. m may be nil.
func (m *Method) Single() bool { return m != nil && !m.Spliced }

// IsRounds reports whether no bell ever moves, so that there are no leads to show. m may be nil.
func (m *Method) IsRounds() bool { return m.Single() && hint.IsRounds(m.Method) }

// Path returns a place bell's plain lead.
func (m *Method) Path(start ringing.Place) Path { return m.paths[start] }

// HuntsAt returns the hunt bells of the lead that a row of the touch is in.
func (m *Method) HuntsAt(index int) []ringing.Bell {
	index = min(max(index, 0), int(m.touch.Changes().Int64()))
	start := max(index-m.intoLead(index), 0)
	if m.Spliced { // whose leads differ in length, but whose hunt bells stay
		start = 0
	}
	row, _ := ringing.RowAt(m.touch, big.NewInt(int64(start)))
	return m.huntsIn(row, m.intoLead(start))
}

// HuntsFrom returns the hunt bells of the lead that begins with leadHead.
func (m *Method) HuntsFrom(leadHead ringing.Row) []ringing.Bell { return m.huntsIn(leadHead, 0) }

func (m *Method) huntsIn(row ringing.Row, intoLead int) []ringing.Bell {
	bells := []ringing.Bell{}
	for _, path := range m.Hunts {
		bells = append(bells, row.At(path[intoLead]))
	}
	return bells
}

// intoLead returns how many changes into its lead a row is.
func (m *Method) intoLead(index int) int {
	lead := len(m.Notation)
	return ((index+m.touch.Composition().Offset)%lead + lead) % lead
}

// PlaceBellAt returns which place bell a bell is in a row of the touch, and how
// many changes into the lead. A cover is no place bell, and gets zero.
func (m *Method) PlaceBellAt(bell ringing.Bell, index *big.Int) (place ringing.Place, intoLead int) {
	intoLead = m.intoLead(int(index.Int64()))
	row, _ := ringing.RowAt(m.touch, index)
	at := row.PlaceOf(bell)
	return ringing.Place(1 + slices.IndexFunc(m.paths[1:], func(p Path) bool { return p[intoLead] == at })), intoLead
}

// Course returns the place bells that follow from one, beginning with the heaviest.
func (m *Method) Course(from ringing.Place) []ringing.Place {
	course := []ringing.Place{from}
	for {
		next := m.paths[course[len(course)-1]][len(m.Notation)]
		if next == from {
			heaviest := slices.Index(course, slices.Max(course))
			return slices.Concat(course[heaviest:], course[:heaviest])
		}
		course = append(course, next)
	}
}

// Facts returns the touch's length, and its notation or else its methods.
func (m *Method) Facts() string {
	if m.IsRounds() {
		return "The bells keep their order, from the treble to the tenor"
	}
	rung := m.Notation.String()
	if m.Spliced {
		var names []string
		for _, each := range m.touch.Composition().Methods {
			names = append(names, cmp.Or(each.Name, each.Title))
		}
		rung = words.List(names, "and")
	}
	return words.Count(m.touch.Changes().Int64(), "change") + " · " + plaintext.Printable(rung)
}
