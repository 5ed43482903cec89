package workbench

import (
	"slices"
	"strings"
	"testing"

	"lookto/internal/store"
	"lookto/internal/what"
	"lookto/ringing"
)

func TestSplicedMethodsAreGivenLetters(t *testing.T) {
	for list, want := range map[string][]string{
		"Cambridge, yorkshire,":               {"C=Cambridge", "Y=yorkshire"},
		"London,Lincolnshire,I=Ipswich":       {"L=London", "N=Lincolnshire", "I=Ipswich"},
		oneLine("P=x16x16x16,12\n\nK=Kent\n"): {"P=x16x16x16,12", "K=Kent"},
	} {
		if got := lettered(splitMethods(list)); !slices.Equal(got, want) {
			t.Errorf("%q is %q; want %q", list, got, want)
		}
	}
}

func TestAMethodWithNoStageIsOnTheBellsThatAreOpen(t *testing.T) {
	for method, want := range map[string]string{"Cambridge": "Cambridge Surprise Major", "Cambridge Minor": "Cambridge Surprise Minor"} {
		spec := onSomeStage(t.Context(), what.Spec{What: method}, 8, store.At(""))
		if piece, err := what.Resolve(t.Context(), spec, store.At("")); piece.Title != want {
			t.Errorf("%s is %q, %v", method, piece.Title, err)
		}
	}
}

func rowsIn(t *testing.T, text string) (rows []ringing.Row) {
	for word := range strings.FieldsSeq(text) {
		row, err := ringing.ParseRow(word)
		if err != nil {
			t.Fatal(err)
		}
		rows = append(rows, row)
	}
	return rows
}

func TestTheBestPassageHasTheMusicAndStartsAtHandstroke(t *testing.T) {
	dull := strings.Repeat("214365 ", 20)
	rows := rowsIn(t, "123456 "+dull+"213456 135246 "+dull+"123456")
	tenorBehind := func(row ringing.Row, _ ringing.Stroke) float64 { return float64(row[5] / 6) }
	for goAt, want := range map[ringing.Stroke]int{ringing.Handstroke: 11, ringing.Backstroke: 12} {
		if p := bestPassage(rows, goAt, tenorBehind); p.From != want || len(p.Rows) != passageRows {
			t.Errorf("going at %v, it is %d rows from %d; want from %d", goAt, len(p.Rows), p.From, want)
		}
	}
}

func TestTheBestPassageHasTheMusicThatWasWishedFor(t *testing.T) {
	for _, wished := range []string{"426153", "164523"} { // far apart in the plain course
		spec := what.Spec{What: "Plain Bob Minor", Length: "60", Wishes: what.Wishes{Music: []string{wished}}}
		answers, err := what.ComposeBest(t.Context(), spec, store.At(""), nil, nil)
		if err != nil {
			t.Fatal(err)
		}
		a, err := describe(t.Context(), answers.Touches[0], store.At(""))
		if err != nil {
			t.Fatal(err)
		}
		if !slices.ContainsFunc(a.Best.Rows, func(row ringing.Row) bool { return row.String() == wished }) {
			t.Errorf("%s is not in %v", wished, a.Best.Rows)
		}
	}
}

func TestOtherCallsAreWishedFor(t *testing.T) {
	spec, err := Wishes{Method: "Plain Bob Minor", OtherCalls: " x=16; y=1256;"}.spec(what.Spec{})
	if want := []string{"x=16", "y=1256"}; err != nil || !slices.Equal(spec.Call, want) {
		t.Errorf("got %q and %v, want %q", spec.Call, err, want)
	}
}

func TestEachKindOfCallIsCounted(t *testing.T) {
	found := what.Composed{
		Spec:  what.Spec{What: "Plain Bob Minor", Call: []string{"x=1456"}, Leads: "ppsppx"},
		Worth: func(ringing.Row, ringing.Stroke) float64 { return 0 },
	}
	a, err := describe(t.Context(), found, store.At(""))
	if err != nil {
		t.Fatal(err)
	}
	if a.Bobs != 0 || a.Singles != 1 || a.OtherCalls != 1 {
		t.Errorf("got %d bobs, %d singles and %d others", a.Bobs, a.Singles, a.OtherCalls)
	}
}
