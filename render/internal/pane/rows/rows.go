// Package rows scrolls the rows up the window, in step with the sound.
package rows

import (
	"math"
	"strings"

	"lookto/internal/plaintext"
	"lookto/internal/session/player"
	"lookto/render/diagram"
	"lookto/render/widget"
	"lookto/ringing"
)

// The room that each bell is given.
const (
	LeastCell, BestCell, mostCell = 18, 36, 56
	LeastHeight, mostHeight       = 30, 40
)

// A Pane is the rows of one view.
type Pane struct {
	View   *player.View
	Margin float64 // the room for the conductor's words
}

// Width returns what the rows take if each bell is given cell.
func (p Pane) Width(cell float64) float64 {
	return diagram.Gutter + cell*float64(p.View.Bells) + p.Margin
}

// A Layout is the rows that show, for a screen to alter before it draws them.
type Layout struct {
	diagram.Column
	First int // the index in the view of the first entry
}

// LayOut returns the rows that show in r. The one being heard moves down to
// just past the middle, and then the rows move instead.
func (p Pane) LayOut(ui *widget.UI, r diagram.Rect) Layout {
	const narrowest = 9 // at which the figures just stay apart
	v := p.View
	cell := diagram.Pt(
		math.Floor(min(max((r.Dx()-p.Width(0))/float64(v.Bells), narrowest), mostCell)),
		ui.Snap(math.Floor(min(max(r.Dy()/18, LeastHeight), mostHeight))))
	indent := math.Floor(max(r.Dx()-p.Width(cell.X), 0) / 2)
	lines := max(r.Dy()/cell.Y-1, 0) // half a line at each end is for fading in
	above := math.Floor(lines * 0.55)
	scrolled := max(0, float64(v.Current)+min(v.Through, above)-above) // with no row above, it steps
	first := min(int(scrolled), v.Current)
	hidden := ui.Snap((scrolled - float64(first)) * cell.Y)

	column := diagram.Column{
		Corner: r.Min.Add(diagram.Pt(indent, ui.Snap(cell.Y/2)-hidden)), Cell: cell, Margin: p.Margin + indent, Palette: ui.Theme.Palette,
	}
	if v.Bells > v.Stage() {
		column.Cover = v.Stage().Tenor() + 1
	}
	hunts := v.HuntsAt(first)
	for i := first; i < len(v.Rows) && float64(i-first) <= lines+1; i++ {
		line, entry := float64(i-first)-hidden/cell.Y, p.entry(i)
		if entry.Mark.LeadHead { // a call may put another bell in the hunt
			hunts = v.HuntsAt(i)
		}
		entry.Hunts = hunts
		entry.Fade = min(2*max(-line, line+1-lines, 0), 1)
		column.Entries = append(column.Entries, entry)
	}
	return Layout{column, first}
}

func (p Pane) entry(i int) diagram.Entry {
	v, row := p.View, p.View.Rows[i]
	entry := diagram.Entry{
		Row: row.Bells, Stroke: row.Number.Stroke(), Mark: row.Mark,
		Said:  plaintext.Printable(strings.Join(row.Says, " ")),
		Ahead: i > v.Current && !v.Standing(),
	}
	if v.Method.IsRounds() {
		entry.Mark.LeadHead, entry.Mark.RuledOff = false, false
	}
	if i == v.Current {
		entry.Lit = v.Sounding
	}
	return entry
}

// Draw draws the rows, with a band behind the one being heard.
func (p Pane) Draw(ui *widget.UI, l Layout) {
	if current := p.View.Current - l.First; !p.View.Standing() {
		left := l.Corner.X + diagram.Gutter - 26
		right := l.At(current, ringing.Place(p.View.Bells)).X + l.Cell.X/2 + 6
		middle := diagram.Pt((left+right)/2, l.At(current, 1).Y)
		ui.Fill(diagram.Around(middle, right-left, l.Cell.Y), 8, ui.Theme.Panel)
	}
	l.Column.Draw(&ui.Picture)
}
