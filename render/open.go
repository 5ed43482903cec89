package render

import (
	"cmp"
	"context"

	"lookto/internal/store"
	"lookto/internal/tower"
	"lookto/internal/what"
)

// begin loads the piece that the window opens on.
func (w *window) begin(launch Launch) error {
	spec, options := launch.Spec, launch.Options
	options.Pace.Speed = cmp.Or(options.Pace.Speed, w.settings.Speed)
	if spec.What == "" {
		spec = w.settings.Last
	}
	if spec.What == "" {
		spec, launch.Start = what.First(), true
	}
	piece, err := what.Resolve(w.ctx, spec)
	if err != nil && launch.Spec.What == "" {
		w.notices.add(lasting, "What you last rang cannot be opened: "+err.Error())
		piece, err = what.Resolve(w.ctx, what.First())
	}
	if err != nil {
		return err
	}
	if err := w.load(piece, options); err != nil {
		return err
	}
	if launch.Start {
		w.tower.LookTo()
	}
	return nil
}

// open makes spec the piece as soon as it is ready, unless another is opened
// first. If it cannot be rung, a notice says why and the old piece stays.
func (w *window) open(spec what.Spec) {
	if w.stopOpening != nil {
		w.stopOpening()
	}
	ctx, stop := context.WithCancel(w.ctx)
	w.stopOpening = stop
	w.later(func() func() {
		piece, err := what.Resolve(ctx, spec)
		return func() {
			if ctx.Err() != nil {
				return
			}
			if _, options := w.tower.Piece(); err == nil {
				err = w.load(piece, options)
			}
			w.notices.report(err)
		}
	})
}

func (w *window) load(piece what.Piece, options tower.Options) error {
	if err := w.tower.Load(piece, options); err != nil {
		return err
	}
	w.piece = piece
	w.sidebar.browse(piece.Sequence.Stage())
	w.remember(piece.Spec)
	w.nameRecent()
	return nil
}

// remember makes spec the last choice. Unlike other settings, each choice adds
// to those before it.
func (w *window) remember(spec what.Spec) {
	earlier := w.unsaved["recent"]
	w.settings.Remember(spec)
	w.unsaved["recent"] = func(s *store.Settings) {
		if earlier != nil {
			earlier(s)
		}
		s.Remember(spec)
	}
}
