package methods

import (
	"archive/zip"
	"encoding/xml"
	"slices"
	"strings"
	"testing"

	"lookto/internal/corpus"
	"lookto/ringing"
)

// A councilMethod is an entry, and what the Council's XML says of it.
type councilMethod struct {
	Entry
	leadHead, code, symmetry, class string
	hunts                           int
}

type councilSet struct {
	Stage ringing.Stage `xml:"properties>stage"`
	Hunts int           `xml:"properties>numberOfHunts"`
	Class struct {
		Name         string `xml:",chardata"`
		Little       bool   `xml:"little,attr"`
		Differential bool   `xml:"differential,attr"`
	} `xml:"properties>classification"`
	Methods []struct {
		Title    string `xml:"title"`
		Notation string `xml:"notation"`
		LeadHead string `xml:"leadHead"`
		Code     string `xml:"leadHeadCode"`
		Symmetry string `xml:"symmetry"`
	} `xml:"method"`
}

func (s councilSet) class() string {
	class := s.Class.Name
	if class == "" {
		class = "Principle"
	}
	if s.Class.Little {
		class = "Little " + class
	}
	if s.Class.Differential {
		class = "Differential " + class
	}
	return class
}

// decodeCouncil does not go through Read, which keeps none of the answers.
func decodeCouncil(path string) (all []councilMethod, err error) {
	archive, err := zip.OpenReader(path)
	if err != nil {
		return nil, err
	}
	defer archive.Close()
	file, err := archive.Open("CCCBR_methods.xml")
	if err != nil {
		return nil, err
	}
	var collection struct {
		Sets []councilSet `xml:"methodSet"`
	}
	err = xml.NewDecoder(file).Decode(&collection)
	for _, set := range collection.Sets {
		for _, m := range set.Methods {
			all = append(all, councilMethod{Entry{m.Title, set.Stage, m.Notation}, m.LeadHead, m.Code, m.Symmetry, set.class(), set.Hunts})
		}
	}
	return all, err
}

// decoded is kept between tests, since it is slow to read.
var decoded []councilMethod

func councilMethods(tb testing.TB) []councilMethod {
	tb.Helper()
	if decoded == nil {
		all, err := decodeCouncil(corpus.Path(tb, corpus.Council))
		if err != nil || len(all) != 23_819 {
			tb.Fatalf("read %d methods: %v", len(all), err)
		}
		decoded = all
	}
	return decoded
}

func wholeLibrary(tb testing.TB) *Library {
	tb.Helper()
	var entries []Entry
	for _, m := range councilMethods(tb) {
		entries = append(entries, m.Entry)
	}
	return BuiltIn().With(entries)
}

// isOurs reports whether e is one of the exercises and variations that the Council does not list.
func isOurs(e Entry) bool {
	return strings.HasPrefix(e.Title, "Rounds ") || strings.HasPrefix(e.Title, "Plain Hunt ") || variations[e.Title] != ""
}

// isByRule reports whether e is of a family, whose higher stages nobody may have named.
func isByRule(e Entry) bool {
	return slices.ContainsFunc(byRule(), func(ruled Entry) bool { return ruled.Title == e.Title })
}

func TestBuiltInMethodsAreTheCouncils(t *testing.T) {
	listed := map[Entry]bool{}
	for _, m := range councilMethods(t) {
		listed[m.Entry] = true
	}
	for e := range BuiltIn().All() {
		if listed[e] == isOurs(e) && !isByRule(e) {
			t.Errorf("%v: listed by the Council: %v", e, listed[e])
		}
	}
}

func TestNotationGivesWhatTheCouncilSays(t *testing.T) {
	for _, want := range councilMethods(t) {
		m, err := want.Method()
		if err != nil {
			t.Error(err)
			continue
		}
		symmetry := strings.NewReplacer(",", "", "none", "").Replace(m.Symmetry().String())
		got := councilMethod{want.Entry, m.LeadHead().String(), m.Code(), symmetry, m.Class().String(), len(m.HuntBells())}
		if got != want {
			t.Errorf("got %v, want %v", got, want)
		}
	}
}

func TestNoTitleOfTheCouncilsIsLost(t *testing.T) {
	library := wholeLibrary(t)
	held := map[Entry]bool{}
	for e := range library.All() {
		if !isOurs(e) {
			held[e] = true
		}
	}
	for _, want := range councilMethods(t) {
		if m, err := library.Find(want.Title, 0); m.Title != want.Title || !held[want.Entry] {
			t.Errorf("%q finds %q, %v; listed: %v", want.Title, m.Title, err, held[want.Entry])
		}
	}
	if want := len(held) + 2*23 + len(variations); library.Len() != want {
		t.Errorf("Len is %d, want %d", library.Len(), want)
	}
}
