package render

import (
	"math"
	"slices"
	"strconv"

	"lookto/internal/tower"
	"lookto/internal/what"
	"lookto/render/diagram"
	"lookto/ringing"
	"lookto/ringing/extent"
)

const wheelsToALine, wheelLineHeight = 8, 80

var countersCard = card{
	heading: "Dijkstra's counters",
	height: func(w *window) float64 {
		if w.piece.Order == "" {
			return 0
		}
		return stripHeight + float64(w.wheelLines()-1)*wheelLineHeight
	},
	narrow: true,
	show:   (*window).showCounters,
}

// wheels leaves out the first bell's counter, which is always 0.
func (w *window) wheels() int     { return int(w.piece.Sequence.Stage()) - 1 }
func (w *window) wheelLines() int { return (w.wheels() + wheelsToALine - 1) / wheelsToALine }

// change returns the row being heard and the one before, without any cover, and
// how far a drawing should have moved from the one to the other, from 0 to 1.
func (w *window) change() (before, row ringing.Row, arrived float64) {
	const share = 0.4 // of a row, that the movement takes
	stage, arrived := w.piece.Sequence.Stage(), 1.0
	if w.now.State == tower.Ringing {
		arrived = math.Sin(min(w.now.Through/share, 1) * math.Pi / 2)
	}
	// The tower may have a new piece a tick before the window adopts it.
	changing := func(i int) ringing.Row {
		return slices.DeleteFunc(slices.Clone(w.now.Rows[i].Bells), func(b ringing.Bell) bool { return b > stage.Tenor() })
	}
	return changing(max(w.now.Current-1, 0)), changing(w.now.Current), arrived
}

func (w *window) showCounters(r diagram.Rect) {
	const mostApart = 64
	ui, t := &w.ui, w.ui.Theme
	before, row, arrived := w.change()
	caption := "Smaller bells each has passed"
	if w.piece.Mirrored {
		before, row, caption = what.Mirror(nil, before), what.Mirror(nil, row), "Larger bells each has passed"
	}
	ui.Label(r.CutBottom(20), diagram.Left, caption, t.Small, t.Quiet)
	was, is := extent.Counters(before), extent.Counters(row)
	across := (w.wheels() + w.wheelLines() - 1) / w.wheelLines()
	r = r.Inset(max(0, r.Dx()-mostApart*float64(across))/2, 0)
	for i := 1; i < len(is); i++ {
		cell := r.Column((i-1)%across, across, 4)
		cell.CutTop(float64((i-1)/across) * wheelLineHeight)
		bell := ringing.Bell(i + 1)
		if w.piece.Mirrored {
			bell = ringing.Bell(len(is) - i)
		}
		ui.Text(cell.CutTop(18).Centre(), diagram.Centre, bell.String(), t.Small, t.Ink)
		w.showWheel(cell.CutTop(60), float64(was[i])+arrived*float64(is[i]-was[i]), i, was[i] != is[i])
	}
}

// showWheel draws a drum numbered from 0 to most, turned to value. One that
// has just moved is solid, and the rest are outlines.
func (w *window) showWheel(r diagram.Rect, value float64, most int, moved bool) {
	const pitch, horizon = 21, 1.1
	ui, t := &w.ui, w.ui.Theme
	face, ink := t.Ground, t.Ink
	if moved {
		face, ink = t.Accent, t.Ground
	}
	ui.Fill(r, 8, face)
	if !moved {
		ui.Outline(r, 8, 1, t.Edge)
	}
	for digit := range most + 1 {
		offset := float64(digit) - value
		if away := math.Abs(offset); away < horizon {
			font := diagram.Font{Size: math.Round(18 - 7*away), Bold: away < 0.5}
			at := r.Centre().Add(diagram.Pt(0, offset*pitch))
			ui.Text(at, diagram.Centre, strconv.Itoa(digit), font, diagram.Mix(ink, face, 0.55*away))
		}
	}
}
