package render

import (
	"math"
	"slices"
	"strings"

	"github.com/hajimehoshi/ebiten/v2"

	"lookto/internal/plaintext"
	"lookto/internal/tower"
	"lookto/render/diagram"
	"lookto/ringing"
)

// The room that the rows are given.
const (
	leastCellWidth, bestCellWidth, mostCellWidth = 18, 36, 56
	leastRowHeight, mostRowHeight                = 30, 40
	callMargin                                   = 124
	practiceMargin                               = 84 // leaves more to the ropes
)

// rowsWidth returns the width that the rows take if each bell is given cell.
func (w *window) rowsWidth(cell float64) float64 {
	return diagram.Gutter + cell*float64(w.now.Bells) + w.margin()
}

// margin returns the room for the conductor's words.
func (w *window) margin() float64 {
	if w.screen == practiseScreen {
		return practiceMargin
	}
	return callMargin
}

// followed returns the blue bell.
func (w *window) followed() ringing.Bell {
	switch {
	case w.follow != 0 && w.follow <= w.now.Bells.Tenor():
		return w.follow
	case w.method.Notation != nil:
		return w.method.Tenor()
	}
	return w.piece.Sequence.Stage().Tenor()
}

func (w *window) followNext(step int) {
	bells := int(w.now.Bells)
	w.follow = ringing.Bell((int(w.followed())-1+step+bells)%bells + 1)
}

// offerToFollow lets a click follow b, the bell under the pointer, if there is one.
func (w *window) offerToFollow(b ringing.Bell) {
	if b == 0 {
		return
	}
	w.ui.Cursor = ebiten.CursorShapePointer
	if w.ui.Input.Pressed {
		w.follow = b
	}
}

// showRows scrolls the rows through r, in step with the sound.
func (w *window) showRows(r diagram.Rect) {
	column, current := w.layOutRows(r)
	w.drawRows(column, current)
	if pointer := w.ui.Input.Pointer; pointer.In(r) {
		w.offerToFollow(column.BellAt(pointer))
	}
}

func (w *window) drawRows(column diagram.Column, current int) {
	ui := &w.ui
	if w.now.State != tower.Standing {
		left := column.Corner.X + diagram.Gutter - 26
		right := column.At(current, ringing.Place(w.now.Bells)).X + column.Cell.X/2 + 6
		middle := diagram.Pt((left+right)/2, column.At(current, 1).Y)
		ui.Fill(diagram.Around(middle, right-left, column.Cell.Y), 8, ui.Theme.Panel)
	}
	column.Draw(&ui.Picture)
}

// layOutRows returns the rows that show in r, and which of them is being heard.
// That row moves down to just past the middle, and then the rows move instead.
func (w *window) layOutRows(r diagram.Rect) (column diagram.Column, current int) {
	cell := diagram.Pt(
		math.Floor(min((r.Dx()-w.rowsWidth(0))/float64(w.now.Bells), mostCellWidth)),
		w.ui.Snap(math.Floor(min(max(r.Dy()/18, leastRowHeight), mostRowHeight))))
	indent := math.Floor((r.Dx() - w.rowsWidth(cell.X)) / 2)
	lines := r.Dy()/cell.Y - 1 // half a line at each end is for fading in
	scrolled := max(0, float64(w.now.Current)+w.now.Through-math.Floor(lines*0.55))
	first := int(scrolled)
	hidden := w.ui.Snap((scrolled - float64(first)) * cell.Y)

	column = diagram.Column{
		Corner: r.Min.Add(diagram.Pt(indent, w.ui.Snap(cell.Y/2)-hidden)), Cell: cell, Margin: w.margin() + indent,
		Follow: []ringing.Bell{w.followed()}, All: w.allLines, Palette: w.ui.Theme.Palette,
	}
	if w.now.Bells > w.arranged.rung.Sequence.Stage() {
		column.Cover = w.now.Bells.Tenor()
	}
	hunts := w.huntsAt(first)
	for i := first; i < len(w.now.Rows) && float64(i-first) <= lines+1; i++ {
		line := float64(i-first) - hidden/cell.Y
		entry := w.entry(i)
		if entry.Mark.LeadHead && hunts != nil { // a call may put another bell in the hunt
			hunts = w.method.huntsIn(entry.Row, 0)
		}
		entry.Hunts = hunts
		entry.Fade = min(2*max(-line, line+1-lines, 0), 1)
		column.Entries = append(column.Entries, entry)
	}
	return column, w.now.Current - first
}

// huntsAt returns the hunt bells in row i of the snapshot, or nil if there is no method.
func (w *window) huntsAt(i int) []ringing.Bell {
	for _, row := range slices.Backward(w.now.Rows[:i+1]) {
		if row.Mark.LeadHead && w.method.touch != nil { // in a loop, the index says nothing of the lead
			return w.method.huntsIn(row.Bells, 0)
		}
	}
	return w.method.huntsAt(int(w.now.Index.Int64()) - (w.now.Current - i))
}

// rowsWanted returns how many rows the snapshot must have on either side: enough
// to fill the window and, for the coach, to reach a lead head.
func (w *window) rowsWanted(height float64) int {
	const longestLead = 200
	rows := int(height / leastRowHeight)
	if w.practice.on {
		rows += min(len(w.method.Notation), longestLead)
	}
	return rows
}

// entry returns row i of the snapshot as it is to be drawn.
func (w *window) entry(i int) diagram.Entry {
	row := w.now.Rows[i]
	entry := diagram.Entry{
		Row: row.Bells, Stroke: row.Number.Stroke(), Mark: row.Mark,
		Said:  plaintext.Printable(strings.Join(row.Says, " ")),
		Ahead: i > w.now.Current && w.now.State != tower.Standing,
	}
	if i == w.now.Current {
		entry.Lit = w.now.Sounding
	}
	return entry
}
