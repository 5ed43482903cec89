// Package heardtest makes touches as if they had been heard, for tests that need no sound.
package heardtest

import (
	"cmp"
	"math"
	"math/rand/v2"
	"slices"
	"testing"
	"time"

	"lookto/audio"
	"lookto/audio/hear"
	"lookto/internal/identify"
	"lookto/internal/what"
	"lookto/methods"
	"lookto/ringing"
)

const (
	// Opening is how many rows of rounds come before the changes.
	Opening = 6
	// Interval is the time from one blow to the next.
	Interval = 250 * time.Millisecond
	// Error is the band's RMS error.
	Error = 20 * time.Millisecond
)

// Ring returns a built-in piece with rounds about it, on bells whose tenor is in E flat.
func Ring(t testing.TB, spec what.Spec) hear.Touch {
	t.Helper()
	piece, err := what.Resolve(t.Context(), spec, identify.NewIndex(methods.BuiltIn()))
	if err != nil {
		t.Fatal(err)
	}
	rounds := (piece.Sequence.Stage() + ringing.Stage(piece.Covers)).Rounds()
	rows := slices.Repeat([]ringing.Row{rounds}, Opening-1)
	for row := range ringing.Rows(piece.Rows()) {
		rows = append(rows, slices.Concat(row, rounds[len(row):]))
	}
	rows = append(rows, rounds, rounds, rounds, rounds)

	touch := hear.Touch{Uncertainty: 8 * time.Millisecond}
	for _, semitones := range slices.Backward([]float64{0, 2, 4, 5, 7, 9, 11, 12, 14, 16, 17, 19}[:len(rounds)]) {
		touch.Nominals = append(touch.Nominals, audio.Hertz(622*math.Exp2(semitones/12)))
	}
	random, at := rand.New(rand.NewPCG(1, 1)), 10*time.Second
	for i, row := range rows {
		stroke := ringing.Stroke(i % 2)
		if stroke == ringing.Handstroke {
			at += Interval
		}
		var blows []ringing.Blow
		for _, bell := range row {
			blows = append(blows, ringing.Blow{Bell: bell, Stroke: stroke, At: at + time.Duration(random.NormFloat64()*float64(Error))})
			at += Interval
		}
		touch.Rows = append(touch.Rows, hear.Row{Blows: blows})
	}
	return touch
}

// Delay makes a bell late at one stroke in some rows.
func Delay(rows []hear.Row, bell ringing.Bell, stroke ringing.Stroke, by time.Duration) {
	for _, row := range rows {
		for i, b := range row.Blows {
			if b.Bell == bell && b.Stroke == stroke {
				row.Blows[i].At += by
			}
		}
		slices.SortFunc(row.Blows, func(a, b ringing.Blow) int { return cmp.Compare(a.At, b.At) })
	}
}

// Trip has the bells in a place and the next strike at each other's times.
func Trip(row hear.Row, place ringing.Place) {
	first, second := &row.Blows[place-1], &row.Blows[place]
	first.Bell, second.Bell = second.Bell, first.Bell
}
