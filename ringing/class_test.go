package ringing

import (
	"strings"
	"testing"
)

func TestClassCodeAndSymmetry(t *testing.T) {
	const all = "palindromic, double, rotational"
	for _, c := range []struct {
		name                  string
		stage                 Stage
		notation              string
		class, code, symmetry string
	}{
		{"Plain Bob", 6, "-16-16-16,12", "Bob", "a", "palindromic"},
		{"Plain Bob", 5, "5.1.5.1.5,125", "Bob", "p", "palindromic"},
		{"Little Bob", 6, "-16-14,12", "Little Bob", "e", "palindromic"},
		{"Reverse Canterbury", 5, "345.1.5.1.5,125", "Place", "q", "palindromic"},
		{"Grandsire", 5, "3,1.5.1.5.1", "Bob", "a", "palindromic"},
		{"Grandsire", 4, "34,14-14-", "Place", "q", "palindromic"},
		{"Candlesby, whose second is a slow-course bell", 5, "5.1.5.1.345,125", "Bob", "", "palindromic"},
		{"Taplow, whose hunt bells are unlike", 5, "3.1.5.1.3.1.3.1.125,125", "Alliance", "", "palindromic"},
		{"Yorkshire Court", 7, "3.1.5.1.7.3.7.1.7.1.7.1.7.1", "Bob", "b", "none"},
		{"Laurance", 7, "3.1.7.1.7.1.7.5.7.3.7.1.5.1", "Bob", "e", "rotational"},
		{"Double Norwich", 8, "-14-36-58-18,18", "Bob", "k", all},
		{"Stedman", 7, "3.1.7.3.1.3,1", "Principle", "", "palindromic"},
		{"Kent", 6, "34-34.16-12-16-12-16,16", "Treble Bob", "m", "palindromic"},
		{"Cambridge", 6, "-36-14-12-36-14-56,12", "Surprise", "b", "palindromic"},
		{"Bristol", 8, "-58-14.58-58.36.14-14.58-14-18,18", "Surprise", "m", all},
		{"Old Oxford", 6, "-34-14-12-16-12-56,12", "Delight", "f", "palindromic"},
		{"Oxford Treble Place", 3, "3.3.3.1.3.123,1", "Treble Place", "r", "palindromic"},
		{"a treble that dodges only at the front", 6, "-12-16-16-16,12", "Alliance", "", "palindromic"},
		{"Rumble", 12, "-16-56.12.36-1678", "Differential Little Hybrid", "", "none"},
	} {
		notation, err := ParseNotation(c.notation, c.stage)
		if err != nil {
			t.Fatal(err)
		}
		m := NewMethod(c.name, c.name, notation)
		got := [...]string{m.Class().String(), m.Code(), m.Symmetry().String()}
		if want := [...]string{c.class, c.code, c.symmetry}; got != want {
			t.Errorf("%s on %d: got %q, want %q", c.name, c.stage, got, want)
		}
	}
}

func TestSymmetryOfTheLongestLead(t *testing.T) {
	// Every start matches until nearly the end, which is the slow case for a plain comparison.
	notation, err := ParseNotation(strings.Repeat("-1", MaxLead/2-2)+"-2.4.1", MaxStage)
	if err != nil {
		t.Fatal(err)
	}
	if got := (Method{Notation: notation}).Symmetry(); got != 0 {
		t.Errorf("got %v, want none", got)
	}
}
