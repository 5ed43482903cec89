package listen

import (
	"cmp"
	"image/color"
	"math"
	"strconv"

	"lookto/internal/blueline"
	"lookto/render/diagram"
	"lookto/render/widget"
	"lookto/ringing"
	"lookto/ringing/work"
)

// showPlaceBells draws the plain course in miniature, a lead to each column.
func (s *Screen) showPlaceBells(ui *widget.UI, r diagram.Rect) {
	const mostApart = 110
	t, m := ui.Theme, s.view.Method
	here, into := m.PlaceBellAt(s.player.Followed(), s.view.Index)
	caption := "You are here: " + work.PlaceBell(here)
	if here == 0 {
		caption = "The cover rings last in every row"
	}
	ui.Label(r.CutBottom(20), diagram.Left, caption, t.Small, t.Quiet)
	course := m.Course(cmp.Or(here, ringing.Place(m.Tenor())))
	r = r.Inset(max(0, r.Dx()-mostApart*float64(len(course)))/2, 4)
	for i, place := range course {
		cell := r.Column(i, len(course), 0)
		showPlaceBell(ui, cell.CutTop(26), place, place == here)
		cell = cell.Inset(cell.Dx()*0.12, 6)
		colour := diagram.Mix(t.Accent, t.Panel, 0.5)
		if place == here {
			colour = t.Accent
		}
		for _, path := range m.Hunts {
			drawPath(ui, cell, m.Stage(), path, 1, diagram.Mix(t.Red, t.Panel, 0.5))
		}
		points := drawPath(ui, cell, m.Stage(), m.Path(place), 2, colour)
		if place == here {
			ui.Disc(points(into), 5, t.Lit)
			ui.Ring(points(into), 5, 1, t.Ink)
		}
	}
}

// drawPath fits a lead's path into r, and returns where each of its rows is.
func drawPath(ui *widget.UI, r diagram.Rect, stage ringing.Stage, path blueline.Path, width float64, c color.NRGBA) func(int) diagram.Point {
	at := func(i int) diagram.Point {
		return r.Min.Add(diagram.Pt(r.Dx()*float64(path[i]-1)/float64(stage-1), r.Dy()*float64(i)/float64(len(path)-1)))
	}
	step := 1 + len(path)/int(max(r.Dy(), 1)) // no more than a row to a pixel
	for i := step; i < len(path); i += step {
		ui.Line(at(i-step), at(i), width, c)
	}
	return at
}

func showPlaceBell(ui *widget.UI, r diagram.Rect, place ringing.Place, here bool) {
	t, radius := ui.Theme, min(11, math.Floor(r.Dx()/2))
	label, ink := strconv.Itoa(int(place)), t.Accent
	if radius < 9 {
		label = ringing.Bell(place).String()
	}
	if here {
		ui.Disc(r.Centre(), radius, t.Accent)
		ink = t.Ground
	} else if radius >= 9 {
		ui.Ring(r.Centre(), radius, 1.25, t.Accent)
	}
	ui.Text(r.Centre(), diagram.Centre, label, diagram.Font{Size: min(12, 2*radius)}, ink)
}
