package render

import (
	"context"
	"fmt"

	"lookto/internal/coach"
	"lookto/internal/practice"
	"lookto/internal/store"
	"lookto/internal/what"
	"lookto/ringing"
)

// drill sets up a lead of run's method, to be rung over and over as one place bell.
func (w *window) drill(run store.Run, place ringing.Place) {
	w.later(func() func() {
		piece, err := drillOf(w.ctx, run, place, w.store)
		return func() {
			if w.notices.report(err); err == nil {
				w.practisePiece(piece, []ringing.Bell{ringing.Bell(place)})
			}
		}
	})
}

// drillOf gives the learner the bell that starts in that place, so the lead begins from rounds.
func drillOf(ctx context.Context, run store.Run, place ringing.Place, shelf what.Shelf) (what.Piece, error) {
	piece, err := what.Resolve(ctx, run.Spec, shelf)
	if err != nil {
		return piece, err
	}
	m := methodOf(piece)
	if m.touch == nil || int(place) > int(m.Stage()) {
		return piece, fmt.Errorf("%s has no %s; choose the method and ring it again", piece.Title, coach.PlaceBell(place))
	}
	piece.Title = m.Title + ", " + coach.PlaceBell(place)
	return practice.Drill(piece, m.Method, ringing.Bell(place), place)
}
