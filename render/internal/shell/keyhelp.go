package shell

import (
	"cmp"
	"slices"

	"lookto/render/diagram"
	"lookto/render/internal/keymap"
	"lookto/render/internal/pane"
	"lookto/render/widget"
)

func (sh *Shell) toggleKeyHelp() {
	if sh.Dialogues.Showing() {
		sh.Dialogues.CloseAll()
		return
	}
	var page widget.Page
	sh.Dialogues.Open(func(ui *widget.UI) bool { return showKeyHelp(ui, &page, sh.Shortcuts()) })
}

func showKeyHelp(ui *widget.UI, page *widget.Page, all []keymap.Shortcut) (closed bool) {
	const mostLines, leastLine, bestLine, leastColumn, chrome = 14, 26, 32, 290, 150
	columns := min((len(all)+mostLines-1)/mostLines, 3, int(ui.Input.Size.X/leastColumn))
	lines := (len(all) + columns - 1) / columns
	r, dismissed := ui.Dialogue("Keys", float64(360*columns), float64(lines*bestLine+chrome))
	const note = "Tab and Shift+Tab move between controls; Enter, Space and the arrows work them, and Esc lets go. " +
		"Drop a file on the window to open it. The ringer's keys work on Practise, and can be altered in Settings."
	small := ui.Theme.Small
	foot := r.CutBottom(pane.TextHeight(note, small, r.Dx(), 3) + 4)
	foot.CutTop(4)
	ui.Paragraph(&foot, note, small, ui.Theme.Quiet)
	ui.Page("keys", r, page, float64(lines*leastLine), func(r diagram.Rect) {
		height := min(bestLine, r.Dy()/float64(lines))
		for i, s := range all {
			line := r.Column(i/lines, columns, 20+r.Dx()/80)
			line.CutTop(float64(i%lines) * height)
			showShortcut(ui, line.CutTop(height).Inset(0, 3), s)
		}
	})
	return dismissed
}

func showShortcut(ui *widget.UI, r diagram.Rect, s keymap.Shortcut) {
	t := ui.Theme
	for _, key := range slices.Backward(s.Keys) {
		label := cmp.Or(s.Cap, key.String())
		keyCap := r.CutRight(max(26, t.Small.Width(label)+16))
		ui.Fill(keyCap, 6, t.Ground)
		ui.Outline(keyCap, 6, 1, t.Edge)
		ui.Label(keyCap, diagram.Centre, label, t.Small, t.Ink)
		r.CutRight(6)
	}
	name, font := pane.Fitted([]string{s.Name}, t.Body, r.Dx())
	ui.Label(r, diagram.Left, name, font, t.Ink)
}
