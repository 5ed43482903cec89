package recording

import (
	"math"

	"lookto/internal/analysis"
	"lookto/internal/heard"
	"lookto/internal/session/hearing"
	"lookto/internal/words"
	"lookto/render/diagram"
	"lookto/render/internal/wording"
	"lookto/render/widget"
)

// CanPlay reports whether a touch is showing.
func (p *Page) CanPlay() bool { return p.touch != nil && p.hearing.Attempt() == nil }

// ShowTransport draws what plays the recording, and a bar of the whole touch with its faults and doubts.
func (p *Page) ShowTransport(ui *widget.UI, button, bar, caption diagram.Rect) {
	p.showToggle(ui, button, hearing.Onward, "Play", widget.Primary)
	t, review := ui.Theme, p.touch.Review
	row, last := p.hearing.Position().Row, float64(max(review.All().To, 1))
	p.markEvents(ui, bar.Inset(8, 0), last)
	share, slide := ui.Slider("recorded position", bar, float64(row)/last, max(0.01, 1/last))
	if slide != widget.Still {
		row = review.Nearest(int(math.Round(share * last)))
	}
	if slide == widget.Set || slide == widget.Dragging && p.hearing.Mode() != hearing.Onward {
		p.hearing.Select(analysis.Span{From: row, To: row})
	}
	caption = caption.Inset(8, 0)
	place := wording.Sentence(review.RowName(row))
	if p.touch.Number(row) > 0 {
		place += " of " + words.Number(p.touch.Changes)
	}
	clock := heard.Clock(p.touch.At(row))
	ui.Label(caption.CutRight(t.Small.Width(clock)+8), diagram.Right, clock, t.Small, t.Quiet)
	ui.Label(caption, diagram.Left, place, t.Small, t.Ink)
}

func (p *Page) markEvents(ui *widget.UI, bar diagram.Rect, last float64) {
	mark := func(e event) diagram.Rect {
		from, to := bar.Min.X+bar.Dx()*float64(e.rows.From)/last, bar.Min.X+bar.Dx()*float64(e.rows.To)/last
		return diagram.Rect{Min: diagram.Pt(from-1.5, bar.Min.Y+2), Max: diagram.Pt(to+1.5, bar.Min.Y+9)}
	}
	for _, e := range p.events[doubts].all {
		ui.Fill(mark(e), 1, ui.Theme.Lit)
	}
	for _, e := range p.events[mistakes].all {
		ui.Fill(mark(e), 1, ui.Theme.Red)
	}
}
