package render

import (
	"lookto/internal/plaintext"
	"lookto/internal/tower"
	"lookto/render/diagram"
	"lookto/render/widget"
	"lookto/ringing/extent"
)

// listenCards stand beside the rows on the Listen screen, the most wanted first.
var listenCards = []card{
	lineCard,
	solidCard,
	countersCard,
	ropesCard,
}

func (w *window) showListen(r diagram.Rect) {
	if len(w.ringers()) > 0 {
		return // the band has yet to take the bells back
	}
	w.showHeadline(&r)
	w.showCards(&r, listenCards)
	for _, note := range w.piece.Notes {
		w.ui.Paragraph(&r, plaintext.Printable(note), w.ui.Theme.Small, w.ui.Theme.Quiet)
	}
	if w.piece.Order == extent.PlainChanges {
		w.showHunt(diagram.Around(r.CutTop(30).Centre(), 240, 30))
	}
	w.showRows(r)
}

func (w *window) showHunt(r diagram.Rect) {
	chosen := 0
	if w.piece.Mirrored {
		chosen = 1
	}
	if i, ok := w.ui.Segments("hunt", r, []string{"Tenor hunts", "Treble hunts"}, chosen); ok && i != chosen {
		w.switchHunt()
	}
}

// switchHunt turns plain changes into its mirror image.
func (w *window) switchHunt() {
	if w.piece.Order != extent.PlainChanges {
		return
	}
	spec := w.piece.Spec
	if spec.Hunt = "treble"; w.piece.Mirrored {
		spec.Hunt = ""
	}
	w.open(spec)
}

// showHeadline names the piece, says what the bells are doing, and offers every
// line or one. It cuts its room from the top of r.
func (w *window) showHeadline(r *diagram.Rect) {
	const mostLines = 2 // of facts
	ui, t := &w.ui, w.ui.Theme
	r.CutTop(4)
	top := r.CutTop(32)
	chosen := 0
	if w.allLines {
		chosen = 1
	}
	if i, ok := ui.Segments("lines", top.CutRight(168), []string{"One line", "All lines"}, chosen); ok {
		w.allLines = i == 1
	}
	top.CutRight(16)
	w.showTitle(top, plaintext.Printable(w.piece.Title))
	r.CutTop(2)
	for _, line := range t.Small.Wrap(w.method.facts, r.Dx(), mostLines) {
		ui.Label(r.CutTop(widget.Leading(t.Small)), diagram.Left, line, t.Small, t.Ink)
	}
	ui.Label(r.CutTop(widget.Leading(t.Small)), diagram.Left, w.stateInWords(), t.Small, t.Quiet)
	r.CutTop(6)
}

func (w *window) stateInWords() string {
	return map[tower.State]string{
		tower.Standing:  "The bells are standing. Press " + w.keyOf(lookToKey).String() + ", or Look to, to start.",
		tower.LookingTo: "Look to … treble's going … she's gone",
		tower.Ringing:   "Click any bell to follow its line.",
		tower.Paused:    "Paused.",
	}[w.now.State]
}
