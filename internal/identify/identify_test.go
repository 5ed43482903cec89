package identify_test

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"lookto/internal/identify"
	"lookto/internal/what"
	"lookto/methods"
	"lookto/ringing"
)

func TestTouchesAreNamedAndWrittenAsTheyWereCalled(t *testing.T) {
	spliced := []string{"C=Cambridge Surprise Major", "Y=Yorkshire Surprise Major", "B=Bristol Surprise Major"}
	for _, spec := range []what.Spec{
		{What: "Plain Hunt Doubles"},
		{What: "Plain Hunt Minimus", Covers: new(2)},
		{What: "Plain Hunt Singles", Covers: new(1)},
		{What: "Plain Bob Minimus"},
		{What: "Plain Bob Doubles", Leads: "3(pppb)"},
		{What: "Plain Bob Doubles", Covers: new(0)},
		{What: "Plain Bob Minor", Calling: "3H"},
		{What: "Plain Bob Minor", Calling: "2(W H)"},
		{What: "Plain Bob Major", Leads: "ppp"},
		{What: "April Day Doubles", Leads: "3(pppb)"},
		{What: "Grandsire Doubles", Leads: "3(pbps)", Covers: new(3)},
		{What: "Grandsire Triples", Calling: "3(1 4 /)"},
		{What: "Grandsire Caters"},
		{What: "Stedman Doubles", Leads: "2(sppppppppp)"},
		{What: "Stedman Triples", Calling: "s2 s16 p28", GoAt: "back"},
		{What: "Stedman Cinques"},
		{What: "Erin Triples"},
		{What: "Original Minor", Leads: "3(ppb)"},
		{What: "Little Bob Royal"},
		{What: "Kent Treble Bob Major", Calling: "3H"},
		{What: "Cambridge Surprise Minor", Calling: "3H"},
		{What: "Primrose Surprise Minor"},
		{What: "Cambridge Surprise Major", Calling: "5(2M 2W 3H)"},
		{What: "Yorkshire Surprise Major", Offset: new(2)},
		{What: "Bristol Surprise Major", Bob: "16", Calling: "H W M"},
		{What: "Bristol Surprise Maximus"},
		{What: "Yorkshire Surprise Major", Call: []string{"h=58@16"}, Leads: "p h+b p p b"},
		{What: "Cambridge Surprise Maximus", Call: []string{"x=1T"}, Leads: "p p p p p x"},
		{What: "spliced", Method: spliced, Leads: "3(CY.BsC)"},
		{What: "spliced", Method: []string{"C=Cambridge Surprise Maximus", "L=Little Bob Maximus"}, Leads: "CL"},
		{What: "8:-38-14-58-16-12-38-14-78,18"},
		what.Spec{What: "plain-changes"}.On(4),
		what.Spec{What: "plain-changes", Hunt: "treble", Covers: new(1)}.On(5),
		what.Spec{What: "call-changes", Calling: "2 to 3, 4 to 5, 2 to 5, 5 to 2, 5 to 4, 3 to 2"}.On(6),
	} {
		index := builtIn()
		b := ring(t, index, spec)
		a := b.identify(t, index)
		name := fmt.Sprint(spec.What, " ", spec.Calling, spec.Leads)
		if a.Spec.What != spec.What || a.Opening != b.first || a.Mistakes != nil {
			t.Errorf("%s: %s %q from row %d, with mistakes %v", name, a.Kind, a.Spec.What, a.Opening, a.Mistakes)
			continue
		}
		if again := ring(t, index, a.Spec); !slices.EqualFunc(again.meant, b.meant, slices.Equal) || !slices.EqualFunc(a.Meant, b.meant, slices.Equal) {
			t.Errorf("%s: other rows are meant, or rung by %+v", name, a.Spec)
		}
		piece, _ := what.Resolve(t.Context(), spec, index)
		proof, _ := piece.Prove(t.Context())
		if a.Length != proof.Changes || a.True != proof.True || a.CameRound != proof.Round() {
			t.Errorf("%s: length %d, true %v, round %v; want %d, %v, %v", name, a.Length, a.True, a.CameRound, proof.Changes, proof.True, proof.Round())
		}
		if got, want := a.Spec.Calling+a.Spec.Leads, spec.Calling+spec.Leads; got != want && proof.Round() {
			t.Errorf("%s is written %q", name, got)
		}
	}
}

