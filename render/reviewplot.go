package render

import (
	"cmp"
	"fmt"
	"math"
	"slices"

	"lookto/internal/coach"
	"lookto/render/diagram"
	"lookto/ringing"
)

const axisWidth = 38

// A plotScale is the inside of a plot, and the values at its foot and its top.
type plotScale struct {
	diagram.Rect
	least, most float64
}

func (p plotScale) y(value float64) float64 {
	return p.Max.Y - p.Dy()*min(max((value-p.least)/(p.most-p.least), 0), 1)
}

// showScale rules the foot, middle and top of a plot, and labels those that it has room to.
func (w *window) showScale(r diagram.Rect, least, most float64, format string) plotScale {
	ui, t := &w.ui, w.ui.Theme
	r.CutLeft(axisWidth)
	p := plotScale{r, least, most}
	for i, value := range []float64{least, (least + most) / 2, most} {
		y := ui.Snap(p.y(value))
		ui.Line(diagram.Pt(r.Min.X, y), diagram.Pt(r.Max.X, y), 1, t.Edge)
		if r.Dy() > 32 || i == 1 {
			ui.Text(diagram.Pt(r.Min.X-8, y), diagram.Right, fmt.Sprintf(format, value), t.Caption, t.Quiet)
		}
	}
	return p
}

// A rowPlot draws one bell's errors in the rows that are in view.
type rowPlot struct {
	*window
	plotScale
	study *study
}

func (w *window) showPlot(r diagram.Rect, s *study) {
	ui, t, bell := &w.ui, w.ui.Theme, s.bells[s.chosen]
	r, controls := w.cardWithControls(r, bell.name()+": ms late, by row")
	w.showPlotKey(r.CutBottom(18), s)
	ends := r.CutBottom(22)
	ends.CutLeft(axisWidth)
	r.CutTop(8)
	most := reachOf(bell.dots)
	p := rowPlot{w, w.showScale(r, -most, most, "%.0f"), s}
	w.selectRows(p.Rect, s)
	w.showPlotControls(controls, s)
	ends.CutTop(6)
	ui.Label(ends.Column(0, 4, 0), diagram.Left, s.rowName(s.view.from), t.Caption, t.Quiet)
	ui.Label(ends.Inset(ends.Dx()/4, 0), diagram.Centre, s.selectionInWords(), t.Caption, t.Ink)
	ui.Label(ends.Column(3, 4, 0), diagram.Right, s.rowName(s.view.to), t.Caption, t.Quiet)
	if s.selected {
		from, to := p.x(float64(s.selection().from)), p.x(float64(s.selection().to+1))
		shade := t.Accent
		shade.A = 0x30
		ui.Fill(diagram.Rect{Min: diagram.Pt(from, r.Min.Y), Max: diagram.Pt(max(to, from+1), r.Max.Y)}, 0, shade)
	}
	p.ruleLeadEnds()
	p.drawBlows(s.inView(bell.dots))
	if w.now.Replaying {
		p.followReplay()
	}
}

func (s *study) inView(dots []blowDot) []blowDot {
	byRow := func(d blowDot, row int) int { return cmp.Compare(d.row, row) }
	from, _ := slices.BinarySearchFunc(dots, s.view.from, byRow)
	to, _ := slices.BinarySearchFunc(dots, s.view.to+1, byRow)
	return dots[from:to]
}

// reachOf returns a round number of milliseconds that takes in all but the wildest blows.
func reachOf(dots []blowDot) float64 {
	most := 100.0
	for _, d := range dots {
		if d.verdict.InPlace() {
			most = max(most, milliseconds(d.lateness.Abs()))
		}
	}
	return min(50*math.Ceil(most/50), 300)
}

func (p rowPlot) x(row float64) float64 {
	view := p.study.view
	return p.Min.X + p.Dx()*min(max((row-float64(view.from))/float64(view.rows()), 0), 1)
}

