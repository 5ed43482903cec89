package render

import (
	"maps"
	"math"
	"time"

	"lookto/internal/store"
	"lookto/ringing/band"
)

// saveDelay is how long the settings must be left alone before they are saved.
const saveDelay = time.Second

// set alters one setting, now and when the settings are saved. Only what was
// set is saved, since another copy of the program may have altered the rest.
func (w *window) set(name string, change func(*store.Settings)) {
	change(&w.settings)
	w.saveSoon(name, change)
}

func (w *window) saveSoon(name string, change func(*store.Settings)) {
	w.unsaved[name], w.saveAt = change, w.ui.Input.Now.Add(saveDelay)
}

// saveIfDue saves away from the tick. What fails is tried again with the next change.
func (w *window) saveIfDue() {
	if w.saving || w.saveAt.IsZero() || w.ui.Input.Now.Before(w.saveAt) {
		return
	}
	changes, shelf := w.unsaved, w.store
	w.unsaved, w.saveAt, w.saving = map[string]func(*store.Settings){}, time.Time{}, true
	w.writeLater(func() func() {
		err := save(shelf, changes)
		return func() {
			if w.saving = false; err != nil {
				maps.Copy(changes, w.unsaved)
				w.unsaved = changes
				w.notices.add(passing, err.Error())
			}
		}
	})
}

func save(shelf *store.Store, changes map[string]func(*store.Settings)) error {
	return shelf.UpdateSettings(func(s *store.Settings) {
		for _, change := range changes {
			change(s)
		}
	})
}

// saveOnClosing first calls off any export, and waits for it to clear up.
func (w *window) saveOnClosing() error {
	if job := w.export.job; job != nil {
		job.cancel()
	}
	w.writing.Wait()
	if width, height := int(w.ui.Input.Size.X), int(w.ui.Input.Size.Y); width > 0 && height > 0 {
		w.set("size", func(s *store.Settings) { s.Width, s.Height = width, height })
	}
	return save(w.store, w.unsaved)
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
	w.setTheme(theme)
}

func (w *window) setTheme(theme store.Theme) {
	w.set("theme", func(s *store.Settings) { s.Theme = theme })
}
