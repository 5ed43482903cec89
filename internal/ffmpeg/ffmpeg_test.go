package ffmpeg

import (
	"errors"
	"fmt"
	"os"
	"strings"
	"testing"
)

func TestFindingItOffThePath(t *testing.T) {
	t.Setenv("PATH", t.TempDir())
	for system, want := range map[string]string{"linux": "apt", "windows": "winget", "darwin": "brew"} {
		_, err := find(install{advice: installOn(system).advice})
		if !errors.Is(err, ErrMissing) || !strings.Contains(fmt.Sprint(err), want) {
			t.Errorf("%s: got %v", system, err)
		}
	}
	if got, err := find(install{paths: []string{"/nowhere/ffmpeg", os.Args[0]}}); string(got) != os.Args[0] {
		t.Errorf("got %q, %v", got, err)
	}
}
