package safefile

import (
	"errors"
	"io"
	"math"
	"os"
	"strings"
	"syscall"
	"testing"
)

func TestPermissionsAreKept(t *testing.T) {
	for _, perm := range []os.FileMode{0o600, 0o666, 0o750} {
		inFolder(t, perm)
		must(t, Write("old", text("queens")))
		if info, err := os.Stat("old"); err != nil || info.Mode() != perm {
			t.Errorf("got %v, %v; want mode %v", info, err, perm)
		}
	}
}

func TestLinksAreFollowed(t *testing.T) {
	inFolder(t, 0o644)
	must(t, os.MkdirAll("a/b", 0o755))
	must(t, errors.Join(os.Symlink("a/b", "short"), os.Symlink("../../old", "a/b/up"), os.Symlink("new", "dangling")))
	must(t, Write("short/up", text("queens")))
	must(t, Write("dangling", text("tittums")))
	wantFiles(t, map[string]string{"a": "", "short": "", "old": "queens", "dangling": "tittums", "new": "tittums"})
}

func TestAKillWouldLeaveNothing(t *testing.T) {
	inFolder(t, 0o644)
	probe, ok := createNameless(".", 0o600)
	if !ok {
		t.Skip("this disk has no nameless files")
	}
	probe.Close()
	must(t, Write("old", func(w io.Writer) error {
		err := text("half")(w)
		wantFiles(t, map[string]string{"old": "rounds"})
		return err
	}))
}

func TestAPipeIsWrittenInPlace(t *testing.T) {
	inFolder(t, 0o644)
	must(t, syscall.Mkfifo("pipe", 0o600))
	must(t, CheckRoom("pipe", math.MaxInt64))
	r, err := os.OpenFile("pipe", os.O_RDONLY|syscall.O_NONBLOCK, 0)
	must(t, err)
	must(t, Write("pipe", text("queens")))
	if got, err := io.ReadAll(r); string(got) != "queens" {
		t.Errorf("read %q, %v", got, err)
	}
	err = Write("pipe", func(w io.Writer) error {
		r.Close()
		return text("unheard")(w)
	})
	if !errors.Is(err, syscall.EPIPE) {
		t.Errorf("got %v, want a closed pipe", err)
	}
}

func TestRedirectedOutputIsWrittenInPlace(t *testing.T) {
	inFolder(t, 0o644)
	f, err := os.OpenFile("old", os.O_WRONLY|os.O_APPEND, 0)
	must(t, err)
	defer f.Close()
	must(t, os.Symlink(descriptor(f), "stdout"))
	must(t, Write("stdout", text(", queens")))
	wantFiles(t, map[string]string{"old": "rounds, queens", "stdout": "rounds, queens"})
}

func TestADiskThatTakesNoMore(t *testing.T) {
	inFolder(t, 0o644)
	var usual syscall.Rlimit
	must(t, syscall.Getrlimit(syscall.RLIMIT_FSIZE, &usual))
	err := Write("old", func(w io.Writer) error {
		must(t, syscall.Setrlimit(syscall.RLIMIT_FSIZE, &syscall.Rlimit{Cur: 3, Max: usual.Max}))
		defer syscall.Setrlimit(syscall.RLIMIT_FSIZE, &usual)
		return text("queens")(w)
	})
	wantRefusal(t, err, "cannot write old: the file is too large for this disk")
	wantFiles(t, map[string]string{"old": "rounds"})
}

func TestTheSystemsReasons(t *testing.T) {
	inFolder(t, 0o644)
	wantRefusal(t, Write("old/new\n", text("")), `cannot write old/new\n: a part of its path is a file`)
	wantRefusal(t, Write(strings.Repeat("n", 300), text("")), "the name is too long")
	for errno, words := range map[syscall.Errno]string{
		syscall.ENOSPC: "the disk is full",
		syscall.EACCES: "its folder is not writable",
		syscall.EROFS:  "its folder is not writable",
		syscall.EIO:    "input/output error",
	} {
		wantRefusal(t, Explain("five", &os.PathError{Op: "write", Path: "draft.tmp", Err: errno}), "cannot write five: "+words)
	}
}
