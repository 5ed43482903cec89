package work_test

import (
	"fmt"
	"iter"
	"math/big"
	"os"
	"slices"
	"testing"

	"lookto/internal/corpus"
	"lookto/internal/slow"
	"lookto/methods"
	"lookto/ringing"
	"lookto/ringing/extent"
	"lookto/ringing/work"
)

func method(tb testing.TB, notation string, stage ringing.Stage) ringing.Method {
	tb.Helper()
	changes, err := ringing.ParseNotation(notation, stage)
	if err != nil {
		tb.Fatal(err)
	}
	return ringing.NewMethod("Untitled", "Untitled", changes)
}

// touch returns m rung to leads, or its plain course if there are none.
func touch(tb testing.TB, m ringing.Method, leads string) *ringing.Touch {
	tb.Helper()
	c := ringing.Composition{Methods: []ringing.Method{m}}
	if leads != "" {
		var err error
		if c.Leads, err = ringing.ParseLeads(leads); err != nil {
			tb.Fatal(err)
		}
	}
	rung, err := c.Touch()
	if err != nil {
		tb.Fatal(err)
	}
	return rung
}

func whole(s ringing.Sequence, bell ringing.Bell) []work.Piece {
	return work.Of(s, bell, new(big.Int), int(s.Changes().Int64())+1)
}

func isCall(c ringing.Call) bool { return c == ringing.Bob || c == ringing.Single }

// check returns what is wrong with the pieces of all of s: a row that is not
// named once, a name that its rows belie, or a call that is passed over.
func check(s ringing.Sequence, bell ringing.Bell, pieces []work.Piece) error {
	var places []ringing.Place
	var calls, marked []int
	for row, mark := range ringing.Rows(s) {
		if isCall(mark.Call) {
			calls = append(calls, len(places))
		}
		places = append(places, row.PlaceOf(bell))
	}
	next := min(pieces[0].From, 0)
	for _, p := range pieces {
		if p.From != next || p.To < p.From || p.Name == "" || p.Done == "" || p.Kind == 0 {
			return fmt.Errorf("row %d is in %+v", next, p)
		}
		if p.Within != "" && (p.WithinFrom > p.From || p.WithinTo < p.To) {
			return fmt.Errorf("%+v is outside its larger piece", p)
		}
		own := places[max(p.From, 0):min(p.To+1, len(places))]
		spread := int(slices.Max(own) - slices.Min(own))
		fits := map[work.Kind]bool{work.Hunt: spread == len(own)-1, work.Dodge: spread <= 1, work.Fishtail: spread <= 1, work.Turn: spread <= 1}
		if fit, moves := fits[p.Kind]; moves && !fit || !moves && spread > 0 {
			return fmt.Errorf("%+v is rung in places %v", p, own)
		}
		if isCall(p.Call) {
			marked = append(marked, p.CallRow)
		}
		next = p.To + 1
	}
	if next < len(places) {
		return fmt.Errorf("row %d has no name", next)
	}
	// The work of a call in the last row may all be past the end.
	if len(calls) > len(marked) && calls[len(calls)-1] >= len(places)-2 {
		calls = calls[:len(calls)-1]
	}
	if !slices.Equal(calls, marked) {
		return fmt.Errorf("the calls are in rows %v, and the work at calls in %v", calls, marked)
	}
	return nil
}

func samples(t *testing.T) map[string]ringing.Sequence {
	called := ringing.NewCallChanges(ringing.Stage(6).Rounds())
	called.To(ringing.Row{1, 3, 5, 2, 4, 6})
	leads, _ := ringing.ParseSpliced("CL.KCsK.LL.C", "CLK")
	spliced, err := ringing.Composition{Leads: leads, Methods: []ringing.Method{
		method(t, cambridgeMinor, 6), method(t, londonMinor, 6), method(t, kentMinor, 6),
	}}.Touch()
	if err != nil {
		t.Fatal(err)
	}
	return map[string]ringing.Sequence{
		"Bob Doubles":       touch(t, method(t, bobDoubles, 5), "3(pppbsbbs)"),
		"Grandsire Triples": touch(t, method(t, grandsireTriples, 7), "2(ppbspbbss)"),
		"Stedman Doubles":   touch(t, method(t, stedmanDoubles, 5), "2(sssssssssspppspspp)"),
		"Stedman Triples":   touch(t, method(t, stedmanTriples, 7), "2(bbbbbpsspbpppsbp)"),
		"Erin Triples":      touch(t, method(t, "7,3.1.3", 7), "3(pbpspbbp)"),
		"Original Minor":    touch(t, method(t, "x16", 6), "9(bbpbsppb)"),
		"Kent Maximus":      touch(t, method(t, "34x34.1Tx12x1Tx12x1Tx12x1Tx12x1T,1T", 12), "pbbps"),
		"Bristol Major":     touch(t, method(t, bristolMajor, 8), "pbbspppb"),
		"spliced":           spliced,
		"call changes":      called.Rows(2),
		"plain changes":     extent.PlainChanges.On(5),
		"Heap's order":      extent.Heap.On(5),
		"dictionary order":  extent.Lexicographic.On(4),
	}
}

