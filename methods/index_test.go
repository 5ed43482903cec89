package methods

import (
	"bytes"
	"errors"
	"os"
	"path/filepath"
	"slices"
	"testing"
)

func storedForm(tb testing.TB, library *Library) []byte {
	tb.Helper()
	var data bytes.Buffer
	if n, err := library.WriteTo(&data); err != nil || n != int64(data.Len()) {
		tb.Fatalf("counted %d bytes of %d: %v", n, data.Len(), err)
	}
	return data.Bytes()
}

func checkLoads(t *testing.T, data []byte, want *Library) {
	t.Helper()
	got, err := Load(data)
	if err != nil {
		t.Fatal(err)
	}
	if !slices.Equal(slices.Collect(got.All()), slices.Collect(want.All())) {
		t.Errorf("loaded %q, want %q", got.imported, want.imported)
	}
	for e := range want.All() {
		if _, found := got.Exact(e.Title); !found {
			t.Errorf("%s is stored under a key that does not find it", e.Title)
		}
	}
}

func TestLoadReadsWhatIsWritten(t *testing.T) {
	for _, library := range []*Library{BuiltIn(), sampleLibrary()} {
		checkLoads(t, storedForm(t, library), library)
	}
}

func TestFirstFormatStillOpens(t *testing.T) {
	data, err := os.ReadFile("testdata/format1.index")
	if err != nil {
		t.Fatal(err)
	}
	checkLoads(t, data, sampleLibrary())
}

func TestLoadNoticesAnyCutOrFlippedBit(t *testing.T) {
	data := storedForm(t, sampleLibrary())
	for i := range data {
		flipped := slices.Clone(data)
		flipped[i] ^= 1
		for _, damaged := range [][]byte{data[:i], flipped} {
			if _, err := Load(damaged); !errors.Is(err, ErrDamaged) {
				t.Fatalf("Load(%q): %v", damaged, err)
			}
		}
	}
}

func TestLoadKnowsANewerFormat(t *testing.T) {
	if _, err := Load([]byte("lookto methods 2\nanything")); !errors.Is(err, ErrNewerFormat) {
		t.Error(err)
	}
}

// BenchmarkOpen is what the whole library adds to a command that names a method.
func BenchmarkOpen(b *testing.B) {
	path := filepath.Join(b.TempDir(), "index")
	if err := os.WriteFile(path, storedForm(b, wholeLibrary(b)), 0o600); err != nil {
		b.Fatal(err)
	}
	for _, text := range []string{"Cambridge Surprise Major", "Zelah Surprise Major", "zelah major"} {
		b.Run(text, func(b *testing.B) {
			for b.Loop() {
				data, err := os.ReadFile(path)
				if err != nil {
					b.Fatal(err)
				}
				library, err := Load(data)
				if err != nil {
					b.Fatal(err)
				}
				if _, err := library.Find(text, 0); err != nil {
					b.Fatal(err)
				}
			}
		})
	}
}
