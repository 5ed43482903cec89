package store

import (
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"lookto/internal/what"
	"lookto/ringing"
)

// Saving the settings moves them to a newer format, and a seed from the first must keep its meaning there.
func TestStoredSeedKeepsItsTouch(t *testing.T) {
	const rung = "pbpbpbpppbpbpbpppbpbpbpppbpbpbpppbpbpbpp" // by the first release
	s := holding(t, "format = 1\n[last]\nwhat = 'Yorkshire Surprise Major'\nlength = 'quarter'\nseed = 3\n")
	for range 2 {
		settings, err := s.Settings()
		wantError(t, err, "")
		piece, err := what.Resolve(t.Context(), settings.Last, s)
		wantError(t, err, "")
		if got := ringing.SpellLeads(piece.Touch.Composition().Leads); got != rung {
			t.Errorf("got %s, want %s", got, rung)
		}
		wantError(t, s.UpdateSettings(func(s *Settings) { s.Volume = 0.1 }), "")
	}
}

func TestSeedInHistoryKeepsItsTouch(t *testing.T) {
	const rung = "ppbpppbppbpppb" // by the first release; a search for the best gives another
	dir := t.TempDir()
	sample, err := os.ReadFile("testdata/format1/history.toml")
	wantError(t, err, "")
	seeded := strings.Replace(string(sample), "{what = 'Plain Bob Doubles', leads = '3(pb)'}", "{what = 'Yorkshire Surprise Major', length = '448', seed = 1}", 1)
	wantError(t, os.WriteFile(filepath.Join(dir, "history.toml"), []byte(seeded), 0o600), "")
	s := At(dir)
	for range 2 { // before and after it is saved in the present format
		history, err := s.History()
		wantError(t, err, "")
		piece, err := what.Resolve(t.Context(), history[0].Spec, s)
		wantError(t, err, "")
		if got := ringing.SpellLeads(piece.Touch.Composition().Leads); got != rung {
			t.Errorf("got %s, want %s", got, rung)
		}
		later := history[0]
		later.At = later.At.Add(time.Hour)
		_, err = s.AddRuns(later)
		wantError(t, err, "")
	}
}
