package player

import (
	"context"
	"math"
	"reflect"
	"time"

	"lookto/audio"
	"lookto/internal/millis"
	"lookto/internal/store"
	"lookto/internal/tower"
	"lookto/internal/what"
	"lookto/ringing/band"
)

// The steps that a key or a button moves the speed and the volume by.
const (
	SpeedStep  = band.Speed(5 * time.Minute)
	VolumeStep = 0.05
)

// Volume returns the loudness, from 0 to 1.
func (p *Player) Volume() float64 { return p.prefs.Get().Volume }

// SetVolume sets the loudness, to the nearest hundredth from 0 to 1.
func (p *Player) SetVolume(volume float64) {
	volume = math.Round(100*min(max(volume, 0), 1)) / 100
	p.tower.SetVolume(volume)
	p.prefs.Set("volume", func(s *store.Settings) { s.Volume = volume })
}

// SetSpeed sets the time for a peal. Zero is the stage's usual.
func (p *Player) SetSpeed(speed band.Speed) {
	p.tower.SetSpeed(speed)
	p.prefs.Set("speed", func(s *store.Settings) { s.Speed = speed })
}

// LengthenPeal slows the bells by so many steps, or quickens them.
func (p *Player) LengthenPeal(steps int) {
	speed := p.Options().PaceOn(p.view.Bells).Speed + band.Speed(steps)*SpeedStep
	p.SetSpeed(min(max(speed, band.Fastest), band.Slowest))
}

// Options returns how the piece is being rung.
func (p *Player) Options() tower.Options {
	_, options := p.tower.Piece()
	return options
}

// An Alteration changes one of the options, and leaves the rest.
type Alteration func(*tower.Options)

type retune struct {
	name  string
	alter Alteration
	then  func()
}

// Retune alters the ringing and keeps the place in it, after any alterations
// before. The change becomes the setting of that name only if the tower can make it.
func (p *Player) Retune(name string, alter Alteration) { p.RetuneThen(name, alter, func() {}) }

// RetuneThen is [Player.Retune], with something to do once the change is made.
func (p *Player) RetuneThen(name string, alter Alteration, then func()) {
	p.retunes = append(p.retunes, retune{name, alter, then})
	if len(p.retunes) == 1 {
		p.retuneNext()
	}
}

func (p *Player) retuneNext() {
	next, piece, options := p.retunes[0], p.loaded.Rung, p.Options()
	next.alter(&options)
	p.jobs.Do(func(context.Context) error { return p.tower.Prepare(piece, options) }, func(err error) {
		if err == nil {
			err = p.alterTower(next.alter)
		}
		p.notices.Report(err)
		if err == nil {
			p.prefs.Set(next.name, next.alter.save)
			next.then()
		}
		p.retunes = p.retunes[1:]
		if len(p.retunes) > 0 {
			p.retuneNext()
		}
	})
}

func (p *Player) alterTower(alter Alteration) error {
	was := p.Options()
	options := was
	alter(&options)
	switch {
	case reflect.DeepEqual(options, was):
		return nil
	case options.Voice != was.Voice:
		p.tower.SetVoice(options.Voice)
		return nil
	case options.Tone != was.Tone:
		return p.tower.SetTone(options.Tone)
	case options.Pace != was.Pace:
		p.tower.SetPace(options.Pace)
		return nil
	}
	place := p.tower.Snapshot(0, 0)
	err := p.load(p.loaded, options)
	if err == nil && place.State != tower.Standing {
		p.tower.Seek(place.Index)
	}
	return err
}

// optionsOf returns the options that settings ask for.
func optionsOf(settings store.Settings) tower.Options {
	o, sound := tower.Usual(), settings.Sound
	o.Tone, o.Voice = audio.Tone{Bells: sound.Bells, Tenor: sound.Tenor, Muffle: sound.Muffle}, sound.Voice
	o.Pace.Speed, o.Pace.Gap, o.Pace.Error = settings.Speed, sound.Gap, millis.Duration(sound.Error)
	o.Rounds, o.Cover, o.Pace.Seed = sound.Rounds, sound.Cover, what.SeedOf(nil)
	o.CallSwaps = sound.CallSwaps
	return o
}

// save makes the same change to the settings.
func (alter Alteration) save(s *store.Settings) {
	o := optionsOf(*s)
	alter(&o)
	s.Sound = store.Sound{
		Bells: o.Tone.Bells, Tenor: o.Tone.Tenor, Muffle: o.Tone.Muffle, Voice: o.Voice,
		Gap: o.Pace.Gap, Error: millis.Of(o.Pace.Error), Rounds: o.Rounds, Cover: o.Cover, CallSwaps: o.CallSwaps,
	}
}
