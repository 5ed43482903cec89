package recording

import (
	"strings"
	"time"

	"lookto/internal/heard"
	"lookto/internal/session/hearing"
	"lookto/render/diagram"
	"lookto/render/internal/pane"
	"lookto/render/internal/wording"
	"lookto/render/widget"
)

const advice = "Record four to twelve bells from before they pull off, so that there are two whole pulls of rounds. " +
	"Outside the tower, or near the bells, is better than in the ringing chamber."

const usualBells = 6

// showAttempt shows how far the listening has got, or why the recording was refused.
func (p *Page) showAttempt(ui *widget.UI, r diagram.Rect, a *hearing.Attempt) {
	r.CutTop(10)
	r = r.CutLeft(720)
	if a.Refusal != nil {
		p.showRefusal(ui, r, a)
		return
	}
	t := ui.Theme
	r = ui.Card(r.CutTop(136), "Listening")
	text := "Finding the bells, and every blow."
	if done := time.Duration(a.Progress.Done()); done > 0 {
		text += " Heard so far: " + heard.Clock(done)
		if length := time.Duration(a.Progress.Total()); length >= done {
			text += " of " + heard.Clock(length)
		}
		text += "."
	}
	ui.Label(r.CutTop(30), diagram.Left, text, t.Body, t.Ink)
	r.CutTop(10)
	r = r.CutTop(34)
	if ui.Button("cancel hearing", r.CutRight(88), "Cancel", widget.Plain) {
		p.hearing.Cancel()
	}
	r.CutRight(gap)
	ui.Progress(r, a.Progress.Share())
}

func (p *Page) showRefusal(ui *widget.UI, r diagram.Rect, a *hearing.Attempt) {
	const frame, mostLines = 110, 6
	t, why, help := ui.Theme, wording.Of(a.Refusal)+".", ""
	why = wording.Sentence(strings.TrimPrefix(why, wording.Sentence(a.Path)+": ")) // the title names the file
	if a.HeardNothing() {
		help = advice
	}
	height := frame + pane.TextHeight(why, t.Body, r.Dx()-40, mostLines) + pane.TextHeight(help, t.Small, r.Dx()-40, mostLines)
	r = ui.Card(r.CutTop(height), "This cannot be reviewed")
	buttons := r.CutBottom(34)
	if ui.Button("close refusal", buttons.CutLeft(88), "Close", widget.Plain) {
		p.hearing.Cancel()
	}
	buttons.CutLeft(8)
	if a.HeardNothing() && ui.Button("count bells", buttons.CutLeft(170), "Say how many bells", widget.Plain) {
		p.dialogues.Open(p.bellsChooser(usualBells))
	}
	r.CutTop(4)
	ui.Paragraph(&r, why, t.Body, t.Ink)
	r.CutTop(8)
	ui.Paragraph(&r, help, t.Small, t.Quiet)
}
