package safefile

import (
	"errors"
	"io"
	"io/fs"
	"maps"
	"math"
	"os"
	"strings"
	"testing"
)

func text(s string) func(io.Writer) error {
	return func(w io.Writer) error {
		_, err := io.WriteString(w, s)
		return err
	}
}

func must(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

// inFolder moves to a new folder in which "old" is the only file.
func inFolder(t *testing.T, perm fs.FileMode) {
	t.Chdir(t.TempDir())
	must(t, os.WriteFile("old", []byte("rounds"), perm))
	must(t, os.Chmod("old", perm))
}

// wantFiles checks everything in the current folder, hidden or not.
func wantFiles(t *testing.T, want map[string]string) {
	t.Helper()
	entries, err := os.ReadDir(".")
	must(t, err)
	got := map[string]string{}
	for _, e := range entries {
		content, _ := os.ReadFile(e.Name())
		got[e.Name()] = string(content)
	}
	if !maps.Equal(got, want) {
		t.Errorf("the folder holds %q, want %q", got, want)
	}
}

func wantRefusal(t *testing.T, err error, words string) {
	t.Helper()
	if err == nil || !strings.Contains(err.Error(), words) || strings.Contains(err.Error(), ".tmp") {
		t.Errorf("got %v, want %q", err, words)
	}
}

func TestCreateAndReplace(t *testing.T) {
	inFolder(t, 0o644)
	long := strings.Repeat("n", 120)
	must(t, Write("old", text("queens")))
	must(t, Stream(long, text("tittums")))
	wantFiles(t, map[string]string{"old": "queens", long: "tittums"})
}

func TestAHeaderCanBeFilledInLater(t *testing.T) {
	inFolder(t, 0o644)
	must(t, Write("old", func(w io.Writer) error {
		must(t, text("?234")(w))
		_, err := w.(io.Seeker).Seek(0, io.SeekStart)
		return errors.Join(err, text("1")(w))
	}))
	wantFiles(t, map[string]string{"old": "1234"})
}

func TestFailureChangesNothing(t *testing.T) {
	inFolder(t, 0o644)
	own := &fs.PathError{Op: "open", Path: "input", Err: fs.ErrNotExist}
	for _, path := range []string{"old", "new"} {
		err := Write(path, func(w io.Writer) error {
			must(t, text("half")(w))
			return own
		})
		if err != own {
			t.Errorf("got %v, want the writer's own error", err)
		}
	}
	wantFiles(t, map[string]string{"old": "rounds"})
}

func TestRefusals(t *testing.T) {
	inFolder(t, 0o444)
	for path, words := range map[string]string{
		"old":         "cannot write old: the file is read-only",
		".":           "cannot write .: it is a folder",
		"new/":        "cannot write new/: it is a folder",
		"absent/five": "cannot write absent/five: its folder does not exist",
		"":            "the name is empty",
	} {
		wantRefusal(t, Write(path, text("queens")), words)
		wantRefusal(t, CheckRoom(path, 1), words)
	}
	wantFiles(t, map[string]string{"old": "rounds"})
}

func TestCheckRoom(t *testing.T) {
	inFolder(t, 0o644)
	must(t, CheckRoom("new", 1))
	wantRefusal(t, CheckRoom("new", math.MaxInt64), "cannot write new: it needs 9223372.0 TB and the disk has ")
}
