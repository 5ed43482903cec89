package store

import (
	"bytes"
	"fmt"
	"os"
	"sync"
	"testing"

	"lookto/methods"
)

func invented(name string) methods.Collection {
	return methods.Collection{Entries: []methods.Entry{{Title: name + " Bob Minor", Stage: 6, Notation: "-16-16-56,12"}}}
}

// wantImported checks how many methods s has beyond those built in.
func wantImported(t *testing.T, s *Store, n int, errorWords string) *methods.Library {
	t.Helper()
	library, err := s.Methods()
	wantError(t, err, errorWords)
	if got := library.Len() - methods.BuiltIn().Len(); got != n {
		t.Errorf("%d methods are imported, want %d", got, n)
	}
	return library
}

func TestMethodsAreCachedUntilTheyChange(t *testing.T) {
	wantImported(t, At(""), 0, "")
	s := At(t.TempDir())
	wantImported(t, s, 0, "")
	for i, name := range []string{"Alder", "Birch"} {
		growth, err := s.AddMethods(invented(name))
		if want := (Growth{Added: 1, Total: methods.BuiltIn().Len() + i + 1}); growth != want || err != nil {
			t.Errorf("got %+v, %v; want %+v", growth, err, want)
		}
		if first, second := wantImported(t, s, i+1, ""), wantImported(t, At(s.dir), i+1, ""); first != second {
			t.Error("an unchanged index was read twice")
		}
	}
}

func TestImportsAtOnceAllLast(t *testing.T) {
	s := At(t.TempDir())
	var group sync.WaitGroup
	for i := range 8 {
		group.Go(func() {
			_, err := At(s.dir).AddMethods(invented(fmt.Sprint("Copy ", i)))
			wantError(t, err, "")
			_, err = s.Methods()
			wantError(t, err, "")
		})
	}
	group.Wait()
	wantImported(t, s, 8, "")
}

func TestDamagedIndexIsSetAside(t *testing.T) {
	s := At(t.TempDir())
	wantError(t, os.WriteFile(s.path(methodsName), []byte("first"), 0o644), "")
	wantImported(t, s, 0, "set aside as methods.index.damaged-1")
	wantImported(t, s, 0, "")

	wantError(t, os.WriteFile(s.path(methodsName), []byte("second"), 0o644), "")
	growth, err := s.AddMethods(invented("Alder"))
	wantError(t, err, "")
	wantError(t, growth.Notice, "set aside as methods.index.damaged-2")
	wantImported(t, s, 1, "")
	wantFile(t, s, "methods.index.damaged-1", "first")
	wantFile(t, s, "methods.index.damaged-2", "second")
}

func TestNewerIndexIsRefusedUntouched(t *testing.T) {
	var index bytes.Buffer
	_, err := methods.BuiltIn().Merge(invented("Alder")).WriteTo(&index)
	wantError(t, err, "")
	newer := bytes.Replace(index.Bytes(), []byte("1"), []byte("9"), 1)
	s := At(t.TempDir())
	wantError(t, os.WriteFile(s.path(methodsName), newer, 0o644), "")
	wantImported(t, s, 0, "newer lookto")
	_, err = s.AddMethods(invented("Birch"))
	wantError(t, err, "newer lookto")
	wantFile(t, s, methodsName, string(newer))
}

func TestUnwritableIndexStaysWhole(t *testing.T) {
	s := At(t.TempDir())
	_, err := s.AddMethods(invented("Alder"))
	wantError(t, err, "")
	wantError(t, os.Chmod(s.path(methodsName), 0o444), "")
	_, err = s.AddMethods(invented("Birch"))
	wantError(t, err, "read-only")
	wantImported(t, s, 1, "")
}
