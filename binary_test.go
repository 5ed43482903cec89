package main

import (
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"sync"
	"testing"

	"lookto/internal/desktop"
)

// builtBinary builds the program as a user would. It goes beside the test's
// own executable, in a folder that go test removes.
var builtBinary = sync.OnceValues(func() (string, error) {
	self, err := os.Executable()
	if err != nil {
		return "", err
	}
	path := filepath.Join(filepath.Dir(self), "lookto.exe") // Windows needs the ending, and no system minds it
	build := exec.Command("go", "build", "-buildvcs=false", "-o", path, ".")
	build.Env = append(os.Environ(), "CGO_ENABLED=0")
	if out, err := build.CombinedOutput(); err != nil {
		return "", fmt.Errorf("go build: %w\n%s", err, out)
	}
	return path, nil
})

func noError(tb testing.TB, err error) {
	tb.Helper()
	if err != nil {
		tb.Fatal(err)
	}
}

func binaryPath(tb testing.TB) string {
	tb.Helper()
	path, err := builtBinary()
	noError(tb, err)
	return path
}

// outputOf runs the program to its end, and returns what it printed.
func outputOf(tb testing.TB, args ...string) string {
	tb.Helper()
	var complaint strings.Builder
	cmd := exec.Command(binaryPath(tb), args...)
	cmd.Env, cmd.Stderr = append(os.Environ(), "LOOKTO_HOME="+tb.TempDir()), &complaint
	out, err := cmd.Output()
	if err != nil {
		tb.Fatalf("lookto %s: %v\n%s", strings.Join(args, " "), err, &complaint)
	}
	return string(out)
}

// launch starts the program on d, with env added to its environment.
func launch(tb testing.TB, d *desktop.Desktop, env []string, args ...string) *desktop.Process {
	tb.Helper()
	cmd := d.Command(binaryPath(tb), args...)
	cmd.Env = append(cmd.Env, env...)
	p, err := d.Run(cmd)
	noError(tb, err)
	return p
}

// plainChangesRung returns the rows of plain changes as a band rings them, with
// so many whole pulls of rounds before the first change and after the last.
func plainChangesRung(tb testing.TB, bells, wholePulls int) []string {
	tb.Helper()
	rows := strings.Fields(outputOf(tb, "rows", "plain-changes", "--bells", strconv.Itoa(bells)))
	rounds := slices.Repeat(rows[:1], 2*wholePulls)
	return slices.Concat(rounds, rows[1:], rounds)
}
