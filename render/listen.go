package render

import (
	"lookto/internal/plaintext"
	"lookto/internal/tower"
	"lookto/render/diagram"
	"lookto/ringing/extent"
)

// listenCards stand beside the rows on the Listen screen, the most wanted first.
var listenCards = []card{
	solidCard,
	countersCard,
	ropesCard,
}

func (w *window) showListen(r diagram.Rect) {
	w.showHeadline(r.CutTop(62))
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

// showHeadline names the piece, says what the bells are doing, and offers every line or one.
func (w *window) showHeadline(r diagram.Rect) {
	ui, t := &w.ui, w.ui.Theme
	r.CutTop(4)
	r.CutBottom(8)
	chosen := 0
	if w.allLines {
		chosen = 1
	}
	if i, ok := ui.Segments("lines", r.CutRight(168).Inset(0, 9), []string{"One line", "All lines"}, chosen); ok {
		w.allLines = i == 1
	}
	r.CutRight(16)
	ui.Label(r.CutTop(30), diagram.Left, plaintext.Printable(w.piece.Title), t.Title, t.Ink)
	ui.Label(r, diagram.Left, stateInWords[w.now.State], t.Small, t.Quiet)
}

var stateInWords = map[tower.State]string{
	tower.Standing:  "The bells are standing. Press L, or Look to, to start.",
	tower.LookingTo: "Look to … treble's going … she's gone",
	tower.Ringing:   "Click any bell to follow its line.",
	tower.Paused:    "Paused.",
}
