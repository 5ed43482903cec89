package commands

import (
	"encoding/json"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strconv"
	"strings"
	"testing"

	"lookto/internal/corpus"
)

// TestCompositions proves each line of cases.tsv, whose arguments are as a shell takes them.
func TestCompositions(t *testing.T) {
	if _, err := exec.LookPath("sh"); err != nil {
		t.Skip("there is no shell")
	}
	folder := filepath.Join("testdata", "compositions")
	table, err := os.ReadFile(filepath.Join(folder, "cases.tsv"))
	if err != nil {
		t.Fatal(err)
	}
	for _, line := range strings.Split(strings.TrimSuffix(string(table), "\n"), "\n")[1:] {
		fields := strings.Split(line, "\t")
		args, changes, verdict, point := fields[0], fields[1], fields[2], fields[3]
		t.Run(args, func(t *testing.T) {
			script := "lookto prove --json " + args
			if strings.Contains(point, "whole library") {
				script = fmt.Sprintf("lookto methods import %q >&2; ", corpus.Path(t, "methods/microsiril/S8")) + script
			}
			var complaints strings.Builder
			cmd := exec.Command("sh", "-c", script)
			cmd.Dir, cmd.Env, cmd.Stderr = folder, append(os.Environ(), "LOOKTO_HOME="+t.TempDir()), &complaints
			out, _ := cmd.Output() // it fails for a false touch
			var got struct {
				Changes     int
				True, Round bool
			}
			if err := json.Unmarshal(out, &got); err != nil {
				t.Fatalf("%v\n%s", err, &complaints)
			}
			agrees := map[string]bool{"true": got.True && got.Round, "false": !got.True, "round": got.Round, "not round": !got.Round}
			if strconv.Itoa(got.Changes) != changes || !agrees[verdict] {
				t.Errorf("got %+v, want %s changes, %s\n%s", got, changes, verdict, &complaints)
			}
		})
	}
}
