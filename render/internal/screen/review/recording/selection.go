package recording

import (
	"strings"

	"lookto/internal/session/hearing"
	"lookto/render/diagram"
	"lookto/render/internal/pane"
	"lookto/render/internal/wording"
	"lookto/render/widget"
)

// showSelection says what is known of the selected rows, and plays them. It cuts its room from the top of r.
func (p *Page) showSelection(ui *widget.UI, r *diagram.Rect, wide bool) {
	t, rows := ui.Theme, p.hearing.Selected()
	where := hearing.Where(p.touch, rows)
	var text, buttons diagram.Rect
	if wide {
		text, buttons = pane.CardWithControls(ui, r.CutTop(112), where)
		buttons = buttons.CutRight(270)
	} else {
		text = ui.Card(r.CutTop(138), where)
		buttons = text.CutBottom(30)
		text.CutBottom(4)
	}
	p.showToggle(ui, buttons.CutLeft(ui.Snap(buttons.Dx()*0.38)), hearing.AsRung, "As rung", widget.Plain)
	buttons.CutLeft(8)
	p.showToggle(ui, buttons, hearing.AsMeant, "As it should be", widget.Plain)
	var sentences []string
	for _, remark := range hearing.Remarks(p.touch, rows) {
		sentences = append(sentences, wording.Sentence(remark)+".")
	}
	ui.Paragraph(&text, strings.Join(sentences, " "), t.Small, t.Ink)
	if rows.To == 0 && p.hearing.Mode() == hearing.Stopped {
		ui.Paragraph(&text, "Press Play, or click any row to hear it again.", t.Small, t.Quiet)
	}
}

// showToggle is a button that plays in a mode, and then stops that.
func (p *Page) showToggle(ui *widget.UI, r diagram.Rect, mode hearing.Mode, label string, look widget.Look) {
	id := widget.ID("play " + label)
	if p.hearing.Mode() == mode {
		label = "Stop"
		if mode == hearing.Onward {
			label = "Pause"
		}
	}
	if ui.Button(id, r, label, look) {
		p.hearing.Toggle(mode)
	}
}
