//go:build linux

package main

import (
	"bytes"
	"context"
	"image"
	"os"
	"path/filepath"
	"slices"
	"time"

	"lookto/audio"
	"lookto/ringing"
	"lookto/ringing/striking"
)

// hear plays a recording up to just after a trip.
func (s studio) hear() error {
	const tripRow, rowsBefore = 22, 3
	path := filepath.Join(s.scratch, "practice night.wav")
	if err := s.record(path, tripRow); err != nil {
		return err
	}
	window, err := s.open(path)
	if err != nil {
		return err
	}
	defer window.Stop()
	err = window.Until("the recording to be heard", func() bool {
		c, err := s.Pixel(image.Pt(230, 762)) // on Play, which takes the place of Pause
		return err == nil && c.B/2 > c.R
	})
	if err != nil {
		return err
	}
	if err := s.Press(append(slices.Repeat([]string{"Right"}, tripRow-rowsBefore), "space")...); err != nil {
		return err
	}
	time.Sleep(11 * time.Second)
	return s.shoot("hear")
}

// record writes the sound of a band that misses a dodge behind in one row, and whose 4 is late at backstroke.
func (s studio) record(path string, tripRow int) error {
	const bells, rate, interval, late = 6, 16000, 300 * time.Millisecond, 35 * time.Millisecond
	times, err := s.Command(s.program, "export", "Cambridge Surprise Minor", "--calling", "3(H)", "--speed", "2h45",
		"--error", "25", "--rounds", "3", "--times", "-", "-o", os.DevNull).Output()
	if err != nil {
		return err
	}
	blows, err := striking.Read(bytes.NewReader(times))
	if err != nil {
		return err
	}
	ring, err := audio.NewRing(bells, audio.Tone{}, rate)
	if err != nil {
		return err
	}
	fifth, sixth := &blows[tripRow*bells+4], &blows[tripRow*bells+5]
	fifth.Bell, sixth.Bell = sixth.Bell, fifth.Bell
	var cues []audio.Cue
	for i, blow := range blows {
		blow.Stroke = ringing.Stroke(i / bells % 2)
		if blow.Bell == 4 && blow.Stroke == ringing.Backstroke {
			blow.At += late
		}
		cues = append(cues, ring.Cue(blow, interval))
	}
	sound := audio.Recording{Format: audio.Format{Rate: rate, Channels: 1}, Length: cues[len(cues)-1].End(), Cues: slices.Values(cues)}
	var file bytes.Buffer
	if err := sound.WriteWAV(context.Background(), &file, nil); err != nil {
		return err
	}
	return os.WriteFile(path, file.Bytes(), 0o644)
}
