package what

import (
	"context"
	"fmt"
	"strings"

	"lookto/internal/words"
	"lookto/ringing"
	"lookto/ringing/extent"
)

// Resolve returns the piece that spec names. Its errors are for the user.
func Resolve(ctx context.Context, spec Spec) (Piece, error) {
	if err := ctx.Err(); err != nil {
		return Piece{}, err
	}
	order, ok := spec.Order()
	if !ok {
		return Piece{}, unknown(spec.What)
	}
	piece, err := resolveOrder(order, spec)
	if err != nil {
		return Piece{}, err
	}
	piece.Spec = spec
	return piece, piece.cut()
}

// stage returns the stage that --bells asks for, or otherwise if it is not given.
func (s Spec) stage(otherwise ringing.Stage) (ringing.Stage, error) {
	if s.Bells == nil {
		return otherwise, nil
	}
	stage, err := ringing.StageOf(*s.Bells)
	if err != nil {
		return 0, fmt.Errorf("--bells: %w", err)
	}
	return stage, nil
}

// start returns the row of --first, if there is one, and the stage that it and
// --bells agree on.
func (s Spec) start(otherwise ringing.Stage) (ringing.Row, ringing.Stage, error) {
	if s.First == "" {
		stage, err := s.stage(otherwise)
		return nil, stage, err
	}
	first, err := ringing.ParseRow(s.First)
	if err != nil {
		return nil, 0, fmt.Errorf("--first: %w", err)
	}
	stage, err := s.stage(first.Stage())
	if err == nil && stage != first.Stage() {
		err = fmt.Errorf("--first %v has %d bells, and needs all %d", first, len(first), stage)
	}
	return first, stage, err
}

func unknown(name string) error {
	var names []string
	for _, order := range extent.Orders() {
		names = append(names, string(order))
	}
	if nearest, ok := words.Nearest(name, names); ok {
		return fmt.Errorf("there is nothing called %q to ring; did you mean %s?", name, nearest)
	}
	return fmt.Errorf("there is nothing called %q to ring; try %s", name, strings.Join(names, ", "))
}
