package what

import (
	"bytes"
	"encoding/csv"
	"fmt"
	"os"
	"strings"
	"testing"

	"lookto/internal/corpus"
	"lookto/methods"
	"lookto/ringing"
)

// shelf holds a library in memory.
type shelf struct{ library *methods.Library }

func (s shelf) Methods() (*methods.Library, error) { return s.library, nil }

// proved returns the length, distinct rows, truth and roundness of spec.
func proved(t *testing.T, spec Spec, library *methods.Library) string {
	t.Helper()
	piece, err := Resolve(t.Context(), spec, shelf{library})
	if err != nil {
		return err.Error()
	}
	p, err := piece.Prove(t.Context())
	if err != nil {
		t.Fatal(err)
	}
	return fmt.Sprint(p.Changes, p.Distinct, p.True, p.Round())
}

func TestCorpusOfTouches(t *testing.T) {
	text, err := os.ReadFile(corpus.Path(t, "compositions/touches.tsv"))
	if err != nil {
		t.Fatal(err)
	}
	table := csv.NewReader(bytes.NewReader(text))
	table.Comma = '\t'
	touches, err := table.ReadAll()
	if err != nil || len(touches) != 1+657 {
		t.Fatalf("%d lines, %v", len(touches), err)
	}
	library := methods.BuiltIn().With([]methods.Entry{
		{Title: "Double Coslany Court Bob Major", Stage: 8, Notation: "-14.58.36.14.58-18,18"},
		{Title: "Normandy Surprise Major", Stage: 8, Notation: "-38-1456-56-16-12-58.34.1256-18,12"},
	})
	for _, touch := range touches[1:] {
		calling, leads, want := touch[2], touch[3], strings.ToLower(strings.Join(touch[6:9], " "))+" true"
		for _, spec := range []Spec{{Leads: leads}, {Calling: calling}} {
			if spec.Leads+spec.Calling == "" {
				continue
			}
			spec.What, spec.Bob, spec.Single = touch[1], touch[4], touch[5]
			if got := proved(t, spec, library); got != want {
				t.Errorf("%s %s%s is %s, want %s", spec.What, spec.Calling, spec.Leads, got, want)
			}
		}
	}
}

func TestCorpusOfRows(t *testing.T) {
	for name, want := range map[string]string{
		"holts-ten-part":  "5040 5040 true true",
		"kent-15840":      "15840 15840 true true",
		"kent-704":        "704 704 true true",
		"sixty-on-thirds": "66 63 false true",
		"stedman-5040":    "5040 5040 true true",
	} {
		if got := proved(t, Spec{What: corpus.Path(t, "compositions/rows/"+name+".txt")}, nil); got != want {
			t.Errorf("%s is %s, want %s", name, got, want)
		}
	}
}

func TestTouchFilesReadBackAndStayReadable(t *testing.T) {
	want := Spec{What: "spliced", Method: []string{`C=Cambridge "Major"`}, Leads: "3(C.)", Calling: "W\tH\n-", Offset: new(2)}.On(8)
	var text bytes.Buffer
	if err := want.WriteTouch(&text, "two\nlines"); err != nil {
		t.Fatal(err)
	}
	if got, err := readTouch(&text); err != nil || !got.Equal(want) {
		t.Errorf("got %+v, %v", got, err)
	}
	if got := proved(t, Spec{What: "testdata/touch-1.toml"}, methods.BuiltIn()); got != "720 720 true true" {
		t.Errorf("the frozen touch of format 1 is %s", got)
	}
}

func TestNotationIsToldFromNames(t *testing.T) {
	for text, want := range map[string]bool{
		"x16x1?": true, "b &-3-4": true, "-1T-ET,12": true, "xx": true, "x1 hl 5 le 2": true, "x1txet": true,
		"bob 6": false, "London No.3": false, "oxford": false, "12.txt": false, "max": false,
	} {
		if looksLikeNotation(text) != want {
			t.Errorf("%q looks like notation: %v", text, !want)
		}
	}
}

func TestAPieceMovesToAnotherStage(t *testing.T) {
	for name, want := range map[string]string{
		"cambridge minor": "Cambridge Surprise Major", "heap": "Heap on 8", "call changes": "Call changes on 8",
	} {
		piece, _ := Resolve(t.Context(), Spec{What: name}, shelf{methods.BuiltIn()})
		if moved, err := Resolve(t.Context(), piece.On(8), shelf{methods.BuiltIn()}); moved.Title != want {
			t.Errorf("%s on eight is %q, %v", name, moved.Title, err)
		}
	}
}

func FuzzFiles(f *testing.F) {
	for _, seed := range []string{"Title\n2143\n2 4 1 3\n", "123\n123", "format = 1\nwhat = 'x'\n[method]\nC = 1", "1,2,3,4,5,6,7,8,9,10"} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, text string) {
		readTouch(strings.NewReader(text))
		r := resolver{ctx: t.Context(), shelf: shelf{methods.BuiltIn()}}
		if piece, err := r.rows(Spec{}, strings.NewReader(text)); err == nil {
			if proof, err := ringing.Prove(t.Context(), piece.Sequence); err != nil || proof.Changes == 0 {
				t.Fatalf("%q proves as %+v, %v", text, proof, err)
			}
		}
	})
}
