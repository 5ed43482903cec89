package render

import (
	"cmp"
	"context"
	"strings"

	"lookto/internal/what"
	"lookto/render/diagram"
	"lookto/render/widget"
)

// A composer is the state of the Compose button on the Touch screen.
type composer struct {
	length widget.Field
	seed   int64              // counts the searches, so that each gives another touch
	stop   context.CancelFunc // of the search in hand, or nil
}

const usualLength = "quarter"

// showComposer offers to find a calling for the draft, or to stop looking.
func (w *window) showComposer(r diagram.Rect) {
	ui, c := &w.ui, &w.touch.composer
	const button = 112
	ui.Label(r.CutTop(20), diagram.Left, "Or have one found: quarter, peal, 240 or 200-300", ui.Theme.Small, ui.Theme.Quiet)
	action := r.CutRight(button)
	r.CutRight(formGap)
	if c.stop != nil {
		ui.Progress(r.Inset(0, 12), -1)
		if ui.Button("compose", action, "Cancel", widget.Plain) {
			c.cancel()
		}
		return
	}
	_, entered := ui.Field("length", r, &c.length, usualLength)
	if ui.Button("compose", action, "Compose", widget.Plain) || entered {
		w.compose()
	}
}

func (c *composer) cancel() {
	if c.stop != nil {
		c.stop()
		c.stop = nil
	}
}

// compose searches for a touch with the draft's method and calls, and puts it in the draft.
func (w *window) compose() {
	t, shelf := &w.touch, w.store
	c, d := &t.composer, &t.drafts[oneMethod]
	c.seed++
	spec := d.base
	spec.Bob, spec.Single = strings.TrimSpace(d.bob.Text()), strings.TrimSpace(d.single.Text())
	spec.Length, spec.Seed = cmp.Or(strings.TrimSpace(c.length.Text()), usualLength), new(c.seed)
	ctx := w.supersede(&c.stop)
	w.later(func() func() {
		found, err := what.Compose(ctx, spec, shelf, nil)
		return func() {
			if ctx.Err() != nil {
				return
			}
			c.cancel()
			if w.notices.report(err); err == nil {
				d.fill(found.Spec)
				t.stale = true
				w.notices.add(passing, strings.Join(found.Summary(), " "))
			}
		}
	})
}
