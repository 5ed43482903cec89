package cli

import (
	"context"
	"errors"

	"lookto/internal/store"
	"lookto/internal/tower"
	"lookto/internal/what"
	"lookto/render"
)

type openCommand struct {
	ringFlags
	Start bool `help:"Look to at once."`
}

func (openCommand) Help() string {
	return `Examples:

	lookto open plain-changes --bells 6 --start --follow 4`
}

func (c openCommand) Run(ctx context.Context) error {
	_, follow, err := c.resolve(ctx)
	if err != nil {
		return err
	}
	if !render.HasDisplay() {
		return errors.New("there is no display to open a window on; play, rows and export need none")
	}
	return render.Run(ctx, render.Launch{Spec: c.Spec, Options: c.options(), Start: c.Start, Follow: follow, Store: store.Open()})
}

// bareCommand is lookto with no command.
type bareCommand struct{}

func (bareCommand) Run(ctx context.Context) error {
	if render.HasDisplay() {
		return render.Run(ctx, render.Launch{Options: tower.Usual(), Store: store.Open()})
	}
	tell(errors.New("there is no display to open a window on, so here are the plain changes in the terminal"))
	piece, err := resolve(ctx, what.First())
	if err != nil {
		return err
	}
	return play(ctx, piece, tower.Usual(), piece.Sequence.Stage().Tenor())
}