// ruleLeadEnds leaves them out when they would be too close to tell apart.
func (p rowPlot) ruleLeadEnds() {
	s := p.study
	rules := slices.DeleteFunc(slices.Clone(s.rules), func(row int) bool { return row <= s.view.from || row > s.view.to })
	if float64(len(rules))*12 > p.Dx() {
		return
	}
	for _, row := range rules {
		x := p.ui.Snap(p.x(float64(row)))
		p.ui.Line(diagram.Pt(x, p.Min.Y), diagram.Pt(x, p.Max.Y), 1, diagram.Mix(p.ui.Theme.Edge, p.ui.Theme.Quiet, 0.4))
	}
}

// drawBlows gathers crowded rows into columns, each with its range and the mean of each stroke.
func (p rowPlot) drawBlows(dots []blowDot) {
	view := p.study.view
	rows := 1
	if crowd := float64(view.rows()) / p.Dx(); crowd > 0.25 {
		rows = 2 * int(math.Ceil(crowd*4.5))
	}
	for from := view.from; len(dots) > 0; from += rows {
		n := 0
		for n < len(dots) && dots[n].row < from+rows {
			n++
		}
		p.drawColumn((p.x(float64(from))+p.x(float64(from+rows)))/2, dots[:n])
		dots = dots[n:]
	}
}

func (p rowPlot) drawColumn(x float64, dots []blowDot) {
	var sum, count [2]float64
	var least, most float64
	for _, d := range dots {
		if ms := milliseconds(d.lateness); d.verdict.InPlace() {
			sum[d.stroke], count[d.stroke] = sum[d.stroke]+ms, count[d.stroke]+1
			least, most = min(least, ms), max(most, ms)
		}
	}
	if t := p.ui.Theme; least < most {
		p.ui.Line(diagram.Pt(x, p.y(least)), diagram.Pt(x, p.y(most)), 1, diagram.Mix(t.Panel, t.Quiet, 0.5))
	}
	for stroke, n := range count {
		if n > 0 {
			p.drawStroke(diagram.Pt(x, p.y(sum[stroke]/n)), ringing.Stroke(stroke))
		}
	}
	for _, d := range dots {
		switch d.verdict {
		case coach.WrongPlace, coach.Extra:
			p.drawWrong(diagram.Pt(x, p.y(math.Copysign(p.most, float64(d.lateness)))))
			return
		case coach.Missed, coach.StoodIn:
			p.drawMissed(diagram.Pt(x, p.y(0)))
			return
		}
	}
}

// followReplay draws the cursor, and turns the page when it runs off the view.
func (p rowPlot) followReplay() {
	s := p.study
	row := s.rowAt(p.now.ReplayAt)
	if int(row) == s.view.to+1 {
		s.look(int(row), s.view.rows())
	}
	p.ui.Line(diagram.Pt(p.x(row), p.Min.Y), diagram.Pt(p.x(row), p.Max.Y), 3, p.ui.Theme.Lit)
}

func (w *window) drawStroke(at diagram.Point, stroke ringing.Stroke) {
	if stroke == ringing.Handstroke {
		w.ui.Disc(at, 3.5, w.ui.Theme.Accent)
	} else {
		w.ui.Outline(diagram.Around(at, 7, 7), 0, 1.5, w.ui.Theme.Ink)
	}
}

func (w *window) drawWrong(at diagram.Point) {
	for _, arm := range []diagram.Point{{X: 4, Y: 4}, {X: 4, Y: -4}} {
		w.ui.Line(at.Sub(arm), at.Add(arm), 2, w.ui.Theme.Red)
	}
}

func (w *window) drawMissed(at diagram.Point) {
	w.ui.Fill(diagram.Around(at, 3, 14), 0, w.ui.Theme.Red)
}

func (w *window) showPlotKey(r diagram.Rect, s *study) {
	t := w.ui.Theme
	key := func(name string) diagram.Point {
		at := r.CutLeft(14).Centre()
		w.ui.Label(r.CutLeft(t.Caption.Width(name)+20).Inset(4, 0), diagram.Left, name, t.Caption, t.Quiet)
		return at
	}
	r.CutLeft(axisWidth)
	w.drawStroke(key("handstroke"), ringing.Handstroke)
	w.drawStroke(key("backstroke"), ringing.Handstroke.Next())
	if s.report != nil {
		w.drawWrong(key("wrong place, or extra"))
		w.drawMissed(key("missed"))
	}
}
