//go:build linux

package main

import (
	"time"

	"lookto/ringing/band"
)

// tower rings the 3 to Plain Bob Triples, in the chamber as it fills the screen.
func (s studio) tower() error {
	const pealSpeed, bell, bells = band.Speed(3 * time.Hour), 3, 8
	const shotPlace = 5 // in the last row that is rung
	keys, stop, err := s.takeBell("Plain Bob Triples", bell, pealSpeed, "--view", "tower")
	if err != nil {
		return err
	}
	defer stop()
	if err := s.Press("F11"); err != nil {
		return err
	}
	start, err := s.lookTo("l")
	if err != nil {
		return err
	}
	interval := band.Pace{Speed: pealSpeed, Gap: 1}.Interval(bells)
	awaitBlow := func(row, place int) {
		time.Sleep(time.Until(start.Add(interval * time.Duration(row*bells+row/2+place-1))))
	}
	places := []int{3, 3, 3, 3, 4, 5, 6, 7, 7, 6, 5, 4}
	for row, place := range places {
		awaitBlow(row, place)
		keys.Hold('j', 60*time.Millisecond)
	}
	awaitBlow(len(places)-1, shotPlace)
	return s.shoot("tower")
}

func (s studio) handbells() error {
	return s.watch("handbells", 21400*time.Millisecond, "Plain Bob Royal", "--sound", "hand", "--view", "tower")
}
