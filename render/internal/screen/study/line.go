package study

import (
	"strings"

	"github.com/hajimehoshi/ebiten/v2"

	"lookto/internal/study"
	"lookto/internal/study/chart"
	"lookto/internal/words"
	"lookto/render/diagram"
	"lookto/render/internal/nav"
	"lookto/render/widget"
)

var (
	zooms  = []float64{1, 1.3, 1.7, 2.2}
	styles = map[view]diagram.Style{lineView: diagram.LineStyle, numbersView: diagram.NumbersStyle, gridView: diagram.GridStyle}
)

// A position is where the user is, and how closely they are looking.
type position struct {
	line      *study.Line
	row, zoom int
}

// showLine shows the whole line, with a dot where the user is.
func (s *Screen) showLine(ui *widget.UI, r diagram.Rect) {
	bar := r.CutBottom(52)
	r.CutBottom(6)
	inside, line := r, s.desk.Line()
	inside.CutRight(barWidth)
	zoom := zooms[s.zoom]
	c := chart.New(line, styles[s.view], ui.Theme.Palette, chart.Room{Size: diagram.Pt(inside.Dx(), inside.Dy()), Type: 12, Zoom: zoom})

	response := ui.Sense("study line", inside)
	if response.Focused || ui.Focused("") {
		s.steer(ui)
	}
	if now := (position{line, s.desk.Row, s.zoom}); now != s.shown {
		s.shown = now
		column := c.ColumnOf(now.row)
		y := c.At(column, now.row, 1).Y
		if column.Box.Dy() <= r.Dy()+1 {
			s.scroll.reveal(column.Box.Min.Y, column.Box.Max.Y, r.Dy())
		} else {
			s.scroll.reveal(y-48*zoom, y+48*zoom, r.Dy())
		}
	}
	s.scroll.show(ui, r, c.Height, func(corner diagram.Point) {
		c.Move(corner)
		if row, ok := c.RowAt(ui.Input.Pointer); ok && response.Clicked {
			s.desk.GoTo(row)
			s.shown.row = row
		}
		here := c.ColumnOf(s.desk.Row)
		ui.Fill(here.Box, 10, ui.Theme.Panel)
		for _, column := range c.Columns {
			if !column.Box.Intersect(r).Empty() {
				c.Draw(&ui.Picture, column)
			}
		}
		showDot(ui, c.At(here, s.desk.Row, line.Place(s.desk.Row)))
	})
	ui.FocusRing("study line", inside)
	s.showBar(ui, bar)
}

func showDot(ui *widget.UI, at diagram.Point) {
	ui.Disc(at, 6.5, ui.Theme.Ink)
	ui.Disc(at, 5.5, ui.Theme.Lit)
}

// steer goes a row with Up and Down, and a part with Left and Right.
func (s *Screen) steer(ui *widget.UI) {
	line := s.desk.Line()
	if step := ui.Step(ebiten.KeyArrowUp, ebiten.KeyArrowDown); step != 0 {
		s.desk.GoTo(s.desk.Row + step)
	}
	if step := ui.Step(ebiten.KeyArrowLeft, ebiten.KeyArrowRight); step != 0 {
		parts := len(line.Parts)
		s.desk.GoTo(line.Parts[(line.PartAt(s.desk.Row)+step+parts)%parts].From)
	}
}

// showBar says where the user is, and offers to ring it.
func (s *Screen) showBar(ui *widget.UI, r diagram.Rect) {
	ui.Fill(r, 12, ui.Theme.Panel)
	r = r.Inset(12, 5)
	buttons := r.CutRight(284).Inset(0, 5)
	for _, b := range []struct {
		label string
		step  int
		key   ebiten.Key
	}{{"−", -1, ebiten.KeyMinus}, {"+", 1, ebiten.KeyEqual}} {
		look, next := widget.Plain, min(max(s.zoom+b.step, 0), len(zooms)-1)
		if next == s.zoom {
			look = widget.Disabled
		}
		if ui.Button(widget.ID("study zoom"+b.label), buttons.CutLeft(32), b.label, look) || ui.Take(widget.Chord{Key: b.key, Ctrl: true}) {
			s.zoom = next
		}
		buttons.CutLeft(6)
	}
	label, listen := "Hear it", s.desk.Hear
	if s.desk.Hearing() {
		label, listen = "Stop", s.desk.Hush
	}
	if ui.Button("study hear", buttons.CutLeft(76), label, widget.Plain) {
		listen()
	}
	buttons.CutLeft(6)
	if ui.Button("study practise", buttons, "Practise this", widget.Primary) {
		s.practise()
	}

	part, piece := s.desk.Part(), s.desk.Line().WorkAt(s.desk.Row)
	about := []string{part.Name}
	if !strings.HasSuffix(part.Name, piece.Within) {
		about = append(about, piece.Within)
	}
	if part.Treble != "" {
		about = append(about, "passes the treble in "+part.Treble)
	}
	font := ui.Theme.Strong
	for font.Width(words.Capital(piece.Name)) > r.Dx()-8 && font.Size > 10 {
		font.Size--
	}
	ui.Label(r.CutTop(22), diagram.Left, words.Capital(piece.Name), font, ui.Theme.Ink)
	showFacts(ui, r, about)
}

func (s *Screen) practise() {
	s.desk.Hush()
	if drill, ok := s.desk.Drill(); ok {
		s.learner.StartDrill(drill, func() { s.nav.Go(nav.Practise) })
		return
	}
	s.learner.TakeBells(s.desk.Line().Bell)
	s.learner.TakeHold()
	s.nav.Go(nav.Practise)
}
