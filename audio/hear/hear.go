package hear

import (
	"context"
	"errors"
	"fmt"
	"time"

	"lookto/audio/hear/internal/rounds"
	"lookto/audio/hear/internal/tape"
	"lookto/ringing"
)

// The fewest and the most bells that can be followed.
const FewestBells, MostBells ringing.Stage = 4, 12

// ErrNoRinging is wrapped by the error for a recording in which no ringing can be followed.
var ErrNoRinging = errors.New("no change ringing can be followed")

// A Sound is a recording, in mono.
type Sound interface {
	// Rate returns the number of samples in a second.
	Rate() int
	// Read reads samples, as an io.Reader reads bytes. Full scale is 1.
	Read(levels []float32) (int, error)
}

// Options are for [Touches]. The zero Options will do.
type Options struct {
	Bells    ringing.Stage             // how many are ringing, or 0 to find out
	Progress func(heard time.Duration) // if not nil, is told how far the listening has got
}

const (
	lowestRate, highestRate = 4_000, 1_000_000

	// Rounds are sought in so many seconds at a time.
	searched = 3 * rounds.Longest

	// The tape keeps so many seconds, for following a touch back from its closing rounds.
	remembered = 20 * 60
)

// Touches finds the ringing in a recording, reading it once from start to end.
// Each touch must have rounds in it somewhere: two whole pulls, or one that is very clear.
//
// If the reading fails, the error comes with the touches that were heard before.
func Touches(ctx context.Context, sound Sound, o Options) ([]Touch, error) {
	l := &listener{ctx: ctx, progress: o.Progress, stages: []ringing.Stage{o.Bells}}
	switch rate := sound.Rate(); {
	case rate < lowestRate || rate > highestRate:
		return nil, fmt.Errorf("bells can be heard at %d to %d samples a second, not %d", lowestRate, highestRate, rate)
	case o.Bells == 0:
		l.stages = nil
		for stage := FewestBells; stage <= MostBells; stage++ {
			l.stages = append(l.stages, stage)
		}
	case o.Bells < FewestBells || o.Bells > MostBells:
		return nil, fmt.Errorf("%d to %d bells can be followed, not %d", FewestBells, MostBells, o.Bells)
	}
	l.tape = tape.New(sound.Read, sound.Rate(), remembered)
	l.search(0, forever)
	switch {
	case ctx.Err() != nil:
		return nil, ctx.Err()
	case l.tape.Err() == nil && len(l.touches) == 0:
		return nil, fmt.Errorf("%w: %s", ErrNoRinging, l.nearest)
	}
	return l.touches, l.tape.Err()
}
