package recording

import (
	"fmt"
	"strings"

	"lookto/internal/analysis"
	"lookto/internal/heard"
	"lookto/internal/millis"
	"lookto/render/diagram"
	"lookto/render/internal/pane"
	"lookto/render/internal/wording"
	"lookto/render/widget"
)

const scoreLine = 40

// A verdict is what is said of a touch's score. It takes a look at every row, so it is not made each tick.
type verdict struct {
	standard, sureness, pace string
	isUnsure                 bool
}

func verdictOn(t *heard.Touch) verdict {
	striking := t.Striking() // the standard comes first
	return verdict{striking[0], strings.Join(t.Sureness(), " "), strings.Join(striking[1:], " "), t.Confidence() == heard.Low}
}

func (p *Page) scoreHeight(ui *widget.UI, width float64) float64 {
	const mostLines = 12
	return scoreLine + pane.TextHeight(p.sureness, ui.Theme.Small, width, mostLines) + pane.TextHeight(p.pace, ui.Theme.Small, width, mostLines) + 2
}

func (p *Page) showScore(ui *widget.UI, r diagram.Rect) {
	t, figure, font := ui.Theme, millis.Text(p.touch.Score.RMS), diagram.Font{Size: 30, Bold: true}
	top := r.CutTop(scoreLine)
	ui.Label(top.CutLeft(font.Width(figure)+gap), diagram.Left, figure, font, t.Ink)
	if t.Small.Width(p.standard) <= top.Dx() {
		ui.Label(top.CutBottom(scoreLine/2), diagram.Left, p.standard, t.Small, t.Ink)
	}
	ui.Heading(top, "The band's RMS error")
	ink := t.Ink
	if p.isUnsure {
		ink = t.Red
	}
	ui.Paragraph(&r, p.sureness, t.Small, ink)
	ui.Paragraph(&r, p.pace, t.Small, t.Quiet)
}

// showBells gives each bell's error and any habit. The one that is picked has the blue line.
func (p *Page) showBells(ui *widget.UI, r diagram.Rect) {
	const line, indent, mostLines = 24, 30, 3
	t, review := ui.Theme, p.touch.Review
	ui.Heading(r.CutTop(24), "Each bell's RMS error, and habit")
	worst := review.Bells[review.Worst()].Both.RMS
	spare := r.Dy()/float64(len(review.Bells)) - line - 1.5*widget.Leading(t.Small)
	padding := min(max(spare/2, 0), 6)
	habitOf := func(bell analysis.Bell) string {
		switch habit := p.touch.HabitOf(bell.Bell); {
		case habit != "":
			return wording.Sentence(habit) + "."
		case spare < 0 || p.touch.IsShort():
			return ""
		}
		return "No steady fault."
	}
	i, ok := p.bells.show(ui, "heard bells", r, entries{
		count: len(review.Bells), chosen: review.IndexOf(p.followed),
		height: func(i int, width float64) float64 {
			return line + pane.TextHeight(habitOf(review.Bells[i]), t.Small, width-indent, mostLines) + 2*padding
		},
		draw: func(i int, r diagram.Rect) {
			bell := review.Bells[i]
			r.CutTop(padding)
			top, ink, bar := r.CutTop(line), t.Ink, diagram.Mix(t.Panel, t.Quiet, 0.45)
			number := top.CutLeft(indent).Min.Add(diagram.Pt(10, line/2))
			if bell.Bell == p.followed {
				ui.Disc(number, 11, t.Accent)
				ink, bar = t.Ground, t.Accent
			}
			ui.Text(number, diagram.Centre, fmt.Sprint(int(bell.Bell)), t.Strong, ink)
			if bell.Both.Count == 0 {
				ui.Label(top, diagram.Left, "Not heard clearly", t.Small, t.Quiet)
				return
			}
			ui.Label(top.CutRight(54), diagram.Right, millis.Text(bell.Both.RMS), t.Small, t.Ink)
			ui.Fill(top.CutLeft(top.Dx()*float64(bell.Both.RMS)/float64(worst+1)).Inset(0, line/2-4), 4, bar)
			r.CutLeft(indent)
			ui.Paragraph(&r, habitOf(bell), t.Small, t.Ink)
		},
	})
	if ok {
		p.followed = review.Bells[i].Bell
	}
}
