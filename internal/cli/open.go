package cli

import (
	"context"
	"errors"

	"github.com/alecthomas/kong"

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

func (c openCommand) Run(ctx context.Context, line *kong.Context) error {
	_, follow, err := c.resolve(ctx)
	if err != nil {
		return err
	}
	if !render.HasDisplay() {
		return errors.New("there is no display to open a window on; play, rows and export need none")
	}
	return render.Run(ctx, render.Launch{Spec: c.Spec, Options: overlay(c.live(), line), Start: c.Start, Follow: follow, Store: store.Open()})
}

// overlay returns a function that takes from flags just the options that the
// command line names, so that the settings decide the rest.
func overlay(flags tower.Options, line *kong.Context) func(tower.Options) tower.Options {
	return func(o tower.Options) tower.Options {
		o.Pace.Seed = flags.Pace.Seed
		for _, given := range line.Path {
			if given.Flag == nil {
				continue
			}
			switch given.Flag.Name {
			case "speed":
				o.Pace.Speed = flags.Pace.Speed
			case "gap":
				o.Pace.Gap = flags.Pace.Gap
			case "error":
				o.Pace.Error = flags.Pace.Error
			case "rounds":
				o.Rounds = flags.Rounds
			case "cover":
				o.Cover = flags.Cover
			case "voice":
				o.Voice = flags.Voice
			case "sound":
				o.Tone.Bells = flags.Tone.Bells
			case "tenor":
				o.Tone.Tenor = flags.Tone.Tenor
			case "muffle":
				o.Tone.Muffle = flags.Tone.Muffle
			}
		}
		return o
	}
}

// bareCommand is lookto with no command.
type bareCommand struct{}

func (bareCommand) Run(ctx context.Context) error {
	if render.HasDisplay() {
		return render.Run(ctx, render.Launch{Store: store.Open()})
	}
	tell(errors.New("there is no display to open a window on, so here are the plain changes in the terminal"))
	piece, err := resolve(ctx, what.First())
	if err != nil {
		return err
	}
	return play(ctx, piece, tower.Usual(), piece.Sequence.Stage().Tenor())
}
