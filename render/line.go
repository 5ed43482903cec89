package render

import (
	"fmt"
	"image/color"
	"math"
	"slices"
	"strconv"

	"lookto/render/diagram"
	"lookto/ringing"
)

var lineCard = card{
	heading: "Place bells",
	height: func(w *window) float64 {
		if w.method.Notation == nil || w.method.spliced {
			return 0
		}
		return 220
	},
	grows: true,
	show:  (*window).showLine,
}

// placeBell returns which place bell the followed bell is, and how many changes
// into the lead. A cover is no place bell.
func (w *window) placeBell() (place ringing.Place, into int) {
	into = w.method.into(int(w.now.Index.Int64()))
	row, _ := ringing.RowAt(w.piece.Touch, w.now.Index)
	at := row.PlaceOf(w.followed())
	return ringing.Place(max(0, slices.IndexFunc(w.method.paths[1:], func(path []ringing.Place) bool { return path[into] == at })+1)), into
}

// showLine draws the plain course in miniature, a lead to each column.
func (w *window) showLine(r diagram.Rect) {
	const mostApart = 110
	ui, t := &w.ui, w.ui.Theme
	here, into := w.placeBell()
	caption := fmt.Sprintf("You are here: %s place bell", placeName(here))
	if here == 0 {
		caption = "The cover rings last in every row"
	}
	ui.Label(r.CutBottom(20), diagram.Left, caption, t.Small, t.Quiet)
	course := w.method.course(ringing.Place(w.method.Tenor()))
	if here != 0 {
		course = w.method.course(here)
	}
	r = r.Inset(max(0, r.Dx()-mostApart*float64(len(course)))/2, 4)
	for i, place := range course {
		cell := r.Column(i, len(course), 0)
		w.showPlaceBell(cell.CutTop(26), place, place == here)
		cell = cell.Inset(cell.Dx()*0.12, 6)
		colour := diagram.Mix(t.Accent, t.Panel, 0.5)
		if place == here {
			colour = t.Accent
		}
		for _, path := range w.method.hunts {
			w.drawPath(cell, path, 1, diagram.Mix(t.Red, t.Panel, 0.5))
		}
		points := w.drawPath(cell, w.method.paths[place], 2, colour)
		if place == here {
			ui.Disc(points(into), 5, t.Lit)
			ui.Ring(points(into), 5, 1, t.Ink)
		}
	}
}

// drawPath fits a lead's path into r, and returns where each of its rows is.
func (w *window) drawPath(r diagram.Rect, path []ringing.Place, width float64, c color.NRGBA) func(int) diagram.Point {
	at := func(i int) diagram.Point {
		return r.Min.Add(diagram.Pt(r.Dx()*float64(path[i]-1)/float64(w.method.Stage()-1), r.Dy()*float64(i)/float64(len(path)-1)))
	}
	step := 1 + len(path)/int(max(r.Dy(), 1)) // no more than a row to a pixel
	for i := step; i < len(path); i += step {
		w.ui.Line(at(i-step), at(i), width, c)
	}
	return at
}

func (w *window) showPlaceBell(r diagram.Rect, place ringing.Place, here bool) {
	t, radius := w.ui.Theme, min(11, math.Floor(r.Dx()/2))
	label, ink := strconv.Itoa(int(place)), t.Accent
	if radius < 9 {
		label = ringing.Bell(place).String()
	}
	if here {
		w.ui.Disc(r.Centre(), radius, t.Accent)
		ink = t.Ground
	} else if radius >= 9 {
		w.ui.Ring(r.Centre(), radius, 1.25, t.Accent)
	}
	w.ui.Text(r.Centre(), diagram.Centre, label, diagram.Font{Size: min(12, 2*radius)}, ink)
}

// placeName returns a place as ringers write it, such as "2nd's" or "11th's".
func placeName(p ringing.Place) string {
	suffix := "th"
	if p/10 != 1 && 1 <= p%10 && p%10 <= 3 {
		suffix = [...]string{1: "st", 2: "nd", 3: "rd"}[p%10]
	}
	return fmt.Sprintf("%d%s's", p, suffix)
}
