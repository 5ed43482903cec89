// Package docs checks the links in the docs, and runs the examples there and in the help.
package docs

import (
	"bufio"
	"fmt"
	"io/fs"
	"net/http"
	"net/http/httptest"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"runtime"
	"strings"
	"testing"

	"lookto/internal/e2e"
	"lookto/internal/slow"
)

var (
	fenced  = regexp.MustCompile("(?s)```(?:sh|text)\n(.*?)```")
	example = regexp.MustCompile(`(?m)^\s*(?:\$ )?(?:lookto|go run \.) ([a-z].*)$`)
	link    = regexp.MustCompile(`\]\(([^):#]+)[)#]`)
)

func TestMain(m *testing.M) { e2e.Main(m) }

func docs(t *testing.T) map[string]string {
	paths, _ := fs.Glob(os.DirFS(e2e.Root(t)), "docs/*.md")
	pages := map[string]string{}
	for _, path := range append(paths, "README.md") {
		text, err := os.ReadFile(filepath.Join(e2e.Root(t), path))
		e2e.NoError(t, err)
		pages[path] = string(text)
	}
	return pages
}

func TestDocsLinkToWhatExists(t *testing.T) {
	pages := docs(t)
	for path, text := range pages {
		for _, found := range link.FindAllStringSubmatch(text, -1) {
			if _, err := os.Stat(filepath.Join(e2e.Root(t), filepath.Dir(path), found[1])); err != nil {
				t.Errorf("%s: %v", path, err)
			}
		}
		if path != "README.md" && !strings.Contains(pages["README.md"], "("+path+")") {
			t.Errorf("the README does not list %s", path)
		}
	}
}

// TestExamplesRun runs the commands that the docs and the help show, each page in a folder of its own.
func TestExamplesRun(t *testing.T) {
	slow.Test(t)
	if runtime.GOOS != "linux" {
		t.Skip("only on Linux can the examples be kept from opening a window")
	}
	pages := map[string]string{}
	for path, text := range docs(t) {
		for _, block := range fenced.FindAllStringSubmatch(text, -1) {
			pages[path] += block[1]
		}
	}
	for _, command := range []string{"", "open", "play", "export", "strike", "rows", "prove", "line", "compose", "locate", "race", "hear", "striking",
		"methods", "methods search", "methods show", "methods import", "methods update"} {
		_, examples, found := strings.Cut(e2e.Output(t, strings.Fields(command+" --help")...), "Examples:")
		if !found {
			t.Errorf("the help of %q has no examples", command)
		}
		pages[command+" --help"] = examples
	}
	for name, text := range pages {
		if lines := example.FindAllStringSubmatch(text, -1); lines != nil {
			t.Run(name, func(t *testing.T) {
				t.Parallel()
				r := newReader(t)
				for _, line := range lines {
					t.Run(line[1], func(t *testing.T) { r.try(t, line[1]) })
				}
			})
		}
	}
}

// A reader types in examples. They have the files that the examples take for
// granted, a server of their own, and no display or sound server.
type reader struct {
	folder, url string
}

func newReader(t *testing.T) reader {
	const collection = "*** S6 ***\nBourne b &-3-4-2-3-34-3\nZzz 2z +1\n"
	server := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, _ *http.Request) { fmt.Fprint(w, collection) }))
	t.Cleanup(server.Close)
	r := reader{t.TempDir(), server.URL}
	for _, name := range []string{"CCCBR_methods.xml.zip", "S6", "S8", "surp8.txt", "our-methods.txt"} {
		e2e.NoError(t, os.WriteFile(filepath.Join(r.folder, name), []byte(collection), 0o666))
	}
	blows := "Bell No,Actual Time\n"
	for i := range 120 {
		blows += fmt.Sprintf("%d,%d\n", i%6+1, 300*(i+i/12))
	}
	for _, name := range []string{"practice.csv", "contest.txt"} {
		e2e.NoError(t, os.WriteFile(filepath.Join(r.folder, name), []byte(blows), 0o666))
	}
	return r
}

func (r reader) try(t *testing.T, line string) {
	line, _, _ = strings.Cut(line, " #")
	line = strings.TrimSuffix(line, " | source")
	command, _, _ := strings.Cut(line, " ")
	switch {
	case strings.HasPrefix(line, "methods update"):
		line = "methods update --url " + r.url // a test must never reach the real one
	case command == "hear":
		e2e.Output(t, "export", "plain hunt doubles", "--rounds", "3", "--error", "20", "-o", filepath.Join(r.folder, "practice.wav"))
	case command == "export" && strings.Contains(line, ".mp3"):
		line += " --limit 12" // a whole peal takes minutes to encode
	case command == "export" && strings.Contains(line, "--length peal"):
		line += " --rate 8000 --channels 1" // to spare the disk
	}
	shell := exec.Command("sh", "-c", `exec "$0" `+line, e2e.Binary(t))
	shell.Dir = r.folder
	shell.Env = append(os.Environ(), "LOOKTO_HOME="+r.folder, "DISPLAY=", "PULSE_SERVER=unix:"+filepath.Join(r.folder, "none"))
	switch command {
	case "play":
		t.Parallel() // it mostly waits, and writes nothing that a later example could need
		playFirstRow(t, shell)
	case "open": // it checks all its arguments before it looks for a display
		if out, _ := shell.CombinedOutput(); !strings.Contains(string(out), "there is no display") {
			t.Errorf("lookto %s: %s", line, out)
		}
	default:
		if out, err := shell.CombinedOutput(); err != nil {
			t.Errorf("lookto %s: %v: %s", line, err, out)
		}
	}
}

func playFirstRow(t *testing.T, shell *exec.Cmd) {
	rows, err := shell.StdoutPipe()
	e2e.NoError(t, err)
	e2e.NoError(t, shell.Start())
	if !bufio.NewScanner(rows).Scan() {
		t.Errorf("%s rang no row", shell.Args[2])
	}
	shell.Process.Kill()
	shell.Wait()
}
