package cli

import (
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"slices"
	"strconv"
	"strings"

	"github.com/alecthomas/kong"

	"lookto/audio"
	"lookto/internal/analysis"
	"lookto/internal/heard"
	"lookto/internal/safefile"
	"lookto/internal/session"
	"lookto/internal/store"
	"lookto/internal/tower"
	"lookto/internal/what"
	"lookto/render"
	"lookto/ringing"
	"lookto/ringing/band"
)

type openCommand struct {
	ringFlags
	Start  bool         `help:"Look to at once."`
	Bell   *string      `placeholder:"N[,M]" help:"Practise, ringing this bell or pair yourself."`
	Band   *band.Manner `placeholder:"steady|waits|follows" help:"How the band treats your timing; as you last chose unless given."`
	Pull   *bool        `negatable:"" help:"Practise with the key as the pull, so that your tower bell strikes over a second later; as you last chose unless given."`
	View   store.View   `placeholder:"rows|tower" help:"Show the rows, or the ringing chamber from your rope; as you last chose unless given."`
	Record *string      `placeholder:"FILE" help:"Write each blow as it sounded, yours too, when the window closes (HawkEar CSV)."`
}

func (openCommand) Help() string {
	return `Examples:

	lookto open plain-changes --bells 6 --start --follow 4
	lookto open "Plain Bob Doubles" --bell 2 --band steady --record evening.csv
	lookto open "Grandsire Triples" --bell 3 --view tower --pull`
}

func (c openCommand) Run(ctx context.Context, line *kong.Context) error {
	launch := render.Launch{Spec: c.Spec, Options: overlay(c.live(), line), Start: c.Start, Band: c.Band, Pull: c.Pull, View: c.View, Store: store.Open()}
	err := c.check(ctx, &launch)
	if err != nil {
		return err
	}
	launch.Record, err = c.record()
	if err != nil {
		return err
	}
	if !render.HasDisplay() {
		return errors.New("there is no display to open a window on; play, rows and export need none")
	}
	return render.Run(ctx, launch)
}

// check reads WHAT before any window opens, and puts in launch the bells that the flags name.
func (c openCommand) check(ctx context.Context, launch *render.Launch) error {
	if content := session.ContentOf(c.What); content != session.Other {
		return c.checkReview(ctx, content)
	}
	piece, follow, err := c.resolve(ctx)
	if err != nil {
		return err
	}
	launch.Follow = follow
	launch.Bells, err = c.bells(piece)
	switch {
	case err != nil || !session.Launch(*launch).AsksToPull():
		return err
	case len(launch.Bells) > 1:
		return errors.New("--pull is for one tower bell, and --bell names a pair")
	case c.live().Tone.Bells == audio.Handbells:
		return errors.New("--pull is for a tower bell: a handbell has no rope, and strikes as it is moved")
	}
	return nil
}

// checkReview refuses a file that cannot be reviewed, as far as that is quickly known.
func (c openCommand) checkReview(ctx context.Context, content session.Content) error {
	if c.Start || c.Bell != nil || c.Pull != nil || c.Follow != nil || !c.Spec.Equal(what.Spec{What: c.What}) {
		holds := map[session.Content]string{session.Blows: "blow times, which are", session.Recording: "a recording, which is"}[content]
		return fmt.Errorf("%s holds %s reviewed and not rung: leave out the flags that say what to ring", c.What, holds)
	}
	if content == session.Blows {
		_, err := analysis.OfFile(c.What)
		return err
	}
	return heard.Check(ctx, c.What)
}

// bells returns those that --bell names.
func (c openCommand) bells(piece what.Piece) (bells []ringing.Bell, err error) {
	plan, err := c.live().Plan(piece)
	if err != nil || c.Bell == nil {
		return nil, err
	}
	for name := range strings.SplitSeq(*c.Bell, ",") {
		number, err := strconv.Atoi(strings.TrimSpace(name))
		if err != nil || len(bells) == 2 {
			return nil, fmt.Errorf("--bell takes one number or two, as in 5 or 1,2, not %q", *c.Bell)
		}
		bell, err := bellAmong(plan.Bells(), "--bell", number)
		if err != nil {
			return nil, err
		}
		if slices.Contains(bells, bell) {
			return nil, fmt.Errorf("--bell names %d twice: a pair is two different bells", number)
		}
		bells = append(bells, bell)
	}
	return bells, nil
}

// record returns the path that --record names, once it knows that a file can be put there.
func (c openCommand) record() (string, error) {
	switch {
	case c.Record == nil:
		return "", nil
	case *c.Record == "" || *c.Record == "-":
		return "", errors.New("--record needs the name of a file")
	}
	const aPeal = 1 << 20
	if err := safefile.CheckRoom(*c.Record, aPeal); err != nil {
		return "", err
	}
	if old, err := os.Stat(*c.Record); err == nil && !old.Mode().IsRegular() {
		return *c.Record, nil // a pipe's reader would take a trial for the record
	}
	trial := errors.New("only a trial")
	if err := safefile.Write(*c.Record, func(io.Writer) error { return trial }); !errors.Is(err, trial) {
		return "", err
	}
	return *c.Record, nil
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
