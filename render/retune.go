package render

import (
	"reflect"

	"lookto/audio"
	"lookto/internal/store"
	"lookto/internal/tower"
	"lookto/internal/what"
)

// optionsOf returns the options that settings ask for.
func optionsOf(settings store.Settings) tower.Options {
	o, sound := tower.Usual(), settings.Sound
	o.Tone, o.Voice = audio.Tone{Bells: sound.Bells, Tenor: sound.Tenor, Muffle: sound.Muffle}, sound.Voice
	o.Pace.Speed, o.Pace.Gap, o.Pace.Error = settings.Speed, sound.Gap, ofMilliseconds(sound.Error)
	o.Rounds, o.Cover, o.Pace.Seed = sound.Rounds, sound.Cover, what.SeedOf(nil)
	return o
}

// save makes the same change to the settings.
func (change alteration) save(s *store.Settings) {
	o := optionsOf(*s)
	change(&o)
	s.Sound = store.Sound{
		Bells: o.Tone.Bells, Tenor: o.Tone.Tenor, Muffle: o.Tone.Muffle, Voice: o.Voice,
		Gap: o.Pace.Gap, Error: milliseconds(o.Pace.Error), Rounds: o.Rounds, Cover: o.Cover,
	}
}

// retune alters the ringing, after any alterations before it. The change
// becomes a setting only if the tower can make it.
func (w *window) retune(name string, change alteration) {
	earlier, done := w.retuned, make(chan struct{})
	w.retuned = done
	w.later(func() func() {
		if earlier != nil {
			<-earlier
		}
		err := w.alterTower(change)
		return func() {
			close(done)
			if w.notices.report(err); err == nil {
				w.set(name, change.save)
			}
		}
	})
}

// alterTower keeps the place in the ringing. It is run away from the tick,
// since new bells take a while to cast.
func (w *window) alterTower(change alteration) error {
	w.loading.Lock()
	defer w.loading.Unlock()
	piece, was := w.tower.Piece()
	options := was
	change(&options)
	switch {
	case reflect.DeepEqual(options, was):
		return nil
	case options.Voice != was.Voice:
		w.tower.SetVoice(options.Voice)
		return nil
	case options.Tone != was.Tone:
		return w.tower.SetTone(options.Tone)
	case options.Pace != was.Pace:
		w.tower.SetPace(options.Pace)
		return nil
	}
	place := w.tower.Snapshot(0, 0)
	err := w.tower.Load(piece, options)
	if err == nil && place.State != tower.Standing {
		w.tower.Seek(place.Index)
	}
	return err
}
