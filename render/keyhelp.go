package render

import (
	"slices"

	"lookto/render/diagram"
)

func (w *window) toggleKeyHelp() {
	if w.dialogue == nil {
		w.dialogue = (*window).showKeyHelp
	} else {
		w.dialogue = nil
	}
}

func (w *window) showKeyHelp() {
	const mostLines, lineHeight, chrome = 14, 32, 150
	ui, t, all := &w.ui, w.ui.Theme, w.actionsHere()
	columns := min((len(all)+mostLines-1)/mostLines, 3)
	lines := (len(all) + columns - 1) / columns
	r := w.showDialogue("Keys", float64(360*columns), float64(lines*lineHeight+chrome))
	note := r.CutBottom(40)
	ui.Paragraph(&note, "Tab and Shift+Tab move between controls; Enter, Space and the arrows work them, and Esc lets go. "+
		"Drop a file on the window to open it. The ringer's keys work on Practise, and can be altered in Settings.", t.Small, t.Quiet)
	height := min(lineHeight, r.Dy()/float64(lines))
	for i, a := range all {
		line := r.Column(i/lines, columns, 20+r.Dx()/80)
		line.CutTop(float64(i%lines) * height)
		w.showKeysOf(line.CutTop(height).Inset(0, 3), a)
	}
}

func (w *window) showKeysOf(r diagram.Rect, a action) {
	ui, t := &w.ui, w.ui.Theme
	for _, key := range slices.Backward(a.keys) {
		keyCap := r.CutRight(max(26, t.Small.Width(key.String())+16))
		ui.Fill(keyCap, 6, t.Ground)
		ui.Outline(keyCap, 6, 1, t.Edge)
		ui.Label(keyCap, diagram.Centre, key.String(), t.Small, t.Ink)
		r.CutRight(6)
	}
	name, font := fitted([]string{a.name}, t.Body, r.Dx())
	ui.Label(r, diagram.Left, name, font, t.Ink)
}
