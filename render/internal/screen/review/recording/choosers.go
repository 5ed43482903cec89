package recording

import (
	"fmt"

	"lookto/audio/hear"
	"lookto/internal/heard"
	"lookto/internal/millis"
	"lookto/internal/plaintext"
	"lookto/render/diagram"
	"lookto/render/internal/pane/dialogue"
	"lookto/render/widget"
	"lookto/ringing"
)

func (p *Page) touchChooser() dialogue.Dialogue {
	all, chosen := p.hearing.Touches()
	state := widget.List{Cursor: chosen}
	var items []widget.Item
	for i, t := range all {
		label := fmt.Sprintf("%s · %s · %s", heard.Clock(t.At(0)), plaintext.Printable(t.Heading()), millis.Text(t.Score.RMS))
		items = append(items, widget.Item{Label: label, Chosen: i == chosen})
	}
	return func(ui *widget.UI) bool {
		r, dismissed := ui.Dialogue("The touches in this recording", 560, 100+widget.ItemHeight*float64(len(all)))
		if ui.Focused("") {
			ui.Focus("recorded touches")
		}
		i, picked := ui.List("recorded touches", r.Inset(-12, 0), &state, items, false)
		if now, _ := p.hearing.Touches(); now[0] != all[0] { // another recording has been heard meanwhile
			return true
		}
		if picked {
			p.hearing.Choose(i)
		}
		return picked || dismissed
	}
}

// bellsChooser asks how many bells rang, for when they were miscounted or not found. It starts on so many.
func (p *Page) bellsChooser(bells ringing.Stage) dialogue.Dialogue {
	var numbers []string
	for n := hear.FewestBells; n <= hear.MostBells; n++ {
		numbers = append(numbers, fmt.Sprint(int(n)))
	}
	return func(ui *widget.UI) bool {
		r, dismissed := ui.Dialogue("How many bells rang?", 480, 226)
		ui.Label(r.CutTop(24), diagram.Left, "Count any cover too.", ui.Theme.Body, ui.Theme.Ink)
		r.CutTop(10)
		if ui.Focused("") {
			ui.Focus("bells that rang")
		}
		if i, ok := ui.Segments("bells that rang", r.CutTop(34), numbers, int(bells-hear.FewestBells)); ok {
			bells = hear.FewestBells + ringing.Stage(i)
		}
		last := r.CutBottom(34)
		again := ui.Button("listen again", last.CutRight(140), "Listen again", widget.Primary)
		if again {
			p.hearing.ListenFor(bells)
		}
		return again || dismissed
	}
}