func TestMistakesAreToldInRingersWords(t *testing.T) {
	bobDoubles, cambridge := what.Spec{What: "Plain Bob Doubles", Leads: "3(pppb)"}, what.Spec{What: "Cambridge Surprise Minor"}
	random := rand.New(rand.NewPCG(1, 1))
	for _, test := range []struct {
		spec  what.Spec
		spoil func(*band)
		want  string
		lost  bool
	}{
		{spec: bobDoubles, spoil: func(b *band) { b.clash(14, 2) }, want: "clash 14-14: the 3 and 4 clashed"},
		{spec: bobDoubles, spoil: func(b *band) { b.trip(14, 2); b.at(14).Doubtful = true }},
		{spec: bobDoubles, spoil: func(b *band) { b.trip(10, 3) },
			want: "trip 10-10: the 2 stayed in thirds where it should have dodged 3-4 down, and the 5 stayed in fourths where it should have dodged 3-4 up"},
		{spec: bobDoubles, spoil: func(b *band) { b.trip(-2, 3) },
			want: "trip 0-0: the 3 and 4 struck in each other's places: 124356 should have been 123456"},
		{spec: bobDoubles, spoil: func(b *band) { b.trip(33, 5) },
			want: "trip 33-33: the 2 hunted on where it should have lain behind, and the 6 moved down to fifths where it should have covered"},
		{spec: bobDoubles, spoil: func(b *band) { copy(b.at(40).Bells, ringing.Row{1, 2, 3, 4, 5}) },
			want: "missed call 40-40: the 2, 3 and 4 missed the bob; the 2 should have run out, the 3 should have made the bob and the 4 should have run in"},
		{spec: cambridge, spoil: func(b *band) { b.swap(30, 70, b.at(30).Bells[2], b.at(30).Bells[3]) },
			want: "swap 30-70: the treble and 3 changed over, and rang each other's work for 41 rows: the treble stayed in fourths where it should have dodged 3-4 up, and the 3 stayed in thirds where it should have dodged 3-4 down with the treble (Cambridge places 3-4 down)"},
		{spec: cambridge, spoil: func(b *band) { b.swap(60, 120, b.at(60).Bells[0], b.at(60).Bells[1]) },
			want: "swap 60-120: the 3 and 4 changed over, and rang each other's work to the end: the 3 stayed at lead where it should have dodged 1-2 down (frontwork), and the 4 stayed in seconds where it should have dodged 1-2 up (frontwork)", lost: true},
		{spec: cambridge, spoil: func(b *band) { b.fire(50, 57, random) }, want: "firing 50-57: the band fired for 8 rows, and then got right"},
		{spec: cambridge, spoil: func(b *band) { b.fire(100, 120, random) },
			want: "firing 100-120: it fired out, and after 21 rows the band went into rounds", lost: true},
		{spec: cambridge, spoil: func(b *band) {
			for number := 40; number < 48; number++ {
				row := b.at(number)
				row.Bells = append(slices.DeleteFunc(row.Bells, func(b ringing.Bell) bool { return b == 4 }), 4)
			}
		},
			want: "trip 40-47: the 4 struck in sixths where it should have dodged 1-2 up (frontwork), and lost the line for 8 rows"},
		{spec: what.Spec{What: "Cambridge Surprise Minor", Leads: "ppppb ppppb ppppp"}, spoil: func(*band) {},
			want: "missed call 360-360: a bob here would have brought it round, so one may have been missed", lost: true},
		{spec: what.Spec{What: "Plain Bob Major", Leads: "bpppppb ppppppb"}, spoil: func(*band) {},
			want: "missed call 128-128: a bob here would have brought it round, so one may have been missed", lost: true},
	} {
		index := builtIn()
		b := ring(t, index, test.spec)
		test.spoil(b)
		a := b.identify(t, index)
		var told []string
		for _, m := range a.Mistakes {
			told = append(told, fmt.Sprintf("%s %d-%d: %s", m.Kind, a.Number(m.From), a.Number(m.To), m.Text))
		}
		if got := strings.Join(told, "\n"); got != test.want || a.Title != test.spec.What || a.CameRound == test.lost || !test.lost && !a.True {
			t.Errorf("%q, true %v, round %v:\n got %s\nwant %s", a.Title, a.True, a.CameRound, got, test.want)
		}
	}
}

