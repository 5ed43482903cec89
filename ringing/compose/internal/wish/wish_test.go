package wish

import (
	"errors"
	"testing"

	"lookto/internal/problem"
	"lookto/methods"
	"lookto/ringing"
)

func TestScores(t *testing.T) {
	for _, c := range []struct {
		term, row  string
		hand, back float64
	}{
		{"runs", "12345678", 10, 10},
		{"runs", "13245678", 2, 2},
		{"runs=2", "87651342", 2, 2},
		{"runs", "12346578", 1, 1},
		{"little-bells", "54321678", 1, 1},
		{"little-bells", "13245678", 0, 0},
		{"crus", "13256478", 1, 1},
		{"crus", "15246378", 0, 0},
		{"named=3", "13572468", 3, 3},
		{"Queens=3", "13572468", 3, 3},
		{"tittums", "13572468", 0, 0},
		{"back-rounds@back", "87654321", 0, 1},
		{"*87@back=-0.7", "12345687", 0, -0.7},
		{"1xxxxxx8@hand", "13254768", 1, 0},
		{"*45*7*", "13456278", 1, 1},
		{"*45*7*", "17456238", 0, 0},
		{"1*x8*8", "12345678", -1, -1},
	} {
		s, err := ParseScheme([]string{c.term}, 8)
		if (err != nil) != (c.hand < 0) {
			t.Fatalf("%s: %v", c.term, err)
		}
		row, _ := ringing.ParseRow(c.row)
		if hand, back := s.Score(row, ringing.Handstroke), s.Score(row, ringing.Backstroke); err == nil && (hand != c.hand || back != c.back) {
			t.Errorf("%s gives %s %v and %v, want %v and %v", c.term, c.row, hand, back, c.hand, c.back)
		}
	}
}

func TestBadMusicIsRefused(t *testing.T) {
	for _, term := range []string{"", "tunes", "5678", "*9", "*78@both", "runs=", "runs=NaN", "runs=1e9", "xxxxxxxxx*"} {
		if _, err := ParseScheme([]string{term}, 8); err == nil {
			t.Errorf("%q was taken", term)
		}
	}
}

func TestJudgeNamesTheWish(t *testing.T) {
	m, err := methods.BuiltIn().Find("Plain Bob Major", 0)
	if err != nil {
		t.Fatal(err)
	}
	const threeHomes, twoSingles = "3(ppppppb)", "2(pppppps)"
	courseEnd, _ := ParsePattern("14235678", 8)
	for _, c := range []struct {
		leads string
		p     Problem
		want  problem.Field
	}{
		{threeHomes, Problem{BobsOnly: true, TenorsTogether: true, Fixed: []ringing.Bell{5, 6}, Coursing: []ringing.Bell{6, 8}, MinParts: 3, MaxParts: 3}, ""},
		{threeHomes, Problem{PartHead: ringing.Row{1, 3, 4, 2, 5, 6, 7, 8}}, ""},
		{threeHomes, Problem{PartHead: ringing.Row{1, 2, 4, 3, 5, 6, 7, 8}}, problem.PartHead},
		{threeHomes, Problem{Cyclic: true}, problem.PartHead},
		{threeHomes, Problem{MinParts: 2, MaxParts: 2}, problem.Parts},
		{threeHomes, Problem{Fixed: []ringing.Bell{3, 4}}, problem.Fixed},
		{threeHomes, Problem{Coursing: []ringing.Bell{5, 6}}, problem.Coursing},
		{threeHomes, Problem{Coursing: []ringing.Bell{3, 4}}, ""}, // from the first bob to the last
		{"7(p)", Problem{Coursing: []ringing.Bell{5, 6}}, ""},
		{threeHomes, Problem{Avoid: []Pattern{courseEnd}}, problem.Avoid},
		{threeHomes, Problem{Min: 400}, problem.Length},
		{twoSingles, Problem{BobsOnly: true}, problem.Calls},
		{"5(b)", Problem{TenorsTogether: true}, problem.Tenors},
	} {
		c.p.Methods, c.p.Max = []ringing.Method{m}, 1000
		leads, _ := ringing.ParseLeads(c.leads)
		_, err := c.p.Judge(t.Context(), c.p.Composition(leads))
		var got problem.Field
		if unmet, ok := errors.AsType[*Unmet](err); ok {
			got = unmet.Wish
		} else if err != nil {
			t.Fatal(c.leads, err)
		}
		if got != c.want {
			t.Errorf("%s fails %q, want %q", c.leads, got, c.want)
		}
	}
}
