package settings_test

import (
	"math/big"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/hajimehoshi/ebiten/v2"

	"lookto/audio"
	"lookto/internal/session"
	"lookto/internal/session/prefs"
	"lookto/internal/store"
	"lookto/internal/tower"
	"lookto/internal/what"
	"lookto/render/internal/shell/shelltest"
	"lookto/render/widget"
)

func TestSettingsKeepThePlaceAndAreSavedButFlagsAreNot(t *testing.T) {
	home := store.At(t.TempDir())
	u := shelltest.Launched(t, session.Launch{Spec: what.First(), Start: true, Store: home, Options: func(o tower.Options) tower.Options {
		o.Rounds = 7
		return o
	}})
	u.Tower.Seek(big.NewInt(10))
	u.Listen(time.Second)
	for _, text := range []string{"Settings", "Old", "Half", "Silent", "Band", "1.5", "Always", "20 ms"} {
		u.Click(text)
	}
	u.Listen(time.Second)
	u.Sees("Row 10 of 24")
	if u.View().State != tower.Ringing || u.View().Bells != 5 {
		t.Errorf("the state is %d, on %d bells", u.View().State, u.View().Bells)
	}
	u.Do(widget.Input{Now: time.Time{}.Add(prefs.SaveDelay)})
	saved, err := home.Settings()
	got := saved.Sound
	want := store.Sound{Bells: audio.OldBells, Muffle: audio.HalfMuffled, Gap: 1.5, Rounds: 2, Cover: got.Cover, Error: 20}
	if err != nil || got != want || got.Cover == nil || !*got.Cover {
		t.Errorf("saved %+v, want %+v with a cover: %v", got, want, err)
	}
	if _, options := u.Tower.Piece(); options.Rounds != 7 || options.Tone != (audio.Tone{Bells: audio.OldBells, Muffle: audio.HalfMuffled}) || options.Voice {
		t.Errorf("ringing with %+v", options)
	}
}

func TestBadBellsAreToldAndNotKept(t *testing.T) {
	home := store.At(t.TempDir())
	gone := audio.Bells(filepath.Join(t.TempDir(), "gone"))
	if err := home.UpdateSettings(func(s *store.Settings) { s.Sound.Bells, s.Sound.Rounds = gone, 3 }); err != nil {
		t.Fatal(err)
	}
	u := shelltest.Launched(t, session.Launch{Store: home})
	u.Sees("Your settings cannot all be used")
	u.Dialogues.Folder = t.TempDir()
	for _, text := range []string{"Dismiss", "Settings", "A folder"} {
		u.Click(text)
	}
	u.Press(ebiten.KeyEnter)
	u.Sees("Dismiss")
	if _, options := u.Tower.Piece(); options.Tone.Bells != audio.TowerBells || options.Rounds != 3 || u.Prefs.Get().Sound.Bells != gone {
		t.Errorf("ringing with %+v, and the settings have %+v", options, u.Prefs.Get().Sound)
	}
}

func TestChoosingAFolderOfBellsClearsTheTenor(t *testing.T) {
	u := shelltest.Launched(t, session.Launch{Spec: what.First(), Options: func(o tower.Options) tower.Options {
		o.Tone.Tenor = "D"
		return o
	}})
	u.Dialogues.Folder = t.TempDir()
	u.Click("Export", "A folder") // which asks the same question as Settings, and keeps bells that it cannot read
	u.Press(ebiten.KeyEnter)
	if tone := u.Exporter.Options().Tone; tone.Tenor != "" || !strings.HasPrefix(string(tone.Bells), u.Dialogues.Folder) {
		t.Errorf("the tone is %+v", tone)
	}
}

func TestAModelIsChosenAndRemembered(t *testing.T) {
	home, folder := store.At(t.TempDir()), t.TempDir()
	path := filepath.Join(folder, "ours.toml")
	const model = `format = 1
bells = 2
bell = [{nominal = 900, partials = [{hertz = 900, decay = 3}]}, {nominal = 800, partials = [{hertz = 800, decay = 3}]}]`
	if err := os.WriteFile(path, []byte(model), 0o600); err != nil {
		t.Fatal(err)
	}
	u := shelltest.Launched(t, session.Launch{Store: home})
	u.Dialogues.Folder = folder
	u.Click("Settings", "A model")
	u.Write("ours.toml")
	u.Press(ebiten.KeyEnter)
	u.Sees("ours.toml")
	if err := u.Close(); err != nil {
		t.Fatal(err)
	}

	u = shelltest.Launched(t, session.Launch{Store: home})
	if _, options := u.Tower.Piece(); options.Tone.Bells != audio.Bells(path) {
		t.Errorf("the next time, it rings %v", options.Tone.Bells)
	}
}

func TestAModelThatHasGoneIsDoneWithout(t *testing.T) {
	home := store.At(t.TempDir())
	gone := audio.Bells(filepath.Join(t.TempDir(), "gone.toml"))
	if err := home.UpdateSettings(func(s *store.Settings) { s.Sound.Bells = gone }); err != nil {
		t.Fatal(err)
	}
	u := shelltest.Launched(t, session.Launch{Store: home})
	u.Sees("Your settings cannot all be used: there is no model of bells")
	if _, options := u.Tower.Piece(); options.Tone.Bells != audio.TowerBells {
		t.Errorf("it rings %v", options.Tone.Bells)
	}
}
