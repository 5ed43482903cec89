package render

import (
	"math/big"
	"path/filepath"
	"testing"
	"time"

	"github.com/hajimehoshi/ebiten/v2"

	"lookto/audio"
	"lookto/internal/store"
	"lookto/internal/tower"
	"lookto/internal/what"
	"lookto/render/widget"
)

func TestSettingsKeepThePlaceAndAreSavedButFlagsAreNot(t *testing.T) {
	home := store.At(t.TempDir())
	u := launched(t, Launch{Spec: what.First(), Start: true, Store: home, Options: func(o tower.Options) tower.Options {
		o.Rounds = 7
		return o
	}})
	u.tower.Seek(big.NewInt(10))
	u.listen(time.Second)
	for _, text := range []string{"Settings", "Old", "Half", "Silent", "Band", "1.5", "Always", "20 ms"} {
		u.click(text)
	}
	u.listen(time.Second)
	if u.sees("Row 10 of 24"); u.now.State != tower.Ringing || u.now.Bells != 5 {
		t.Errorf("the state is %d, on %d bells", u.now.State, u.now.Bells)
	}
	u.do(widget.Input{Now: time.Time{}.Add(saveDelay)})
	saved, err := home.Settings()
	got := saved.Sound
	want := store.Sound{Bells: audio.OldBells, Muffle: audio.HalfMuffled, Gap: 1.5, Rounds: 2, Cover: got.Cover, Error: 20}
	if err != nil || got != want || got.Cover == nil || !*got.Cover {
		t.Errorf("saved %+v, want %+v with a cover: %v", got, want, err)
	}
	if _, options := u.tower.Piece(); options.Rounds != 7 || options.Tone != optionsOf(saved).Tone || options.Voice {
		t.Errorf("ringing with %+v", options)
	}
}

func TestBadBellsAreToldAndNotKept(t *testing.T) {
	home := store.At(t.TempDir())
	gone := audio.Bells(filepath.Join(t.TempDir(), "gone"))
	if err := home.UpdateSettings(func(s *store.Settings) { s.Sound.Bells, s.Sound.Rounds = gone, 3 }); err != nil {
		t.Fatal(err)
	}
	u := launched(t, Launch{Store: home})
	u.sees("Your settings cannot all be used")
	u.folder = t.TempDir()
	for _, text := range []string{"Dismiss", "Settings", "A folder"} {
		u.click(text)
	}
	u.press(ebiten.KeyEnter)
	u.sees("Dismiss")
	if _, options := u.tower.Piece(); options.Tone.Bells != audio.TowerBells || options.Rounds != 3 || u.settings.Sound.Bells != gone {
		t.Errorf("ringing with %+v, and the settings have %+v", options, u.settings.Sound)
	}
}

func TestChoosingAFolderOfBellsClearsTheTenor(t *testing.T) {
	u := onBells(t, 4)
	folder := t.TempDir()
	u.folder = folder
	options := tower.Options{Tone: audio.Tone{Tenor: "D"}}
	form := soundForm{u.window, options, func(_ string, change alteration) { change(&options) }}
	u.dialogue = func(w *window) { form.bells().Show(w.showDialogue("Bells", 600, 140)) }
	u.do(widget.Input{})
	u.click("A folder")
	if u.press(ebiten.KeyEnter); options.Tone != (audio.Tone{Bells: audio.Bells(folder)}) {
		t.Errorf("the tone is %+v", options.Tone)
	}
}