func TestGoodChangesOfTheBandsOwnAreNotFiring(t *testing.T) {
	const cambridge = "-38-14-1258-36-14-58-16-78-16-58-14-36-1258-14-38-12"
	index := builtIn()
	for notation, want := range map[string][]string{
		// A lead of Cambridge Major, and then the bells find their own way home.
		cambridge + ".12.18.12.18": {"Rows 33 to 36 were good changes, but not those of the method."},
		// Six changes that lead nowhere, between two leads.
		cambridge + ".36.18.36.18.36.18" + strings.Repeat(cambridge, 6): {"Rows 33 to 38 were good changes, but not those of the method."},
	} {
		b := ring(t, index, what.Spec{What: "8:" + notation, Leads: "p"})
		a := b.identify(t, index)
		if a.Kind != identify.Method || a.Length != b.changes() || !a.CameRound || a.Mistakes != nil || !slices.Equal(a.Notes, want) {
			t.Errorf("%d %q, round %v, with mistakes %v and notes %q", a.Length, a.Title, a.CameRound, a.Mistakes, a.Notes)
		}
	}
}

func TestACallOfTheBandsOwnIsFoundDespiteMistakesAndVariants(t *testing.T) {
	index := identify.NewIndex(methods.BuiltIn().With([]methods.Entry{
		{Title: "Variant Surprise Maximus", Stage: 12, Notation: "-3T-14-125T-36-147T-58-169T-70-18-9T-10-ET,1T"},
	}))
	for name, test := range map[string]struct {
		leads string
		spoil func(*band)
	}{
		"at the first lead":   {"x p p p p p", func(*band) {}},
		"after a clash":       {"p p p p p x", func(b *band) { b.clash(287, 9) }},
		"after a swap mended": {"p p p p p x", func(b *band) { b.swap(156, 172, b.at(156).Bells[2], b.at(156).Bells[3]) }},
	} {
		b := ring(t, index, what.Spec{What: "Cambridge Surprise Maximus", Call: []string{"x=1T"}, Leads: test.leads})
		test.spoil(b)
		a := b.identify(t, index)
		if a.Title != "Cambridge Surprise Maximus" || a.Length != 288 || !a.CameRound || a.Spec.Leads != test.leads || len(a.Notes) != 1 || !strings.HasSuffix(a.Notes[0], " 1T.") {
			t.Errorf("%s: %d %q, %q, round %v, with notes %q", name, a.Length, a.Title, a.Spec.Leads, a.CameRound, a.Notes)
		}
	}
}

func TestClashesDoNotChangeWhatWasRung(t *testing.T) {
	// Biddenden is nearly Yorkshire.
	index := identify.NewIndex(methods.BuiltIn().With([]methods.Entry{
		{Title: "Biddenden Surprise Major", Stage: 8, Notation: "-38-14-58-16-12-38.56.14-78,12"},
	}))
	for place := ringing.Place(1); place < 8; place++ {
		b := ring(t, index, what.Spec{What: "spliced", Method: []string{"Y=Yorkshire Surprise Major", "B=Bristol Surprise Major"}, Leads: "YBB"})
		b.clash(13, place)
		b.clash(19, place)
		if a := b.identify(t, index); a.Spec.Leads != "YBB" {
			t.Errorf("with a clash in place %d: %v, %q", place, a.Spec.Method, a.Spec.Leads)
		}
	}

	// A clash in the row before a call, of the very bells that are called.
	b := ring(t, index, what.Spec{What: "call-changes", Calling: "2 to 3, 4 to 5, 5 to 4, 3 to 2"}.On(6))
	b.clash(0, 2)
	if a := b.identify(t, index); !slices.EqualFunc(a.Meant, b.meant, slices.Equal) {
		t.Errorf("the calls are %v", a.Calls)
	}
}

func TestNothingIsNamedWithoutCause(t *testing.T) {
	index := builtIn()
	random := rand.New(rand.NewPCG(2, 2))
	fired := ring(t, index, what.Spec{What: "Plain Bob Minor"})
	fired.fire(1, 60, random)
	rounds := ring(t, index, what.Spec{What: "Rounds on 8", Leads: "20(p)"})
	rounds.trip(9, 3)
	rounds.clash(20, 6)
	for name, test := range map[string]struct {
		*band
		want identify.Kind
	}{
		"firing":         {fired, identify.Unknown},
		"rounds":         {rounds, identify.Rounds},
		"half a lead":    {ring(t, index, what.Spec{What: "Cambridge Surprise Major", Limit: "20"}), identify.Unknown},
		"one row":        {&band{rows: rounds.rows[:1]}, identify.Rounds},
		"one stray row":  {&band{rows: fired.rows[10:11]}, identify.Unknown},
		"near Cambridge": {ring(t, index, what.Spec{What: "-38-14-1258-36-14-58-16-58,12"}.On(8)), identify.Unnamed},
	} {
		if a := test.identify(t, index); a.Kind != test.want || a.Title != "" {
			t.Errorf("%s: %s %q, want %s", name, a.Kind, a.Title, test.want)
		}
	}
}

