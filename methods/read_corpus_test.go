package methods

import (
	"os"
	"slices"
	"strings"
	"testing"

	"lookto/internal/corpus"
)

func readFromCorpus(t *testing.T, name string) Collection {
	t.Helper()
	file, err := os.Open(corpus.Path(t, "methods", name))
	if err != nil {
		t.Fatal(err)
	}
	defer file.Close()
	found, err := Read(file, name, 0)
	if err != nil {
		t.Fatal(err)
	}
	return found
}

func TestCollectionsAgreeWithTheXML(t *testing.T) {
	xml := readFromCorpus(t, "CCCBR_methods.xml.zip")
	whole := BuiltIn().Merge(xml)
	if len(xml.Entries) != 23_819 || len(xml.Skipped) != 0 || whole.Len() != BuiltIn().With(xml.Entries).Len() {
		t.Fatalf("read %d and kept %d, skipping %v", len(xml.Entries), whole.Len(), xml.Skipped)
	}
	titles := map[Entry]string{} // by stage and notation
	leads := map[string]Entry{}  // by the letters of the title
	letters := func(title string) string { return strings.ReplaceAll(keyOf(title), " ", "") }
	for _, e := range xml.Entries {
		titles[Entry{"", e.Stage, e.Notation}], leads[letters(e.Title)] = e.Title, e
	}
	var older []Collection
	for _, c := range []struct {
		file       string
		read, same int // same have the XML's title, but for spaces and accents
	}{
		{"microsiril/O7", 15, 15},
		{"microsiril/P5", 843, 841},
		{"microsiril/P6", 1630, 1621},
		{"microsiril/S6", 1739, 1735},
		{"microsiril/S8", 6108, 6092},
		{"microsiril/T8", 160, 160},
		{"council-text/plain5.txt", 604, 564},
		{"council-text/prin7.txt", 10, 10},
		{"council-text/surp6.txt", 1435, 1434},
		{"council-text/surp8.txt", 5370, 5369},
	} {
		found, same := readFromCorpus(t, c.file), 0
		for _, e := range found.Entries {
			title, known := titles[Entry{"", e.Stage, e.Notation}]
			if namesake, named := leads[letters(e.Title)]; letters(title) == letters(e.Title) {
				same++
			} else if named || !known {
				t.Errorf("%s has %v; the XML calls that %q, and has %v", c.file, e, title, namesake)
			}
		}
		if len(found.Entries) != c.read || same != c.same || len(found.Skipped) != 0 {
			t.Errorf("%s: read %d, of which %d have the same title, and skipped %v", c.file, len(found.Entries), same, found.Skipped)
		}
		older = append(older, found)
	}
	// These are spelt too badly to be known for the XML's methods.
	misspelt := []string{"Erdingtonstbarnabus Differential Bob Minor", "Horsey Isalnd Surprise Minor", "Strand L220 Surprise Major"}
	for _, merged := range []*Library{whole.Merge(older...), BuiltIn().Merge(older...).Merge(xml)} {
		if gained := titlesBeyond(merged, whole); !slices.Equal(gained, misspelt) || merged.Len() != whole.Len()+len(gained) {
			t.Errorf("merging makes %d methods from %d, and adds %q", merged.Len(), whole.Len(), gained)
		}
	}
}

func TestJumpMethodsAreRead(t *testing.T) {
	found := readFromCorpus(t, "microsiril/J6")
	if len(found.Entries) != 13 || len(found.Skipped) != 0 {
		t.Fatalf("read %v, and skipped %v", found.Entries, found.Skipped)
	}
	library := BuiltIn().Merge(found)
	// The file's own lead-head codes are a check on how its jumps are read.
	for title, code := range map[string]string{
		"Bourne Treble Jump Minor": "e", "Cambridge Treble Jump Minor": "b", "Doubleoxford Treble Jump Minor": "f",
		"Durham Treble Jump Minor": "a", "Elliptic Jump Minor": "m", "London Treble Jump Minor": "f", "Stradegund Jump Minor": "f",
	} {
		if m, ok := library.Exact(title); !ok || m.Code() != code {
			t.Errorf("%s should have code %s, and is %v", title, code, m.Notation)
		}
	}
}

func titlesBeyond(larger, smaller *Library) (titles []string) {
	has := map[Entry]bool{}
	for e := range smaller.All() {
		has[e] = true
	}
	for e := range larger.All() {
		if !has[e] {
			titles = append(titles, e.Title)
		}
	}
	return titles
}
