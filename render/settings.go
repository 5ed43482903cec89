package render

import (
	"math"

	"lookto/internal/store"
	"lookto/ringing/band"
)

// set alters one setting, now and when the settings are saved. Only what was
// set is saved, since another copy of the program may have altered the rest.
func (w *window) set(name string, change func(*store.Settings)) {
	change(&w.settings)
	w.unsaved[name] = change
}

func (w *window) saveOnClosing() error {
	if width, height := int(w.ui.Input.Size.X), int(w.ui.Input.Size.Y); width > 0 && height > 0 {
		w.set("size", func(s *store.Settings) { s.Width, s.Height = width, height })
	}
	return w.store.UpdateSettings(func(s *store.Settings) {
		for _, change := range w.unsaved {
			change(s)
		}
	})
}

func (w *window) setVolume(volume float64) {
	volume = math.Round(100*min(max(volume, 0), 1)) / 100
	w.tower.SetVolume(volume)
	w.set("volume", func(s *store.Settings) { s.Volume = volume })
}

func (w *window) setSpeed(speed band.Speed) {
	w.tower.SetSpeed(speed)
	w.set("speed", func(s *store.Settings) { s.Speed = speed })
}

func (w *window) switchTheme() {
	theme := store.Dark
	if w.settings.Theme == store.Dark {
		theme = store.Light
	}
	w.set("theme", func(s *store.Settings) { s.Theme = theme })
}