func TestEachRowIsNamedOnceWhereverTheWindowIsCut(t *testing.T) {
	for name, s := range samples(t) {
		for _, bell := range s.Stage().Rounds() {
			all := whole(s, bell)
			if err := check(s, bell, all); err != nil {
				t.Errorf("%s, bell %d: %v", name, bell, err)
				continue
			}
			for _, want := range all {
				row := min(want.To, int(s.Changes().Int64()))
				got := work.Of(s, bell, big.NewInt(int64(row)), 1)
				if len(got) != 1 || spell(got[0]) != spell(want) || got[0].From+row != want.From || got[0].To+row != want.To {
					t.Fatalf("%s, bell %d: row %d alone is %+v, want %+v", name, bell, row, got, want)
				}
			}
		}
	}
}

func TestAWindowOutsideTheRowsIsEmpty(t *testing.T) {
	s := touch(t, method(t, bobDoubles, 5), "")
	for _, window := range [][2]int{{-1, 5}, {41, 5}, {3, 0}, {3, -1}} {
		if got := work.Of(s, 2, big.NewInt(int64(window[0])), window[1]); got != nil {
			t.Errorf("%d rows from %d are %v", window[1], window[0], got)
		}
	}
}

// late is a touch with its first rows left off.
type late struct {
	*ringing.Touch
	by *big.Int
}

func (l late) Changes() *big.Int { return new(big.Int).Sub(l.Touch.Changes(), l.by) }

func (l late) From(i *big.Int) iter.Seq2[ringing.Row, ringing.Mark] {
	return l.Touch.From(new(big.Int).Add(i, l.by))
}

func TestAWrapperMayNumberItsRowsAfresh(t *testing.T) {
	s := late{touch(t, method(t, cambridgeMinor, 6), "bpp"), big.NewInt(14)}
	compare(t, "the bob", spellAll(work.Of(s, 3, big.NewInt(10), 1)), "Bob! run in for dodge 3-4 down")
	if first := work.Of(s, 3, new(big.Int), 1)[0]; first.From != 0 {
		t.Errorf("rows that start in the middle of a lead are given a past: %+v", first)
	}
}

func TestTheWholeHuntMayStartInAnyPlace(t *testing.T) {
	for stage := ringing.Stage(4); stage <= 6; stage++ {
		for skip := range int64(2 * stage) {
			var bells []ringing.Bell
			for row := range extent.PlainChanges.On(stage).From(big.NewInt(skip)) {
				bells = append(bells, row...)
			}
			s, err := ringing.NewList(stage, bells)
			if err != nil {
				t.Fatal(err)
			}
			for _, bell := range stage.Rounds() {
				if got := whole(s, bell)[0].Within == "whole hunt"; got != (bell == stage.Tenor()) {
					t.Errorf("on %d from row %d, whether bell %d is the whole hunt: %v", stage, skip, bell, got)
				}
			}
		}
	}
}

func TestAHugeOrderIsNamedAnywhere(t *testing.T) {
	from, _ := new(big.Int).SetString("240000000000000000000001", 10)
	got := work.Of(extent.PlainChanges.On(24), 24, from, 1)
	if len(got) != 1 || spell(got[0]) != "hunt down [whole hunt]" {
		t.Errorf("got %+v", got)
	}
}

func TestEveryMethodOfTheCouncilsIsNamedThroughout(t *testing.T) {
	slow.Test(t)
	file, err := os.Open(corpus.Path(t, corpus.Council))
	if err != nil {
		t.Fatal(err)
	}
	defer file.Close()
	library, err := methods.Read(file, file.Name(), 0)
	if err != nil || len(library.Entries) == 0 {
		t.Fatalf("read %d methods: %v", len(library.Entries), err)
	}
	for _, entry := range library.Entries {
		m := method(t, entry.Notation, entry.Stage)
		// Every bell's first lead is every place bell, and the second ends with a call.
		leads := make([]ringing.Lead, 3*len(m.Calls))
		if m.Calls[0].Bob != nil {
			leads[len(m.Calls)].Ending = ringing.Bobbed
		}
		s, err := ringing.Composition{Methods: []ringing.Method{m}, Leads: leads}.Touch()
		if err != nil {
			t.Fatalf("%s: %v", entry.Title, err)
		}
		for _, bell := range m.Stage().Rounds() {
			if err := check(s, bell, whole(s, bell)); err != nil {
				t.Errorf("%s, bell %d: %v", entry.Title, bell, err)
			}
		}
	}
}

func BenchmarkWindow(b *testing.B) {
	s := touch(b, method(b, cambridgeMajor, 8), "20(ppbppbb)")
	for b.Loop() {
		work.Of(s, 2, big.NewInt(2000), 32)
	}
}
