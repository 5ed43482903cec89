package sidebar_test

import (
	"io"
	"net/http"
	"net/http/httptest"
	"os"
	"path/filepath"
	"testing"

	"github.com/hajimehoshi/ebiten/v2"

	"lookto/internal/collection"
	"lookto/internal/corpus"
	"lookto/internal/session"
	"lookto/internal/what"
	"lookto/render/internal/keymap"
	"lookto/render/internal/shell/shelltest"
	"lookto/render/widget"
)

const twoMethods = `<collection xmlns="http://www.cccbr.org.uk/methods/schemas/2007/05/methods"><methodSet><properties><stage>6</stage></properties>
<method><title>Lookto Bob Minor</title><name>Lookto</name><notation>-16-14-36,12</notation></method>
<method><title>Leaping Jump Minor</title><name>Leaping</name><notation>-(19)-16,12</notation></method>
</methodSet></collection>`

// served returns a user in the dialogue, whose library comes from serve.
func served(t *testing.T, serve http.HandlerFunc) *shelltest.User {
	server := httptest.NewServer(serve)
	t.Cleanup(server.Close)
	u := shelltest.Served(t, session.Launch{Spec: what.First().On(6)}, server.URL)
	u.Click("More methods")
	return u
}

func findsTheImport(u *shelltest.User) {
	u.T.Helper()
	u.Sees("Imported 1 method (1 new), and skipped 1")
	u.Sees("Leaping Jump Minor")
	u.Press(ebiten.KeyEscape, ebiten.KeySlash)
	u.Write("lookto")
	u.Press(ebiten.KeyEnter)
	if u.View().Chosen.Title != "Lookto Bob Minor" {
		u.T.Errorf("the piece is %s", u.View().Chosen.Title)
	}
}

func TestTheLibraryIsFetched(t *testing.T) {
	u := served(t, func(w http.ResponseWriter, _ *http.Request) { io.WriteString(w, twoMethods) })
	u.Click("Fetch the")
	findsTheImport(u)
}

func TestAFileIsImported(t *testing.T) {
	u := served(t, http.NotFound)
	u.Click("Fetch the")
	u.Sees("Cannot download")
	u.Dialogues.Folder = t.TempDir()
	if err := os.WriteFile(filepath.Join(u.Dialogues.Folder, "ours.xml"), []byte(twoMethods), 0o666); err != nil {
		t.Fatal(err)
	}
	u.Click("Import a file")
	u.Click("ours.xml")
	findsTheImport(u)
}

func TestAFetchIsCancelled(t *testing.T) {
	u := served(t, func(_ http.ResponseWriter, r *http.Request) { <-r.Context().Done() })
	u.Begin("Fetch the")
	u.Click("Cancel")
	u.Sees("Cancelled")
}

// BenchmarkSearch times the tick in which a key is typed, with the whole library imported.
func BenchmarkSearch(b *testing.B) {
	zips := []string{corpus.Path(b, corpus.Council)}
	u := shelltest.OnBells(b, 8)
	if _, err := collection.Import(b.Context(), u.Store, zips, 0); err != nil {
		b.Fatal(err)
	}
	u.Catalogue.Reload()
	u.Press(ebiten.KeySlash)
	const query = "cambridge surprise"
	typed := 0
	for b.Loop() {
		in := widget.Input{Typed: []rune{rune(query[typed])}}
		if typed == 0 { // over what was there
			in.Keys = []widget.Keystroke{{Chord: keymap.Ctrl(ebiten.KeyA)[0]}}
		}
		u.Tick(in)
		typed = (typed + 1) % len(query)
	}
	b.ReportMetric(float64(u.Catalogue.Methods()), "methods")
}
