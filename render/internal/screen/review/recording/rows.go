package recording

import (
	"cmp"
	"fmt"
	"math"

	"lookto/internal/analysis"
	"lookto/internal/millis"
	"lookto/internal/plaintext"
	"lookto/internal/session/hearing"
	"lookto/render/diagram"
	"lookto/render/widget"
	"lookto/ringing"
)

const (
	rowHeight = 30
	plotWidth = 84 // beside the rows, for the blue bell's errors
	saidWidth = 62 // beyond that, for calls

	leastCell, mostCell = 17, 40
)

// widthToPlot returns the least room in which the rows have the plot beside them.
func (p *Page) widthToPlot() float64 {
	return diagram.Gutter + leastCell*float64(p.touch.Stage()) + plotWidth + saidWidth
}

// showRows draws the rows about the one being heard, as it was rung unless it is being played as it should have been.
func (p *Page) showRows(ui *widget.UI, r diagram.Rect) {
	head, bells := r.CutTop(18), float64(p.touch.Stage())
	column := diagram.Column{Margin: saidWidth, Follow: []ringing.Bell{p.followed}, Palette: ui.Theme.Palette}
	room := r.Dx() - diagram.Gutter - saidWidth
	if r.Dx() >= p.widthToPlot() {
		column.Aside = plotWidth
	}
	column.Cell = diagram.Pt(math.Floor(min((room-column.Aside)/bells, mostCell)), rowHeight)
	if p.touch.Covers > 0 {
		column.Cover = p.touch.Stage().Tenor() - ringing.Bell(p.touch.Covers) + 1
	}
	lines := max(r.Dy()/rowHeight, 1)
	p.steer(ui, r, lines)
	first := int(p.rows.top)
	column.Corner = r.Min.Sub(diagram.Pt(0, ui.Snap((p.rows.top-float64(first))*rowHeight)))
	for i := first; i < len(p.touch.Rows) && float64(i) < p.rows.top+lines; i++ {
		entry, line := p.entry(i), float64(i)-p.rows.top
		entry.Fade = min(4*max(-line, line+1-lines, 0), 1)
		column.Entries = append(column.Entries, entry)
	}
	p.shadeSelection(ui, column, first, r)
	if column.Aside > 0 {
		p.plotErrors(ui, column, first, head, r)
	}
	column.Draw(&ui.Picture)
	for i, entry := range column.Entries {
		if entry.Fade < 1 {
			p.markRow(ui, column, i, first+i)
		}
	}
}

func (p *Page) entry(i int) diagram.Entry {
	t, mode, now := p.touch, p.hearing.Mode(), p.hearing.Position()
	mark := t.Marks[i]
	entry := diagram.Entry{
		Row: t.Row(i), Stroke: t.Rows[i].Blows[0].Stroke, Mark: mark, Hunts: p.hearing.Hunts(),
		Said:  plaintext.Printable(cmp.Or(string(mark.Call), mark.Method)),
		Ahead: mode == hearing.Onward && i > now.Row,
	}
	if p.showsMeant(i) {
		entry.Row = t.Meant[i]
	}
	if i == now.Row {
		entry.Lit = now.Sounding
	}
	return entry
}

func (p *Page) showsMeant(row int) bool {
	selected := p.hearing.Selected()
	return p.hearing.Mode() == hearing.AsMeant && selected.From <= row && row <= selected.To
}

func (p *Page) shadeSelection(ui *widget.UI, c diagram.Column, first int, within diagram.Rect) {
	rows := p.hearing.Selected()
	shade := diagram.Rect{
		Min: c.At(rows.From-first, 1).Sub(diagram.Pt(c.Cell.X/2+26, rowHeight/2)),
		Max: c.At(rows.To-first, ringing.Place(p.touch.Stage())).Add(diagram.Pt(c.Cell.X/2+c.Aside+6, rowHeight/2)),
	}.Intersect(within)
	if shade.Dy() > rowHeight*0.75 {
		ui.Fill(shade, 8, diagram.Mix(ui.Theme.Panel, ui.Theme.Edge, 0.5))
	}
}

// markRow underlines a row that is in doubt, or else rings the bells that were out of place.
func (p *Page) markRow(ui *widget.UI, c diagram.Column, i, row int) {
	t, entry := ui.Theme, c.Entries[i]
	last := ringing.Place(len(entry.Row))
	switch {
	case p.showsMeant(row):
	case p.touch.Rows[row].Doubtful:
		colour, below := diagram.Mix(diagram.Mix(t.Lit, t.Ink, 0.25), t.Ground, entry.Fade), diagram.Pt(0, rowHeight/2-3)
		ui.Dashes(c.At(i, 1).Add(below).Sub(diagram.Pt(6, 0)), c.At(i, last).Add(below).Add(diagram.Pt(6, 0)), 1.5, colour)
		if entry.Said == "" {
			ui.Text(c.At(i, last).Add(diagram.Pt(c.Cell.X/2+c.Aside+14, 0)), diagram.Left, "in doubt", t.Caption, diagram.Mix(t.Quiet, t.Ground, entry.Fade))
		}
	default:
		for place := ringing.Place(1); place <= last; place++ {
			if entry.Row.At(place) != p.touch.Meant[row].At(place) {
				ui.Ring(c.At(i, place), min(c.Cell.X/2+1, rowHeight/2-1), 2, diagram.Mix(t.Red, t.Ground, entry.Fade))
			}
		}
	}
}

// plotErrors draws a bar beside each row: to the left if the blue bell was early, and to the right if it was late.
func (p *Page) plotErrors(ui *widget.UI, c diagram.Column, first int, head, r diagram.Rect) {
	const reach, mostError = plotWidth/2 - 8, 100 // pixels; milliseconds
	t, review := ui.Theme, p.touch.Review
	x := ui.Snap(c.At(0, ringing.Place(p.touch.Stage())).X + c.Cell.X/2 + plotWidth/2 + 4)
	ui.Text(diagram.Pt(x-5, head.Centre().Y), diagram.Right, fmt.Sprintf("Bell %d: early", p.followed), t.Caption, t.Quiet)
	ui.Text(diagram.Pt(x+6, head.Centre().Y), diagram.Left, "late", t.Caption, t.Quiet)
	bottom := min(r.Max.Y, c.At(len(c.Entries), 1).Y-rowHeight/2)
	ui.Line(diagram.Pt(x, head.Min.Y+2), diagram.Pt(x, bottom), 1, diagram.Mix(t.Edge, t.Quiet, 0.4))
	for _, blow := range review.Bells[review.IndexOf(p.followed)].In(analysis.Span{From: first, To: first + len(c.Entries) - 1}) {
		entry, length := c.Entries[blow.Row-first], reach*min(max(millis.Of(blow.Lateness)/mostError, -1), 1)
		if entry.Fade < 1 && !p.showsMeant(blow.Row) {
			bar := diagram.Around(diagram.Pt(x+length/2, c.At(blow.Row-first, 1).Y), max(math.Abs(length), 1), 8)
			ui.Fill(bar, 1.5, diagram.Mix(t.Accent, t.Ground, max(entry.Fade, 0.2)))
		}
	}
}
