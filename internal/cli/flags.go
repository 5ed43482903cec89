package cli

import (
	"cmp"
	"context"
	"fmt"
	"time"

	"lookto/audio"
	"lookto/internal/problem"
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
	Cover  *bool      `group:"sound" negatable:"" xor:"cover" help:"Add a tenor that strikes last in every row; --covers adds several."`
	Voice  *bool      `group:"sound" negatable:"" help:"Hear the conductor; on unless the sound goes to a file."`
	Error  float64    `group:"sound" placeholder:"MS" help:"Strike like people, with this RMS error; see --seed."`
	toneFlags
}

// options has the voice on or off as usual says, unless the user has said otherwise.
func (f soundFlags) options(seed *int64, usual bool) tower.Options {
	pace := band.Pace{Speed: f.Speed, Gap: f.Gap, Error: time.Duration(f.Error * float64(time.Millisecond)), Seed: what.SeedOf(seed)}
	return tower.Options{Pace: pace, Rounds: f.Rounds, Cover: f.Cover, Voice: *cmp.Or(f.Voice, &usual), Tone: f.tone()}
}

// toneFlags say what the bells are like.
type toneFlags struct {
	Sound  audio.Bells  `group:"sound" placeholder:"tower|simple|old|hand|PATH" help:"The kind of bells, a model that hear --ring wrote, or a folder with a WAV file of each."`
	Tenor  audio.Pitch  `group:"sound" placeholder:"HZ|NOTE" help:"The tenor's pitch: a tower bell's nominal, a handbell's fundamental, or a note such as Eb."`
	Muffle audio.Muffle `group:"sound" placeholder:"half|full" help:"Muffle the backstrokes, or both strokes."`
}

func (f toneFlags) tone() audio.Tone {
	return audio.Tone{Bells: f.Sound, Tenor: f.Tenor, Muffle: f.Muffle}
}

// ringFlags are shared by the commands that ring as you watch.
type ringFlags struct {
	what.Spec
	Follow *int `placeholder:"N" help:"The bell to pick out in blue."`
	soundFlags
}

func (f ringFlags) live() tower.Options { return f.options(f.Seed, true) }

// resolve returns the piece, once it knows that it can be rung, and the bell to
// follow, which is zero if none was asked for.
func (f ringFlags) resolve(ctx context.Context) (what.Piece, ringing.Bell, error) {
	piece, err := resolve(ctx, f.Spec)
	if err != nil {
		return piece, 0, err
	}
	plan, err := f.live().Plan(piece)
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
	piece, err := what.Resolve(ctx, spec, shelf{})
	// It is no error, since scripts may pass it idly.
	if err == nil && spec.Observe != nil && piece.Written.Calling == "" {
		tell(problem.Observe.Errorf("says which bell %v is called from, and does nothing without one", problem.Calling))
	}
	return piece, err
}
