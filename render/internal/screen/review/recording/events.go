package recording

import (
	"slices"

	"lookto/internal/analysis"
	"lookto/internal/heard"
	"lookto/internal/identify"
	"lookto/internal/session/hearing"
	"lookto/internal/words"
	"lookto/render/diagram"
	"lookto/render/internal/pane"
	"lookto/render/internal/wording"
	"lookto/render/widget"
)

// events are the places in a touch where one kind of thing happened.
type events struct {
	noun, none string
	all        []event
	list       list
}

type event struct {
	rows        analysis.Span
	where, what string
}

func (e event) fitsLine(font diagram.Font, width float64) bool {
	return font.Width(e.where)+gap+font.Width(e.what) <= width
}

// The kinds of event, in the order that eventsOf gives them.
const (
	mistakes = iota
	calls
	doubts
)

func eventsOf(t *heard.Touch) []events {
	kinds := []events{
		mistakes: {noun: "fault", none: "No bell was heard to go wrong."},
		calls:    {noun: "call", none: "There were no calls."},
		doubts:   {noun: "doubt", none: "No row is in doubt."},
	}
	if t.Kind == identify.Unknown {
		kinds[mistakes].none = "The method is not known, so there is no telling where the band went wrong."
		kinds[calls].none = "The method is not known, so nor are its calls."
	}
	add := func(kind int, rows analysis.Span, what string) {
		kinds[kind].all = append(kinds[kind].all, event{rows, hearing.Where(t, rows), wording.Sentence(what)})
	}
	clashes := slices.DeleteFunc(slices.Clone(t.Mistakes), func(m identify.Mistake) bool { return m.Kind != identify.Clash })
	for _, m := range append(t.MethodMistakes(), clashes...) {
		add(mistakes, analysis.Span{From: m.From, To: m.To}, hearing.Gist(m)+".")
	}
	for _, c := range t.Calls {
		add(calls, analysis.Span{From: c.Row, To: c.Row}, string(c.Said))
	}
	for _, rows := range hearing.Doubts(t) {
		add(doubts, rows, "")
	}
	return kinds
}

func (p *Page) showEvents(ui *widget.UI, r diagram.Rect) {
	const padding, mostLines = 3, 2
	t := ui.Theme
	var names []string
	for _, kind := range p.events {
		names = append(names, words.Count(len(kind.all), kind.noun))
	}
	r.CutTop(4)
	if i, ok := ui.Segments("kinds of event", r.CutTop(28).Inset(-8, 0), names, p.kind); ok {
		p.kind = i
	}
	r.CutTop(8)
	kind := &p.events[p.kind]
	if len(kind.all) == 0 {
		ui.Paragraph(&r, kind.none, t.Small, t.Quiet)
		return
	}
	selected := p.hearing.Selected()
	i, ok := kind.list.show(ui, "events", r, entries{
		count: len(kind.all),
		chosen: slices.IndexFunc(kind.all, func(e event) bool {
			return p.around(e.rows) == selected || e.rows.From <= selected.From && selected.To <= e.rows.To
		}),
		height: func(i int, width float64) float64 {
			height := widget.Leading(t.Small) + 2*padding
			if e := kind.all[i]; !e.fitsLine(t.Small, width) {
				height += pane.TextHeight(e.what, t.Small, width, mostLines)
			}
			return height
		},
		draw: func(i int, r diagram.Rect) {
			e := kind.all[i]
			r.CutTop(padding)
			line := r.CutTop(widget.Leading(t.Small))
			if e.fitsLine(t.Small, r.Dx()) {
				ui.Label(line.CutRight(t.Small.Width(e.what)+1), diagram.Right, e.what, t.Small, t.Ink)
			} else {
				ui.Paragraph(&r, e.what, t.Small, t.Ink)
			}
			ui.Label(line, diagram.Left, e.where, t.Small, t.Accent)
		},
	})
	if ok {
		p.playAgain(p.around(kind.all[i].rows))
	}
}

// around adds a row on each side, to hear it coming.
func (p *Page) around(rows analysis.Span) analysis.Span {
	return analysis.Span{From: p.touch.Review.Nearest(rows.From - 1), To: p.touch.Review.Nearest(rows.To + 1)}
}

func (p *Page) playAgain(rows analysis.Span) {
	p.hearing.Stop()
	p.hearing.Select(rows)
	p.hearing.Play(hearing.AsRung)
}
