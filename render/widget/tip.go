package widget

import "lookto/render/diagram"

// A tip is the whole of some text that was cut short, shown while the pointer is on it.
type tip struct {
	text   string
	beside diagram.Rect
}

// offerWhole has text shown in full if the pointer is in r.
func (ui *UI) offerWhole(r diagram.Rect, text string) {
	if ui.Input.Pointer.In(r) {
		ui.tip = tip{text, r}
	}
}

// showTip draws the tip under its text, or over it at the foot of the window.
func (ui *UI) showTip() {
	const widest, mostLines, padding = 420, 12, 10
	if ui.tip.text == "" {
		return
	}
	t, room := ui.Theme, ui.Bounds().Inset(padding, padding)
	lines, size := t.Small.Wrap(ui.tip.text, widest, mostLines), diagram.Pt(0, 2*padding)
	for _, line := range lines {
		size = diagram.Pt(max(size.X, ui.Snap(t.Small.Width(line))+1+2*padding), size.Y+Leading(t.Small))
	}
	at := diagram.Pt(min(ui.tip.beside.Min.X, room.Max.X-size.X), ui.tip.beside.Max.Y+4)
	if at.Y+size.Y > room.Max.Y {
		at.Y = ui.tip.beside.Min.Y - 4 - size.Y
	}
	r := diagram.Rect{Min: at, Max: at.Add(size)}
	ui.Fill(r, corner, t.Ink)
	r = r.Inset(padding, padding)
	for _, line := range lines {
		ui.Label(r.CutTop(Leading(t.Small)), diagram.Left, line, t.Small, t.Ground)
	}
}
