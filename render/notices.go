package render

import (
	"slices"
	"unicode"
	"unicode/utf8"

	"lookto/internal/plaintext"
	"lookto/render/diagram"
	"lookto/render/widget"
)

// A tenure is how long a notice stays, if it is not dismissed.
type tenure uint8

const (
	passing tenure = iota // until the user's next try at something
	lasting
)

type notice struct {
	tenure tenure
	text   string
}

// notices are what the user has yet to be told. The latest is on show.
type notices struct {
	waiting []notice
	silent  bool // the lack of sound has been reported
}

func (n *notices) add(t tenure, text string) {
	n.waiting = append(n.waiting, notice{t, sentence(text)})
}

// sentence makes a message fit to show, with a capital.
func sentence(text string) string {
	first, size := utf8.DecodeRuneInString(text)
	return plaintext.Printable(string(unicode.ToUpper(first)) + text[size:])
}

// report tells the user how their last try went: nil takes away the last error.
func (n *notices) report(err error) {
	n.waiting = slices.DeleteFunc(n.waiting, func(old notice) bool { return old.tenure == passing })
	if err != nil {
		n.add(passing, err.Error())
	}
}

// noteSilence says why nothing can be heard, once for each time that it happens.
func (n *notices) noteSilence(why error) {
	if why != nil && !n.silent {
		n.add(lasting, "Ringing silently: "+why.Error())
	}
	n.silent = why != nil
}

func (n *notices) dismiss() { n.waiting = n.waiting[:max(len(n.waiting)-1, 0)] }

// showNotices cuts the room for the latest notice from the bottom of r.
func (w *window) showNotices(r *diagram.Rect) {
	const padding, button, mostLines = 16, 88, 4
	if len(w.notices.waiting) == 0 {
		return
	}
	ui, t := &w.ui, w.ui.Theme
	text := w.notices.waiting[len(w.notices.waiting)-1].text
	lines := t.Body.Wrap(text, r.Dx()-3*padding-button, mostLines)
	bar := r.CutBottom(float64(len(lines))*widget.Leading(t.Body) + 2*padding)
	r.CutBottom(12)
	ui.Fill(bar, 12, diagram.Mix(t.Ground, t.Lit, 0.22))
	bar = bar.Inset(padding, padding)
	if ui.Button("dismiss", diagram.Around(bar.CutRight(button).Centre(), button, 32), "Dismiss", widget.Plain) {
		w.notices.dismiss()
	}
	bar.CutRight(padding)
	ui.Paragraph(&bar, text, t.Body, t.Ink)
}
