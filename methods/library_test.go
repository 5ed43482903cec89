package methods

import (
	"slices"
	"testing"

	"lookto/ringing"
)

// sampleLibrary has made-up methods whose titles are awkward. It is also testdata/format1.index.
func sampleLibrary() *Library {
	return BuiltIn().With([]Entry{
		{"Cambridge Delight Major", 8, "-38-14-1258-36-14-58-16-18,12"},
		{"Café Crème Bob Minor", 6, "-16-14-56,12"},
		{"Apollo 11 Surprise Major", 8, "-38-14-58-16-12-38-14-78,12"},
		{"Ursa Minor Delight Major", 8, "-38-14-58-18-12-38-14-78,12"},
		{"Twin Bob Minor", 6, "-16-36-16,12"},
		{"Twin Little Surprise Minor", 6, "-36-14-12-14,12"},
	})
}

func TestBuiltInMethodsAreSound(t *testing.T) {
	library := BuiltIn()
	if library.Len() < 120+2*23 {
		t.Errorf("there are only %d", library.Len())
	}
	for e := range library.All() {
		m, found := library.Exact(e.Title)
		if !found || m.Title != e.Title || m.Stage() != e.Stage {
			t.Errorf("%v opens as %q on %d", e, m.Title, m.Stage())
		}
		if again, err := library.Find(m.Name, e.Stage); again.Title != e.Title {
			t.Errorf("%q on %d finds %q, %v", m.Name, e.Stage, again.Title, err)
		}
	}
}

func TestRoundsAndPlainHuntOnEveryStage(t *testing.T) {
	for stage := ringing.MinStage; stage <= ringing.MaxStage; stage++ {
		rounds, err := BuiltIn().Find("rounds", stage)
		if err != nil || len(rounds.Notation) != 2 || !rounds.Notation[:1].End().IsRounds() || !rounds.LeadHead().IsRounds() {
			t.Errorf("rounds on %d is %v, %v", stage, rounds.Notation, err)
		}
		hunt, err := BuiltIn().Find("plain hunt", stage)
		if err != nil || len(hunt.Notation) != 2*int(stage) {
			t.Fatalf("plain hunt on %d is %v, %v", stage, hunt.Notation, err)
		}
		halfway := hunt.Notation[:stage].End()
		if slices.Reverse(halfway); !halfway.IsRounds() || !hunt.LeadHead().IsRounds() || hunt.Notation[:1].End().At(1) != 2 {
			t.Errorf("plain hunt on %d is %v", stage, hunt.Notation)
		}
	}
}

func TestNameIsWhatTheConductorSays(t *testing.T) {
	for title, want := range map[string]string{
		"Cambridge Surprise Major":                "Cambridge",
		"Plain Bob Major":                         "Plain Bob",
		"Little Bob Major":                        "Little Bob",
		"Double Bob Major":                        "Double Bob",
		"Kent Treble Bob Major":                   "Kent",
		"Double Norwich Court Bob Major":          "Double Norwich",
		"Hampton Court Surprise Major":            "Hampton Court",
		"London No. 3 Surprise Major":             "London",
		"St Clement's College Bob Major":          "St Clement's",
		"Reverse Canterbury Pleasure Place Major": "Reverse Canterbury",
		"Baldrick Differential Little Bob Major":  "Baldrick",
		"Grandsire Major":                         "Grandsire",
		"Plain Hunt Major":                        "Plain Hunt",
		"Major":                                   "Major",
		"My own":                                  "My own",
	} {
		if m, err := (Entry{title, 8, "-18"}).Method(); m.Name != want {
			t.Errorf("%s is called %q, %v; want %q", title, m.Name, err, want)
		}
	}
}

func TestWithReplacesImportedMethodsOnly(t *testing.T) {
	before := sampleLibrary()
	after := before.With([]Entry{
		{"TWIN  Bob Minor", 6, "-16-56-16,12"},
		{"London No.3 Surprise Royal", 10, "-10"},
		{"Two\tLines\nMinor", 6, "-16\n-14"},
	})
	if after.Len() != before.Len()+1 {
		t.Errorf("%d methods became %d", before.Len(), after.Len())
	}
	for _, c := range []struct {
		library *Library
		title   string
		want    string
	}{
		{before, "Twin Bob Minor", "-16-36-16,12"},
		{after, "Twin Bob Minor", "-16-56-16,12"},
		{after, "Two Lines Minor", "-16,14"},
		{after, "London No.3 Surprise Royal", "30-30.14-12-30.14-14.50.16-16.70.14.58.14.90,12"},
	} {
		if m, _ := c.library.Exact(c.title); m.Notation.String() != c.want {
			t.Errorf("%s is %v, want %s", c.title, m.Notation, c.want)
		}
	}
}
