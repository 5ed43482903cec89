package render

import (
	"cmp"
	"context"
	"math/rand/v2"
	"slices"

	"lookto/audio"
	"lookto/internal/store"
	"lookto/internal/tower"
	"lookto/internal/what"
	"lookto/ringing"
)

// begin loads the piece that the window opens on.
func (w *window) begin(launch Launch) error {
	spec := launch.Spec
	if spec.What == "" {
		spec = w.settings.Last
		w.welcome()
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
	w.takeRole(launch)
	if slices.Max(append([]ringing.Bell{launch.Follow}, launch.Bells...)) > piece.Sequence.Stage().Tenor() {
		w.settings.Sound.Cover = new(true) // a flag names the cover, and flags win for this run
	}
	if err := w.loadFirst(piece, launch.Options); err != nil {
		return err
	}
	w.adoptArrangement()
	w.adoptPiece()
	if launch.Start {
		w.practice.rungOnce = true
		w.tower.LookTo()
	}
	return nil
}

// takeRole lays launch's bells and band over the settings, for this run only.
func (w *window) takeRole(launch Launch) {
	if w.practice.seed = rand.Uint64(); launch.Spec.Seed != nil {
		w.practice.seed = what.SeedOf(launch.Spec.Seed)
	}
	w.checkKeys()
	if len(launch.Bells) > 0 {
		w.screen, w.settings.Practice.Bells = practiseScreen, numbersOf(launch.Bells)
	}
	if launch.Band != nil {
		w.settings.Practice.Band = *launch.Band
	}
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
		if err := w.load(w.ctx, piece, w.wantedRole(), options); err != nil {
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
	ctx, shelf, r := w.supersede(&w.stopOpening), w.store, w.wantedRole()
	r.drill, r.stretch = nil, stretch{}
	resolve := func() (what.Piece, error) { return what.Resolve(ctx, spec, shelf) }
	w.arrangeLater(ctx, r, resolve, func(err error) {
		if err == nil {
			w.practice.drill, w.practice.stretch = nil, stretch{}
			w.adoptPiece()
			then()
		}
		if ctx.Err() == nil {
			w.notices.report(err)
		}
	})
}

// arrangeLater gives the tower the piece that find returns, fitted to a role. It
// works away from the tick, since a file may be long and new bells take a while to cast.
func (w *window) arrangeLater(ctx context.Context, r role, find func() (what.Piece, error), done func(error)) {
	desk := &w.practice
	desk.arranging++
	w.later(func() func() {
		piece, err := find()
		if err == nil {
			w.loading.Lock()
			_, options := w.tower.Piece()
			err = w.load(ctx, piece, r, options)
			w.loading.Unlock()
		}
		return func() {
			desk.arranging--
			w.adoptArrangement()
			done(err)
		}
	})
}

func (w *window) load(ctx context.Context, piece what.Piece, r role, options tower.Options) error {
	a, err := r.arrange(ctx, piece, options)
	if err := cmp.Or(ctx.Err(), err); err != nil {
		return err
	}
	options.Practice = a.part
	if err := w.tower.Load(a.rung, options); err != nil {
		return err
	}
	w.loaded.Store(&a)
	return nil
}

// adoptArrangement brings the window into line with what the tower has loaded.
func (w *window) adoptArrangement() {
	w.arranged = *w.loaded.Load()
	w.method = methodOf(w.arranged.rung)
}

// adoptPiece does the same for the panes that show the piece as it was opened.
func (w *window) adoptPiece() {
	w.piece = w.arranged.chosen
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
