package render

import "lookto/render/diagram"

func (w *window) showPractise(r diagram.Rect) {
	w.showCards(&r, []card{ropesCard})
	w.showRows(r)
}
