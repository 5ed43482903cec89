package render

import "lookto/render/diagram"

// showDialogue draws the panel of w.dialogue, and returns its inside.
func (w *window) showDialogue(title string, width, height float64) diagram.Rect {
	inside, dismissed := w.ui.Dialogue(title, width, height)
	if dismissed {
		w.dialogue = nil
	}
	return inside
}