func TestARecordingMayBeginAndEndInTheMidstOfATouch(t *testing.T) {
	index := builtIn()
	b := ring(t, index, what.Spec{What: "Yorkshire Surprise Major", Calling: "3H"})
	b.rows, b.meant = b.rows[201:290], b.meant[201:290]
	a := b.identify(t, index)
	if a.Title != "Yorkshire Surprise Major" || a.FromRounds || a.CameRound || !a.True || a.Length != 88 || len(a.Calls) != 1 || a.Mistakes != nil {
		t.Fatalf("%+v", a)
	}
	piece, err := what.Resolve(t.Context(), a.Spec, index)
	if err != nil || !slices.EqualFunc(ringRows(piece.Rows(), 0, 1).meant[:89], b.meant, slices.Equal) {
		t.Errorf("%+v does not ring it again: %v", a.Spec, err)
	}
}

func TestARowThatWasNotHeardSpoilsOnlyItself(t *testing.T) {
	index := builtIn()
	b := ring(t, index, what.Spec{What: "Stedman Triples"})
	b.rows = slices.Delete(b.rows, 40, 41)
	if a := b.identify(t, index); a.Title != "Stedman Triples" || !a.CameRound || len(a.Mistakes) > 1 {
		t.Errorf("%q, round %v, with mistakes %v", a.Title, a.CameRound, a.Mistakes)
	}
}

func TestTheStandardMethodIsPreferredAndRivalsCancel(t *testing.T) {
	const above = "-38-14-58-16-12-38-14-58,"
	index := identify.NewIndex(methods.BuiltIn().With([]methods.Entry{
		{Title: "Abbey Surprise Major", Stage: 8, Notation: "-38-14-1258-36-14-58-16-78,18"},
		{Title: "First Surprise Major", Stage: 8, Notation: above + "12"},
		{Title: "Second Surprise Major", Stage: 8, Notation: above + "18"},
	}))
	for _, test := range []struct{ rung, leads, want string }{
		{"Abbey Surprise Major", "bbb", "Cambridge Surprise Major"},
		{"Abbey Surprise Major", "bpb", "Abbey Surprise Major"},
		{"Second Surprise Major", "bpb", "Second Surprise Major"},
		{"Second Surprise Major", "bbb", ""},
	} {
		if a := ring(t, index, what.Spec{What: test.rung, Leads: test.leads}).identify(t, index); a.Title != test.want {
			t.Errorf("%s %s is named %q, want %q", test.rung, test.leads, a.Title, test.want)
		}
	}
}

func TestTouchesWithOnlyRoundsBetweenAreSplit(t *testing.T) {
	index := builtIn()
	b := ring(t, index, what.Spec{What: "Grandsire Doubles"})
	for _, row := range ring(t, index, what.Spec{What: "Plain Hunt Doubles", Leads: "pp"}).meant {
		b.add(row)
	}
	if starts := identify.Split(b.rows); !slices.Equal(starts, []int{40}) {
		t.Errorf("split at %v", starts)
	}
	calls := ring(t, index, what.Spec{What: "call-changes", To: "queens,rounds,tittums"}.On(8))
	if starts := identify.Split(calls.rows); starts != nil {
		t.Errorf("call changes are split at %v", starts)
	}
}

func TestItCanBeCancelled(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	index := builtIn()
	_, err := index.Identify(ctx, ring(t, index, what.Spec{What: "Plain Bob Minor"}).rows)
	if !errors.Is(err, context.Canceled) {
		t.Error(cmp.Or(err, errors.New("it went on")))
	}
}

// The first changes of Grandsire are also plain hunting, with three bells changed over.
func TestAClipOfLessThanALeadBlamesNobody(t *testing.T) {
	index := builtIn()
	for _, title := range []string{"Grandsire Doubles", "Plain Bob Doubles", "Stedman Doubles", "Plain Bob Minor", "Kent Treble Bob Minor", "Grandsire Triples", "Grandsire Caters"} {
		whole := ring(t, index, what.Spec{What: title})
		for changes := 3; changes <= 24; changes++ {
			clip := band{rows: whole.rows[:whole.first+changes]}
			if a := clip.identify(t, index); a.Mistakes != nil || a.Title != "" && a.Title != title {
				t.Errorf("%d changes of %s are taken for %q, with mistakes %v", changes, title, a.Title, a.Mistakes)
			}
		}
	}
}
