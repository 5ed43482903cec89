package identify_test

import (
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"lookto/internal/identify"
	"lookto/internal/slow"
	"lookto/methods"
	"lookto/ringing"
)

// With -v, these print the rates that docs/hearing.md gives.
func TestRatesOfSpliced(t *testing.T) {
	slow.Test(t)
	const trials = 20
	library := council(t)
	index := identify.NewIndex(library)
	for _, from := range []*methods.Library{methods.BuiltIn(), library} {
		surprise := slices.DeleteFunc(onTowerBells(from), func(e methods.Entry) bool { return !strings.Contains(e.Title, " Surprise ") })
		for _, fault := range faults[:3] {
			random := rand.New(rand.NewPCG(6, 6))
			var right, wrong int
			for range trials {
				b := spliced(t, surprise, random)
				fault.spoil(b, random)
				a := b.identify(t, index)
				switch {
				case a.Kind == identify.Spliced && slices.EqualFunc(a.Meant, b.meant, slices.Equal):
					right++
				case a.Title != "":
					wrong++
				}
			}
			t.Logf("from %d methods, %s: of %d, %d right and %d wrong", len(surprise), fault.name, trials, right, wrong)
			if right < trials*8/10 || wrong > trials/10 {
				t.Error("that is too poor")
			}
		}
	}
}

// spliced rings two to eight methods of one stage, each with one plain lead or more.
func spliced(t *testing.T, entries []methods.Entry, random *rand.Rand) *band {
	stage := []ringing.Stage{6, 8, 8, 10}[random.IntN(4)]
	entries = slices.DeleteFunc(slices.Clone(entries), func(e methods.Entry) bool { return e.Stage != stage })
	var c ringing.Composition
	for i, chosen := range random.Perm(len(entries))[:min(len(entries), 2+random.IntN(7))] {
		m, _ := entries[chosen].Method()
		c.Methods = append(c.Methods, m)
		c.Leads = append(c.Leads, ringing.Lead{Method: uint8(i)}, ringing.Lead{Method: uint8(i), Ending: ringing.Ending(random.IntN(2))})
	}
	random.Shuffle(len(c.Leads), func(i, j int) { c.Leads[i], c.Leads[j] = c.Leads[j], c.Leads[i] })
	touch, err := c.Touch()
	if err != nil {
		t.Fatal(err)
	}
	return ringRows(touch, 0, opening)
}

func TestRatesOfCallChanges(t *testing.T) {
	slow.Test(t)
	const trials = 40
	index := builtIn()
	for _, fault := range faults[:3] {
		random := rand.New(rand.NewPCG(7, 7))
		var known, exact, titled int
		for range trials {
			stage := ringing.Stage(5 + random.IntN(8))
			calls, target := ringing.NewCallChanges(stage.Rounds()), stage.Rounds()
			random.Shuffle(len(target)-1, func(i, j int) { target[i], target[j] = target[j], target[i] })
			calls.To(ringing.NamedRows(stage)[0].Row)
			calls.To(target)
			calls.To(stage.Rounds())
			b := ringRows(calls.Rows(2*(1+random.IntN(3))), 0, opening)
			fault.spoil(b, random)
			a := b.identify(t, index)
			if a.Kind == identify.CallChanges {
				known++
			}
			// A mistake beside a call may move it by a row, and there is no telling.
			called := slices.EqualFunc(slices.CompactFunc(a.Meant, slices.Equal), slices.CompactFunc(b.meant, slices.Equal), slices.Equal)
			if a.Kind == identify.CallChanges && called && int64(a.Length) == calls.Rows(1).Changes().Int64() {
				exact++
			}
			if a.Title != "" {
				titled++
			}
		}
		t.Logf("%s: of %d, %d known, %d with every call right, %d taken for a method", fault.name, trials, known, exact, titled)
		if known < trials*95/100 || exact < trials*8/10 || titled > 0 {
			t.Error("that is too poor")
		}
	}
}

// FuzzRows makes each byte a row: a change of plain hunt, or one of several faults.
func FuzzRows(f *testing.F) {
	f.Add(uint8(2), []byte("\x01\x01\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x01\x01"))
	f.Add(uint8(1), []byte("\x00\x00\x00\x13\x00\x00\x00\x00\x00\x24\x00\x00\x00\x00\x00\x00\x00\x00\x05\x00\x00\x00\x02"))
	index := builtIn()
	f.Fuzz(func(t *testing.T, bells uint8, script []byte) {
		row, b := ringing.Stage(4+bells%9).Rounds(), &band{}
		b.add(row)
		for i, op := range script[:min(len(script), 150)] {
			at := int(op>>4) % (len(row) - 1)
			for j := i % 2; j+1 < len(row) && op&7 != 1; j += 2 {
				row[j], row[j+1] = row[j+1], row[j]
			}
			switch op & 7 {
			case 2:
				slices.Sort(row)
			case 3:
				row[at], row[at+1] = row[at+1], row[at]
			}
			b.add(row)
			switch op & 7 {
			case 4:
				b.trip(len(b.rows), ringing.Place(at+1))
			case 5:
				slices.Reverse(b.at(len(b.rows)).Bells)
			}
			b.at(len(b.rows)).Doubtful = op&8 != 0
		}
		a := b.identify(t, index)
		if len(a.Meant) != len(b.rows) || a.Opening+a.Changes > len(b.rows) || a.Length > a.Changes {
			t.Errorf("%d rows are told as %+v", len(b.rows), a)
		}
		for _, m := range a.Mistakes {
			if m.From > m.To || m.To >= len(b.rows) || m.Text == "" {
				t.Errorf("a mistake is told as %+v", m)
			}
		}
	})
}
