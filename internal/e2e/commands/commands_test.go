// Package commands runs the scripts in testdata, which type commands and check what they print.
package commands

import (
	"errors"
	"os"
	"os/exec"
	"path/filepath"
	"strconv"
	"testing"

	"github.com/rogpeppe/go-internal/testscript"

	"lookto/internal/cli"
)

func TestMain(m *testing.M) {
	testscript.Main(m, map[string]func(){"lookto": func() { os.Exit(cli.Main(os.Args[1:])) }})
}

func TestCommands(t *testing.T) {
	testscript.Run(t, testscript.Params{
		Dir:                 "testdata",
		RequireExplicitExec: true,
		Cmds:                map[string]func(*testscript.TestScript, bool, []string){"exits": exits, "cut": cut},
		Setup: func(env *testscript.Env) error {
			env.Setenv("LOOKTO_HOME", filepath.Join(env.WorkDir, ".lookto"))
			env.Setenv("GORACE", "atexit_sleep_ms=0")
			return nil
		},
	})
}

// cut is the script command "cut PERCENT FROM TO", which copies the start of a file.
func cut(ts *testscript.TestScript, _ bool, args []string) {
	percent, err := strconv.Atoi(args[0])
	ts.Check(err)
	whole := ts.ReadFile(args[1])
	ts.Check(os.WriteFile(ts.MkAbs(args[2]), []byte(whole[:len(whole)*percent/100]), 0o666))
}

// exits is the script command "exits CODE PROGRAM ARGS…". Unlike "! exec", it
// tells one failure's code from another's.
func exits(ts *testscript.TestScript, _ bool, args []string) {
	want, err := strconv.Atoi(args[0])
	ts.Check(err)
	got := 0
	if exit, ok := errors.AsType[*exec.ExitError](ts.Exec(args[1], args[2:]...)); ok {
		got = exit.ExitCode()
	}
	if got != want {
		ts.Fatalf("exit code %d, want %d", got, want)
	}
}
