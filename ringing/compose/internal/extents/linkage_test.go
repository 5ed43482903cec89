package extents

import (
	"testing"

	"lookto/internal/slow"
	"lookto/methods"
)

func TestOnlyMethodsWithNoExtentNeverLink(t *testing.T) {
	for _, c := range []struct {
		title          string
		bobsOnly, none bool
	}{
		{"Grandsire Doubles", true, true}, {"Grandsire Doubles", false, false}, {"Plain Bob Doubles", true, false},
		{"Plain Bob Minor", true, true}, {"Plain Bob Minor", false, false}, {"Cambridge Surprise Minor", true, false},
		{"Grandsire Triples", true, true}, {"Grandsire Triples", false, false}, {"Plain Bob Triples", true, false},
		{"St Simon's Bob Triples", false, false},
		{"Single Oxford Bob Triples", false, true}, {"St Clement's College Bob Triples", false, true},
	} {
		m, err := methods.BuiltIn().Find(c.title, 0)
		if err != nil {
			t.Fatal(err)
		}
		if m.Stage() == 7 && !slow.Wanted() {
			continue
		}
		leads := leadsOf(m, 0, c.bobsOnly)
		if got := newTable(leads, headsOf(leads), onePart(m.Stage())).neverLinks(t.Context()); got != c.none {
			t.Errorf("%s, bobs only %v: got %v", c.title, c.bobsOnly, got)
		}
	}
}
