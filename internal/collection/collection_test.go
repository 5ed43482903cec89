package collection

import (
	"context"
	"errors"
	"fmt"
	"net/http"
	"net/http/httptest"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"lookto/internal/corpus"
	"lookto/internal/store"
	"lookto/methods"
)

const library = "*** S6 ***\nAlder b &-3-4-2-3-4-3\nLeap b &-3-(29)-2\nZzz 2z +1\n"

func saved(t *testing.T, text string) string {
	t.Helper()
	path := filepath.Join(t.TempDir(), "library")
	if err := os.WriteFile(path, []byte(text), 0o644); err != nil {
		t.Fatal(err)
	}
	return path
}

func wantImported(t *testing.T, s *store.Store, n int) {
	t.Helper()
	if got, err := s.Methods(); got.Len()-methods.BuiltIn().Len() != n || err != nil {
		t.Errorf("%d methods are imported (%v), want %d", got.Len()-methods.BuiltIn().Len(), err, n)
	}
}

func wantError(t *testing.T, err error, words string) {
	t.Helper()
	if err == nil || !strings.Contains(err.Error(), words) {
		t.Errorf("got error %v, want %q", err, words)
	}
}

func serve(t *testing.T, handler http.HandlerFunc) string {
	server := httptest.NewServer(handler)
	t.Cleanup(server.Close)
	return server.URL
}

func TestImportReports(t *testing.T) {
	s, paths := store.At(t.TempDir()), []string{saved(t, library)}
	for _, added := range []int{1, 0} {
		report, err := Import(t.Context(), s, paths, 0)
		want := fmt.Sprintf("Imported 1 method (%d new), and skipped 1. The library has %d.", added, methods.BuiltIn().Len()+1)
		if err != nil || report.Summary() != want || report.Skipped[0].Name != "Leap" {
			t.Fatalf("got %+v, %v; want %q", report, err, want)
		}
	}
	wantImported(t, s, 1)
}

func TestImportTakesAllFilesOrNone(t *testing.T) {
	s, good := store.At(t.TempDir()), saved(t, library)
	for bad, words := range map[string]string{saved(t, "Dear all"): "not a collection", good + "x": "no such file", t.TempDir(): "is a folder"} {
		_, err := Import(t.Context(), s, []string{good, bad}, 0)
		wantError(t, err, words)
	}
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	if _, err := Import(ctx, s, []string{good}, 0); !errors.Is(err, context.Canceled) {
		t.Errorf("an interrupted import gave %v", err)
	}
	wantImported(t, s, 0)
}

func TestUpdate(t *testing.T) {
	s := store.At(t.TempDir())
	address := serve(t, func(w http.ResponseWriter, _ *http.Request) { fmt.Fprint(w, library) })
	var last [2]int64
	if _, err := Update(t.Context(), s, address, func(done, total int64) { last = [2]int64{done, total} }); err != nil {
		t.Fatal(err)
	}
	if size := int64(len(library)); last != [2]int64{size, size} {
		t.Errorf("progress ended at %v of %d bytes", last, size)
	}
	wantImported(t, s, 1)
}

func TestFailedUpdateChangesNothing(t *testing.T) {
	s := store.At(t.TempDir())
	answering := func(status, length int, body string) string {
		return serve(t, func(w http.ResponseWriter, _ *http.Request) {
			w.Header().Set("Content-Length", fmt.Sprint(length))
			w.WriteHeader(status)
			fmt.Fprint(w, body)
		})
	}
	for address, words := range map[string]string{
		answering(404, 0, ""):                       "404 Not Found; check the address",
		answering(503, 0, ""):                       "503 Service Unavailable; try again later",
		answering(200, 5000, library):               "cut off",
		answering(200, methods.MaxCollection+1, ""): "more than 200 MB",
		answering(200, 13, "<html></html>"):         "not a collection",
		"methods.zip":                               "must begin with https://",

		serve(t, func(http.ResponseWriter, *http.Request) { panic(http.ErrAbortHandler) }): "check the address, the connection",
	} {
		_, err := Update(t.Context(), s, address, nil)
		wantError(t, err, words)
	}
	wantImported(t, s, 0)
}

func TestStalledDownloadEnds(t *testing.T) {
	address := serve(t, func(w http.ResponseWriter, r *http.Request) {
		fmt.Fprint(w, "<")
		w.(http.Flusher).Flush()
		<-r.Context().Done()
	})
	const brief = 20 * time.Millisecond
	_, err := download(t.Context(), address, patience{silence: brief, whole: time.Hour}, nil)
	wantError(t, err, "sent nothing for 20ms")
	_, err = download(t.Context(), address, patience{silence: time.Hour, whole: brief}, nil)
	wantError(t, err, "not finished after 20ms")

	ctx, cancel := context.WithCancel(t.Context())
	if _, err := Update(ctx, store.At(t.TempDir()), address, func(int64, int64) { cancel() }); !errors.Is(err, context.Canceled) {
		t.Errorf("an interrupted download gave %v", err)
	}
}

func BenchmarkImportWholeLibrary(b *testing.B) {
	paths := []string{corpus.Path(b, corpus.Council)}
	for b.Loop() {
		if _, err := Import(b.Context(), store.At(b.TempDir()), paths, 0); err != nil {
			b.Fatal(err)
		}
	}
}
