//go:build linux

package main

import (
	"context"
	"math/rand/v2"
	"slices"
	"strconv"
	"time"

	"lookto/internal/e2e/desktop"
	"lookto/internal/store"
	"lookto/internal/what"
	"lookto/ringing"
	"lookto/ringing/band"
)

// What the learner rings: a plain course, with a cover and two whole pulls of rounds at each end.
const (
	title               = "Plain Bob Doubles"
	bell   ringing.Bell = 2
	bells               = 6
	rounds              = 4
	speed               = band.Speed(160 * time.Minute)
)

// practise rings unevenly, and once goes wrong, for pictures of Practise and Review.
func (s studio) practise() error {
	const shotRow = 27
	keys, stop, err := s.takeBell(title, bell, speed)
	if err != nil {
		return err
	}
	defer stop()
	blows, err := s.learnersBlows()
	if err != nil {
		return err
	}
	start, err := s.lookTo("d", "l") // in the dark theme
	if err != nil {
		return err
	}
	for row, at := range blows {
		time.Sleep(time.Until(start.Add(at)))
		keys.Hold('j', 60*time.Millisecond)
		if row == shotRow {
			if err := s.shoot("practise"); err != nil {
				return err
			}
		}
	}
	time.Sleep(4 * time.Second)
	if err := s.Press("s"); err != nil {
		return err
	}
	time.Sleep(time.Second)
	return s.shoot("review")
}

// takeBell opens a method to be rung from the keyboard, with a steady band and no voice.
func (s studio) takeBell(title string, bell ringing.Bell, speed band.Speed, flags ...string) (keys *desktop.Keyboard, stop func(), err error) {
	window, err := s.open(append([]string{title, "--bell", strconv.Itoa(int(bell)), "--band", "steady", "--speed", speed.String(), "--no-voice"}, flags...)...)
	if err != nil {
		return nil, nil, err
	}
	keys, err = s.Keyboard()
	if err != nil {
		window.Stop()
		return nil, nil, err
	}
	return keys, func() {
		keys.Close()
		window.Stop()
	}, nil
}

// lookTo presses keys that start the bells, and returns when the treble struck.
func (s studio) lookTo(keys ...string) (time.Time, error) {
	heard, err := s.Record()
	if err != nil {
		return time.Time{}, err
	}
	if err := s.Press(keys...); err != nil {
		return time.Time{}, err
	}
	var struck time.Time
	err = desktop.Until("the treble", func() bool {
		now, sound := time.Now(), heard.Since(0)
		onset := slices.IndexFunc(sound, func(level float32) bool { return level > 0.01 })
		struck = now.Add(-time.Duration(len(sound)-onset) * time.Second / desktop.Rate)
		return onset >= 0
	})
	return struck, err
}

// learnersBlows returns when the learner strikes in each row, from the treble's first blow.
func (s studio) learnersBlows() ([]time.Duration, error) {
	const wrongRow, scatter, lateAtBack = 23, 30 * time.Millisecond, 18 * time.Millisecond
	piece, err := what.Resolve(context.Background(), what.Spec{What: title}, store.At(s.scratch))
	if err != nil {
		return nil, err
	}
	places := slices.Repeat([]ringing.Place{ringing.Place(bell)}, rounds-1)
	for row := range piece.Rows().From(piece.From) {
		places = append(places, row.PlaceOf(bell))
	}
	places = append(places, places[:rounds]...)
	places[wrongRow]--

	interval, chance := band.Pace{Speed: speed, Gap: 1}.Interval(bells), rand.New(rand.NewPCG(1, 2))
	blows := make([]time.Duration, len(places))
	for row, place := range places {
		due := interval * time.Duration(row*bells+row/2+int(place)-1)
		blows[row] = due + time.Duration(chance.NormFloat64()*float64(scatter)) + time.Duration(row%2)*lateAtBack
	}
	return blows, nil
}
