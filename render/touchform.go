package render

import (
	"fmt"

	"github.com/hajimehoshi/ebiten/v2"

	"lookto/internal/plaintext"
	"lookto/render/diagram"
	"lookto/render/widget"
)

const (
	callingArea widget.ID = "calling"

	formGap, optionHeight = 8, 52
)

var callingHints = [kinds]string{
	oneMethod:   "Type or paste a calling: by positions, as in 3(W H); by leads, as in 3(pppb); or in columns under M W H.",
	spliced:     "A letter for each lead, then . for a bob or s for a single, as in 3(CY.YsC)",
	callChanges: "Pairs, as in 2 to 3, 4 to 5. Or leave this empty, and name rows below.",
}

// writeTouch goes to the Touch screen, ready to type.
func (w *window) writeTouch() { w.screen, w.touch.summoned = touchScreen, true }

func (w *window) showTouch(r diagram.Rect) {
	const widest = 1100
	t := &w.touch
	if t.summoned {
		t.summoned = false
		w.ui.Focus(callingArea)
	}
	r = r.CutLeft(widest)
	w.showKinds(r.CutTop(34))
	r.CutTop(12)
	proof := r.CutRight(w.ui.Snap(r.Dx() * 0.4))
	r.CutRight(cardGap)
	if t.uncalled() {
		w.ui.Paragraph(&r, "Only a method can be called. Choose one on the left to write a touch of it.", w.ui.Theme.Body, w.ui.Theme.Quiet)
	} else {
		buttons := r.CutBottom(36)
		r.CutBottom(12)
		var length diagram.Rect
		if t.kind == oneMethod {
			length = r.CutBottom(optionHeight)
			r.CutBottom(formGap / 2)
		}
		if w.showDraft(r, t.draft()); t.kind == oneMethod {
			w.showComposer(length)
		}
		w.showTouchButtons(buttons)
	}
	if t.stale {
		w.prove()
	}
	w.showVerdict(proof)
}

func (w *window) showKinds(r diagram.Rect) {
	t := &w.touch
	title := t.method
	switch {
	case t.uncalled():
		title = w.piece.Title
	case t.kind != oneMethod:
		title = fmt.Sprintf("On %d bells", *t.draft().base.Bells)
	}
	if i, ok := w.ui.Segments("kind", r.CutRight(330).Inset(0, 1), []string{"Method", "Spliced", "Call changes"}, int(t.kind)); ok {
		t.kind, t.stale = kind(i), true
	}
	r.CutRight(16)
	w.showTitle(r, plaintext.Printable(title))
}

// An option is a field beneath the calling.
type option struct {
	name, hint string
	field      *widget.Field
}

// options returns the lines of fields that d's kind has.
func (d *draft) options() [][]option {
	bob, single := option{"Bob", "usual", &d.bob}, option{"Single", "usual", &d.single}
	first, offset := option{"First row", "rounds", &d.first}, option{"Offset", "0", &d.offset}
	return [kinds][][]option{
		oneMethod:   {{bob, single, {"Observation", "tenor", &d.observe}}, {first, offset}},
		spliced:     {{bob, single}, {first, offset}},
		callChanges: {{{"Rows to call to, and then home", "queens", &d.to}}, {first}},
	}[d.kind]
}

func (w *window) showDraft(r diagram.Rect, d *draft) {
	ui, options := &w.ui, d.options()
	below := r.CutBottom(float64(len(options)) * (optionHeight + formGap/2))
	changed := false
	switch d.kind {
	case oneMethod:
		changed = w.showStyles(r.CutTop(30), d)
	case spliced:
		changed = ui.Area("methods", r.CutTop(ui.Snap(r.Dy()/2)), &d.methods, "A method to a line, after its letter, as in C=Cambridge")
	case callChanges:
		chosen := map[bool]int{true: 1}[d.down]
		if i, ok := ui.Segments("direction", r.CutTop(30), []string{"Call rows up", "Call rows down"}, chosen); ok {
			d.down, changed = i == 1, true
		}
	}
	r.CutTop(formGap)
	changed = ui.Area(callingArea, r, &d.calling, callingHints[d.kind]) || changed
	for _, line := range options {
		below.CutTop(formGap / 2)
		strip := below.CutTop(optionHeight)
		for i, o := range line {
			cell := strip.Column(i, len(options[0]), formGap)
			ui.Label(cell.CutTop(20), diagram.Left, o.name, ui.Theme.Small, ui.Theme.Quiet)
			edited, _ := ui.Field(widget.ID(o.name), cell, o.field, o.hint)
			changed = changed || edited
		}
	}
	w.touch.stale = w.touch.stale || changed
}

// showStyles says how the calling is being read, and reports whether the user chose otherwise.
func (w *window) showStyles(r diagram.Rect, d *draft) bool {
	labels := []string{guessed: "Automatic", byPositions: "Positions", byLeads: "Leads"}
	if d.style == guessed && d.calling.Text() != "" {
		labels[guessed] = [...]string{byPositions: "Auto: positions", byLeads: "Auto: leads"}[d.reading()]
	}
	i, ok := w.ui.Segments("style", r, labels, int(d.style))
	d.style = style(i)
	return ok
}

func (w *window) showTouchButtons(r diagram.Rect) {
	ui, t := &w.ui, &w.touch
	spec, err := t.draft().spec()
	ring, save := widget.Primary, widget.Plain
	ready := err == nil && t.verdict.err == nil
	if !ready {
		ring, save = widget.Disabled, widget.Disabled
	}
	if ui.Button("ring touch", r.CutLeft(96), "Ring this", ring) || ready && ui.Take(ctrl(ebiten.KeyEnter)[0]) {
		w.ringTouch(spec)
	}
	r.CutLeft(formGap)
	if ui.Button("save touch", r.CutLeft(68), "Save", save) || ready && ui.Take(ctrl(ebiten.KeyS)[0]) {
		w.saveTouch(spec)
	}
	r.CutLeft(formGap)
	if t.kind == oneMethod && ui.Button("plain course", r.CutLeft(112), "Plain course", widget.Plain) {
		w.ringTouch(t.draft().base)
	}
}
