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
	order, ok := orderNamed(spec.What)
	if !ok {
		return Piece{}, unknown(spec.What)
	}
	piece, err := resolveOrder(order, spec)
	if err != nil {
		return Piece{}, err
	}
	piece.Spec = spec
	return piece, piece.cut(spec.From, spec.Limit)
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
