package recording

import (
	"fmt"
	"strings"
	"time"

	"lookto/internal/analysis"
	"lookto/internal/millis"
	"lookto/render/diagram"
	"lookto/render/internal/wording"
	"lookto/render/widget"
)

const scoreLine = 38

func inMilliseconds(d time.Duration) string { return fmt.Sprintf("%d ms", millis.Whole(d)) }

func (p *Page) sureness() string { return strings.Join(p.touch.Sureness(), " ") }

func (p *Page) standard() string { return p.touch.Striking()[0] }

func (p *Page) scoreHeight(ui *widget.UI, width float64) float64 {
	const mostLines = 12
	return scoreLine + heightOf(p.sureness(), ui.Theme.Small, width, mostLines) + 4 + heightOf(p.standard(), ui.Theme.Small, width, mostLines) + 4
}

func (p *Page) showScore(ui *widget.UI, r diagram.Rect) {
	t, figure, font := ui.Theme, inMilliseconds(p.touch.Score.RMS), diagram.Font{Size: 30, Bold: true}
	ui.Label(r.CutTop(scoreLine), diagram.Left, figure, font, t.Ink)
	ui.Paragraph(&r, p.sureness(), t.Small, t.Ink)
	r.CutTop(4)
	ui.Paragraph(&r, p.standard(), t.Small, t.Quiet)
}

// showBells gives each bell's error and any habit. The one that is picked has the blue line.
func (p *Page) showBells(ui *widget.UI, r diagram.Rect) {
	const line, indent, mostLines = 24, 30, 3
	t, review := ui.Theme, p.touch.Review
	worst := review.Bells[review.Worst()].Both.RMS
	padding := min(max((r.Dy()/float64(len(review.Bells))-line-1.3*widget.Leading(t.Small))/2, 0), 6)
	i, ok := p.bells.show(ui, "heard bells", r, entries{
		count: len(review.Bells), chosen: review.IndexOf(p.followed),
		height: func(i int, width float64) float64 {
			return line + heightOf(p.habitOf(review.Bells[i]), t.Small, width-indent, mostLines) + 2*padding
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
			ui.Label(top.CutRight(54), diagram.Right, inMilliseconds(bell.Both.RMS), t.Small, t.Ink)
			ui.Fill(top.CutLeft(top.Dx()*float64(bell.Both.RMS)/float64(worst+1)).Inset(0, line/2-4), 4, bar)
			r.CutLeft(indent)
			ui.Paragraph(&r, p.habitOf(bell), t.Small, t.Ink)
		},
	})
	if ok {
		p.followed = review.Bells[i].Bell
	}
}

// habitOf says nothing of a bell with no habit, unless there is room to spare.
func (p *Page) habitOf(bell analysis.Bell) string {
	const fewBells = 8
	if habit := p.touch.HabitOf(bell.Bell); habit != "" {
		return wording.Sentence(habit) + "."
	}
	if p.touch.IsShort() || p.touch.Stage() > fewBells {
		return ""
	}
	return "No steady fault."
}
