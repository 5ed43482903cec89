package what

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"lookto/methods"
)

func saved(t *testing.T, text string) string {
	t.Helper()
	path := filepath.Join(t.TempDir(), "Église.txt")
	if err := os.WriteFile(path, []byte(text), 0o666); err != nil {
		t.Fatal(err)
	}
	return path
}

func TestFilesAsPeopleSaveThem(t *testing.T) {
	const hunt = "6 6 true true"
	for text, want := range map[string]string{
		"Hunting\n25 December 2026\n213\n231\n321\n312\n132\n":          hunt,
		"1342 Surprise\n213\n231\n321\n312\n132\n":                      hunt,
		"123 opening rounds\n213\n231\n321\n312\n132\n":                 hunt,
		"'213\n|2|3|1|\n–––\n321\n- - -\n312\n132\n\x1a":                hunt,
		"213 handstroke\n231\n321\n312\n132\n":                          "line 1: 213 has words after it: put a # before them",
		"format = 1\nwhat = 'bob minor'\nLeads = 'ss'\nleads = 'bbb'\n": "line 4: leads is given twice, in different cases: keep one",
	} {
		if got := proved(t, Spec{What: saved(t, text)}, methods.BuiltIn()); !strings.HasSuffix(got, want) {
			t.Errorf("%q: got %s, want %s", text, got, want)
		}
	}
}

func TestRowsAreCountedBeforeTheyAreKept(t *testing.T) {
	for text, want := range map[string]bool{
		strings.Repeat("21\r", 130):                          true,
		strings.Repeat("2 1 10 11\r\n\r\n# lead 1\r\n", 101): false,
	} {
		file, err := os.Open(saved(t, text))
		if err != nil {
			t.Fatal(err)
		}
		defer file.Close()
		if got := holdsMoreRows(t.Context(), file, 100); got != want {
			t.Errorf("%.12q…: past the limit is %v, want %v", text, got, want)
		}
	}
}
