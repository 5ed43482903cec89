// Package export makes files of a piece, for the commands and the window alike.
package export

import (
	"fmt"
	"iter"
	"math"
	"time"

	"lookto/audio"
	"lookto/internal/tower"
	"lookto/internal/what"
	"lookto/internal/words"
	"lookto/ringing"
	"lookto/ringing/band"
)

const (
	longest = 24 * time.Hour
	leadIn  = 500 * time.Millisecond // of silence, since some players swallow the start
)

// A Sound is a piece made ready to be written as sound.
type Sound struct {
	audio.Recording
	band func() *band.Band
}

// NewSound casts the bells for piece and works out its length, but mixes nothing.
func NewSound(piece what.Piece, options tower.Options, format audio.Format) (Sound, error) {
	if err := format.Check(); err != nil {
		return Sound{}, err
	}
	plan, err := options.Plan(piece)
	if err != nil {
		return Sound{}, err
	}
	if err := checkLength(piece.Title, plan, options.Pace); err != nil {
		return Sound{}, err
	}
	ring, err := audio.NewRing(plan.Bells(), options.Tone, format.Rate)
	if err != nil {
		return Sound{}, err
	}
	s := Sound{band: func() *band.Band { return band.New(plan, options.Pace, leadIn) }}
	interval := options.Pace.Interval(plan.Bells())
	s.Recording = audio.Recording{
		Format: format,
		Title:  piece.Title,
		Length: format.Rate.Frame(s.band().End()) + ring.Tail(),
		Cues: func(yield func(audio.Cue) bool) {
			for blow := range s.Blows() {
				if !yield(ring.Cue(blow, interval)) {
					return
				}
			}
		},
	}
	return s, nil
}

// Blows yields every blow, with its time in the sound.
func (s Sound) Blows() iter.Seq[ringing.Blow] {
	return func(yield func(ringing.Blow) bool) {
		for blow := range s.band().Ahead() {
			if !yield(blow.Blow) {
				return
			}
		}
	}
}

func checkLength(title string, plan band.Plan, pace band.Pace) error {
	rowTime, seconds := pace.RowTime(plan.Bells()), math.Inf(1)
	if rows := plan.Rows(); rows != nil {
		count, _ := rows.Float64()
		seconds = count * rowTime
	}
	if seconds <= longest.Seconds() {
		return nil
	}
	return fmt.Errorf("%s would last %s, and an export is limited to 24 hours: take an excerpt of up to %s with --from and --limit, such as --limit 5040",
		title, words.Time(seconds), words.Count(int(longest.Seconds()/rowTime), "row"))
}
