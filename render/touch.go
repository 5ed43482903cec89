package render

import (
	"context"
	"errors"
	"fmt"
	"io"

	"lookto/internal/safefile"
	"lookto/internal/what"
	"lookto/render/widget"
	"lookto/ringing"
)

// A touchDesk is the state of the Touch screen. Each kind has a draft of its
// own, so that a look at another loses nothing.
type touchDesk struct {
	drafts   [kinds]draft
	kind     kind
	method   string // the title of the method that is being called, if one is
	stale    bool   // the verdict is not of the draft
	summoned bool   // by its key, so that the calling is to have the keyboard
	stop     context.CancelFunc
	composer composer
	verdict  verdict
	lines    widget.List
}

func (t *touchDesk) draft() *draft { return &t.drafts[t.kind] }

func kindOf(p what.Piece) kind {
	switch {
	case p.Touch != nil && len(p.Touch.Composition().Methods) > 1:
		return spliced
	case p.On(p.Sequence.Stage()).What == what.CallChanges:
		return callChanges
	}
	return oneMethod
}

// adopt sets the desk to work on p. Drafts of other kinds follow it to its stage.
func (t *touchDesk) adopt(p what.Piece) {
	for k := range kinds {
		t.drafts[k].kind = k
	}
	t.kind = kindOf(p)
	t.composer.cancel()
	spec := p.Written
	if t.kind == oneMethod {
		if t.method = ""; p.Touch != nil {
			t.method = p.Title
		}
	}
	if written, err := t.draft().spec(); err != nil || !written.Equal(spec) {
		t.draft().fill(spec)
	}
	t.moveTo(p.Sequence.Stage())
}

// moveTo sets the stage of the drafts that have no method to give them one.
func (t *touchDesk) moveTo(stage ringing.Stage) {
	t.drafts[spliced].base = what.Spec{What: what.Spliced}.On(int(stage))
	t.drafts[callChanges].base = what.Spec{What: what.CallChanges}.On(int(stage))
	t.stale = true
}

// uncalled reports whether the piece is an order or a file of rows, which take no calls.
func (t *touchDesk) uncalled() bool { return t.kind == oneMethod && t.method == "" }

// prove sets about the proof of the draft, and calls off the one before.
func (w *window) prove() {
	t := &w.touch
	ctx, d := w.supersede(&t.stop), t.draft()
	t.stale = false
	spec, err := d.spec()
	switch {
	case t.uncalled():
		spec, err = w.piece.Spec, nil
	case t.kind == spliced && (len(spec.Method) == 0 || spec.Leads == ""):
		err = errors.New("give each method a letter, and then write a letter for each lead")
	}
	if err != nil {
		t.verdict = verdict{err: err}
		return
	}
	shelf := w.store
	w.later(func() func() {
		v := judge(ctx, spec, shelf)
		return func() {
			if ctx.Err() == nil {
				t.verdict, t.lines = v, widget.List{}
				d.mark(v.err)
			}
		}
	})
}

// mark shows where in the calling err lies, if it does.
func (d *draft) mark(err error) {
	d.calling.Unmark()
	if fault, ok := errors.AsType[*ringing.SyntaxError](err); ok && fault.Text == d.calling.Text() {
		d.calling.Mark(fault.Start, fault.End)
	}
}

// ringTouch makes spec the piece, and starts it on the Listen screen.
func (w *window) ringTouch(spec what.Spec) {
	w.openThen(spec, func() {
		w.screen = listenScreen
		w.tower.LookTo()
	})
}

func (w *window) saveTouch(spec what.Spec) {
	title := [kinds]string{w.touch.method, what.Spliced, what.CallChanges}[w.touch.kind]
	comment := fmt.Sprintf("%s. %s.", w.touch.verdict.length, w.touch.verdict.truth)
	w.choosePath("Save the touch", widget.SaveFile, fileName(title)+".toml", func(path string) {
		w.later(func() func() {
			err := safefile.Write(path, func(file io.Writer) error { return spec.WriteTouch(file, comment) })
			return func() {
				if w.notices.report(err); err == nil {
					w.notices.add(passing, "Saved as "+path)
				}
			}
		})
	})
}
