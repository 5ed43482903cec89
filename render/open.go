package render

import (
	"cmp"
	"context"

	"lookto/audio"
	"lookto/internal/store"
	"lookto/internal/tower"
	"lookto/internal/what"
)

// begin loads the piece that the window opens on.
func (w *window) begin(launch Launch) error {
	spec := launch.Spec
	if spec.What == "" {
		spec = w.settings.Last
	}
	if spec.What == "" {
		spec, launch.Start = what.First(), true
	}
	piece, err := what.Resolve(w.ctx, spec, w.store)
	if err != nil && launch.Spec.What == "" {
		w.notices.add(lasting, "What you last rang cannot be opened: "+err.Error())
		piece, err = what.Resolve(w.ctx, what.First(), w.store)
	}
	if err != nil {
		return err
	}
	if err := w.loadFirst(piece, launch.Options); err != nil {
		return err
	}
	w.adoptPiece()
	if launch.Start {
		w.tower.LookTo()
	}
	return nil
}

// loadFirst lays the flags over the settings. Settings that cannot be rung,
// such as a folder of bells that has gone, are done without for this run.
func (w *window) loadFirst(piece what.Piece, flags func(tower.Options) tower.Options) error {
	saved := optionsOf(w.settings)
	toneless := saved
	toneless.Tone = audio.Tone{}
	var fault error
	for _, options := range []tower.Options{saved, toneless, tower.Usual()} {
		if flags != nil {
			options = flags(options)
		}
		if err := w.tower.Load(piece, options); err != nil {
			fault = cmp.Or(fault, err)
			continue
		}
		if fault != nil {
			w.notices.add(lasting, "Your settings cannot all be used: "+fault.Error())
		}
		return nil
	}
	return fault
}

// open makes spec the piece as soon as it is ready, unless another is opened
// first. If it cannot be rung, a notice says why and the old piece stays.
func (w *window) open(spec what.Spec) { w.openThen(spec, func() {}) }

// openThen is open, with something to do once spec is the piece.
func (w *window) openThen(spec what.Spec, then func()) {
	ctx := w.supersede(&w.stopOpening)
	w.later(func() func() {
		err := w.load(ctx, spec)
		return func() {
			if err == nil {
				w.adoptPiece()
				then()
			}
			if ctx.Err() == nil {
				w.notices.report(err)
			}
		}
	})
}

// load gives spec to the tower. It is run away from the tick, since a file may
// be long and new bells take a while to cast.
func (w *window) load(ctx context.Context, spec what.Spec) error {
	piece, err := what.Resolve(ctx, spec, w.store)
	if err != nil {
		return err
	}
	w.loading.Lock()
	defer w.loading.Unlock()
	if err := ctx.Err(); err != nil {
		return err
	}
	_, options := w.tower.Piece()
	return w.tower.Load(piece, options)
}

// adoptPiece brings the window into line with what the tower has loaded.
func (w *window) adoptPiece() {
	w.piece, _ = w.tower.Piece()
	w.method = methodOf(w.piece)
	w.touch.adopt(w.piece)
	w.export.request.piece++
	w.sidebar.browse(w.piece.Sequence.Stage())
	w.sidebar.reveal = true
	w.remember(w.piece.Spec)
	w.nameRecent()
}

// remember makes spec the last choice. Unlike other settings, each choice adds
// to those before it.
func (w *window) remember(spec what.Spec) {
	earlier := w.unsaved["recent"]
	w.settings.Remember(spec)
	w.saveSoon("recent", func(s *store.Settings) {
		if earlier != nil {
			earlier(s)
		}
		s.Remember(spec)
	})
}
