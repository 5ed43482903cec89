package calling_test

import (
	"fmt"
	"math/rand/v2"
	"os"
	"slices"
	"strings"
	"testing"

	"lookto/internal/corpus"
	"lookto/ringing"
	"lookto/ringing/calling"
)

// checkAlike reports whether package ringing's plain parser reads a calling, which must then keep its leads.
func checkAlike(t *testing.T, text string, c calling.Options) bool {
	t.Helper()
	want, err := ringing.Composition{Methods: c.Methods, Offset: c.Offset}.ParseCalling(text, c.Observe)
	if err != nil {
		return false
	}
	c.Style = calling.ByPositions
	got, err := calling.Read(t.Context(), text, c)
	if err != nil || !slices.Equal(got.Composition.Leads, want) {
		t.Errorf("%s from %d, %q: %v\n got %s\nwant %s", c.Methods[0].Title, c.Offset, text, err, ringing.SpellLeads(got.Composition.Leads), ringing.SpellLeads(want))
	}
	return true
}

func TestPlainCallingsKeepTheirLeads(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	pick := func(some ...string) string { return some[random.IntN(len(some))] }
	byPositions := func() (text string) {
		for range 1 + random.IntN(5) {
			text += pick("", "", "2", "3 ") + pick("", "", "s", "S") + pick("H", "W", "M", "B", "I", "F", "V", "w", "O") + pick("", " ", ", ", " / ", " / / ")
		}
		return text
	}
	byNumbers := func() (text string) {
		for range 1 + random.IntN(3) {
			for n := 1 + random.IntN(4); n < 12; n += 1 + random.IntN(6) {
				text += fmt.Sprint(pick("", "", "s"), n, pick(" ", ","))
			}
			text += pick("/ ", "/", "p16 /")
		}
		return text
	}
	inColumns := func() string {
		text := "M   W   H\n"
		for range 1 + random.IntN(4) {
			text += fmt.Sprintf("%-4s%-4s%s\n", pick("", "-", "s", "2"), pick("", "-", "ss"), pick("-", "3", "s", ""))
		}
		return text + pick("", "3 part", "Repeat twice", "x2")
	}
	read := 0
	for _, title := range []string{"cambridge major", "bristol major", "bob minor", "bob doubles", "kent major", "grandsire triples", "stedman caters", "bob triples"} {
		for i := 0; i < 300 && !t.Failed(); i++ {
			c := optionsFor(t, title)
			c.Offset, c.Observe = []int{0, 0, 0, 2}[random.IntN(4)], []ringing.Bell{0, 0, 0, 4}[random.IntN(4)]
			text := fmt.Sprintf(pick("%s", "3(%s)", "(%s)x2", "2*(%s)"), []func() string{byPositions, byNumbers}[i%2]())
			if i%5 == 0 {
				text = inColumns()
			}
			if checkAlike(t, text, c) {
				read++
			}
		}
	}
	if read < 1000 {
		t.Errorf("only %d callings were compared", read)
	}
}

func table(t *testing.T, name string) (lines [][]string) {
	text, err := os.ReadFile(corpus.Path(t, "compositions", name))
	if err != nil {
		t.Fatal(err)
	}
	for line := range strings.Lines(string(text)) {
		lines = append(lines, strings.Split(line, "\t"))
	}
	return lines[1:]
}

func TestPublishedCallingsKeepTheirLeads(t *testing.T) {
	for _, line := range table(t, "touches.tsv") {
		if m, err := library.Find(line[1], 0); err == nil && line[2] != "" && !checkAlike(t, line[2], calling.Options{Methods: []ringing.Method{m}}) {
			t.Errorf("%s is not read", line[2])
		}
	}
}

func TestMonumentsCallings(t *testing.T) {
	for _, line := range table(t, "monument-best.tsv") {
		title, length, text := line[0], line[6], line[9]
		switch {
		case text == "" || strings.Contains(title, "Bastow"): // which is given by its notation
			continue
		case strings.Contains(title, ","):
			title = "Spliced Surprise Major"
		case strings.HasPrefix(line[2], "bob 18"):
			text += "\nFar calls"
		}
		page := fmt.Sprintf("%s %s\n%s", length, title, text)
		if got := outcome(t, page, optionsFor(t, "")); !strings.HasPrefix(got, length+" true") {
			t.Errorf("%q: %s", page, got)
		}
	}
}
