package cli

import (
	"context"
	"fmt"

	"lookto/internal/store"
	"lookto/internal/tower"
	"lookto/internal/what"
	"lookto/ringing"
	"lookto/ringing/band"
)

// soundFlags are shared by the commands that ring.
type soundFlags struct {
	Speed  band.Speed `group:"sound" placeholder:"2h50" help:"Peal speed: the time for 5,040 rows. The default suits the number of bells."`
	Gap    float64    `group:"sound" default:"1" help:"The handstroke gap, in blows; 0 is cartwheeling."`
	Rounds int        `group:"sound" default:"2" help:"Whole pulls of rounds before the changes, and after them."`
	Cover  *bool      `group:"sound" negatable:"" help:"Add a tenor that strikes last in every row."`
}

func (f soundFlags) options() tower.Options {
	return tower.Options{Pace: band.Pace{Speed: f.Speed, Gap: f.Gap}, Rounds: f.Rounds, Cover: f.Cover}
}

// ringFlags are shared by the commands that ring as you watch.
type ringFlags struct {
	what.Spec
	Follow *int `placeholder:"N" help:"The bell to pick out in blue."`
	soundFlags
}

// resolve returns the piece, once it knows that it can be rung, and the bell to
// follow, which is zero if none was asked for.
func (f ringFlags) resolve(ctx context.Context) (what.Piece, ringing.Bell, error) {
	piece, err := resolve(ctx, f.Spec)
	if err != nil {
		return piece, 0, err
	}
	plan, err := f.options().Plan(piece)
	if err != nil || f.Follow == nil {
		return piece, 0, err
	}
	follow, err := bellAmong(plan.Bells(), "--follow", *f.Follow)
	return piece, follow, err
}

func bellAmong(bells ringing.Stage, flag string, number int) (ringing.Bell, error) {
	if number < 1 || number > int(bells) {
		return 0, fmt.Errorf("%s %d names no bell: choose one from 1 to %d", flag, number, bells)
	}
	return ringing.Bell(number), nil
}

// resolve looks up spec in the user's own library.
func resolve(ctx context.Context, spec what.Spec) (what.Piece, error) {
	return what.Resolve(ctx, spec, store.Open())
}
