package compose

import (
	"cmp"
	"fmt"
	"strings"

	"lookto/internal/cru"
	"lookto/internal/session/workbench"
	"lookto/internal/words"
	"lookto/render/diagram"
	"lookto/render/internal/pane/sheets"
	"lookto/render/widget"
)

// showAnswer draws one answer, and cuts from r's top the room that it takes.
func (s *Screen) showAnswer(ui *widget.UI, r *diagram.Rect, number int, a *workbench.Answer) {
	t := ui.Theme
	r.CutTop(4) // for the ring of the focus
	head := r.CutTop(32)
	hear := head.CutRight(56)
	head.CutRight(6)
	if ui.Check(widget.ID(fmt.Sprint("pick ", number)), head, fmt.Sprintf("%d: %s", number, a.Length), a == s.bench.Chosen()) {
		s.bench.Pick(a)
	}
	id, heard := widget.ID(fmt.Sprint("hear ", number)), a == s.bench.Hearing()
	if heard && ui.Button(id, hear, "Hush", widget.Primary) {
		s.bench.Hush()
	}
	if !heard && ui.Button(id, hear, "Hear", widget.Plain) {
		s.bench.Hear(a)
	}
	r.CutTop(6)
	for _, f := range figuresOf(a) {
		line := r.CutTop(widget.Leading(t.Small) + 1)
		ui.Label(line.CutLeft(t.Small.Width(f.name)+gap), diagram.Left, f.name, t.Small, t.Quiet)
		ui.Label(line, diagram.Right, f.value, t.Small, t.Ink)
	}
	named := r.CutTop(2 * widget.Leading(t.Small))
	ui.Lines(named, cmp.Or(strings.Join(a.Music.Named, ", "), "No named rows"), 2, t.Small, t.Ink)
	r.CutTop(4)
	if len(a.Relaxed) > 0 {
		ui.Paragraph(r, "Preferences that gave way: "+strings.Join(a.Relaxed, "; ")+".", t.Small, t.Quiet)
	}
	if a.Credit != "" {
		ui.Paragraph(r, "It is "+a.Credit+".", t.Small, t.Quiet)
	}
	if heard {
		showPassage(ui, r, a.Best)
	}
	sheets.Show(ui, r, a.Sheet)
}

// A figure is one thing that answers are compared by.
type figure struct{ name, value string }

func figuresOf(a *workbench.Answer) []figure {
	figures := []figure{
		{"Score", fmt.Sprintf("%.4f", a.Score)},
		{"Runs of four", fmt.Sprintf("%s front, %s back", words.Number(a.Music.Front), words.Number(a.Music.Back))},
	}
	if a.Piece.Sequence.Stage() >= cru.FewestBells {
		figures = append(figures, figure{"CRUs", words.Number(a.CRUs)})
	}
	calls := words.Count(a.Bobs, "bob") + ", " + words.Count(a.Singles, "single")
	if a.OtherCalls > 0 {
		calls += ", " + words.Count(a.OtherCalls, "other")
	}
	return append(figures, figure{"Calls", calls})
}

// showPassage writes the rows that are being heard.
func showPassage(ui *widget.UI, r *diagram.Rect, p workbench.Passage) {
	rows := make([]string, len(p.Rows))
	for i, row := range p.Rows {
		rows[i] = row.String()
	}
	t := ui.Theme
	ui.Paragraph(r, fmt.Sprintf("Its best rows, from row %s", words.Number(p.From)), t.Small, t.Quiet)
	ui.Paragraph(r, strings.Join(rows, " "), diagram.Font{Size: t.Small.Size, Mono: true}, t.Accent)
	r.CutTop(gap)
}
