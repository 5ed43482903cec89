package render

import (
	"io"
	"net/http"
	"net/http/httptest"
	"os"
	"path/filepath"
	"testing"

	"github.com/hajimehoshi/ebiten/v2"

	"lookto/internal/collection"
	"lookto/render/widget"
)

const twoMethods = `<collection xmlns="http://www.cccbr.org.uk/methods/schemas/2007/05/methods"><methodSet><properties><stage>6</stage></properties>
<method><title>Lookto Bob Minor</title><name>Lookto</name><notation>-16-14-36,12</notation></method>
<method><title>Leaping Jump Minor</title><name>Leaping</name><notation>-(13)-16,12</notation></method>
</methodSet></collection>`

// served returns a user in the dialogue, whose library comes from serve.
func served(t *testing.T, serve http.HandlerFunc) *user {
	server := httptest.NewServer(serve)
	t.Cleanup(server.Close)
	u := onBells(t, 6)
	u.more.url = server.URL
	u.click("More methods")
	return u
}

func (u *user) findsTheImport() {
	u.t.Helper()
	u.sees("Imported 1 method (1 new), and skipped 1")
	u.sees("Leaping Jump Minor")
	u.press(ebiten.KeyEscape, ebiten.KeySlash)
	u.write("lookto")
	if u.press(ebiten.KeyEnter); u.piece.Title != "Lookto Bob Minor" {
		u.t.Errorf("the piece is %s", u.piece.Title)
	}
}

func TestTheLibraryIsFetched(t *testing.T) {
	u := served(t, func(w http.ResponseWriter, _ *http.Request) { io.WriteString(w, twoMethods) })
	u.click("Fetch the")
	u.findsTheImport()
}

func TestAFileIsImported(t *testing.T) {
	u := served(t, http.NotFound)
	u.click("Fetch the")
	u.sees("Cannot download")
	u.folder = t.TempDir()
	if err := os.WriteFile(filepath.Join(u.folder, "ours.xml"), []byte(twoMethods), 0o666); err != nil {
		t.Fatal(err)
	}
	u.click("Import a file")
	u.click("ours.xml")
	u.findsTheImport()
}

func TestAFetchIsCancelled(t *testing.T) {
	u := served(t, func(_ http.ResponseWriter, r *http.Request) { <-r.Context().Done() })
	u.tick(widget.Input{Size: u.size, Pointer: u.sees("Fetch the").Centre(), Pressed: true})
	u.tick(widget.Input{Size: u.size})
	u.click("Cancel")
	u.sees("Cancelled")
}

// BenchmarkSearch times the tick in which a key is typed, with the whole library imported.
func BenchmarkSearch(b *testing.B) {
	zips, _ := filepath.Glob(filepath.Join(os.Getenv("LOOKTO_CORPUS"), "methods", "*.xml*"))
	if os.Getenv("LOOKTO_CORPUS") == "" || len(zips) == 0 {
		b.Skip("LOOKTO_CORPUS does not name the corpus")
	}
	u := onBells(b, 8)
	if _, err := collection.Import(b.Context(), u.store, zips, 0); err != nil {
		b.Fatal(err)
	}
	u.readLibrary()
	u.press(ebiten.KeySlash)
	const query = "cambridge surprise"
	typed := 0
	for b.Loop() {
		u.sidebar.search.SetText(query[:typed])
		u.tick(widget.Input{Size: u.size, Typed: []rune{rune(query[typed])}})
		typed = (typed + 1) % len(query)
	}
	b.ReportMetric(float64(u.sidebar.library.Len()), "methods")
}
