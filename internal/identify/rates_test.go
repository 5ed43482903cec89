package identify_test

import (
	"math/rand/v2"
	"os"
	"path/filepath"
	"slices"
	"testing"

	"lookto/internal/corpus"
	"lookto/internal/identify"
	"lookto/internal/slow"
	"lookto/internal/what"
	"lookto/methods"
	"lookto/ringing"
	"lookto/ringing/striking"
)

// trial returns a touch of a method, called at random.
func trial(t *testing.T, e methods.Entry, random *rand.Rand) *band {
	m, err := e.Method()
	if err != nil {
		t.Fatal(err)
	}
	leads := make([]ringing.Lead, len(m.Calls)*max(4+random.IntN(6), 60/len(m.Notation)))
	for i := range leads {
		ending := []ringing.Ending{ringing.Bobbed, ringing.Bobbed, ringing.Singled}[random.IntN(3)]
		if _, ok := m.CallAt(i%len(m.Calls), ending); ok && i%3 == 1 && random.IntN(4) > 0 {
			leads[i].Ending = ending
		}
	}
	touch, err := ringing.Composition{Methods: []ringing.Method{m}, Leads: leads}.Touch()
	if err != nil {
		t.Fatal(err)
	}
	return ringRows(touch, int(e.Stage%2), opening)
}

var faults = []struct {
	name  string
	spoil func(b *band, random *rand.Rand)
	slip  identify.Slip // that should be reported
}{
	{"none", func(*band, *rand.Rand) {}, ""},
	{"5% of rows misheard, half of them doubted", func(b *band, random *rand.Rand) {
		for range b.changes() / 20 {
			number := 1 + random.IntN(b.changes())
			b.trip(number, b.anyPlace(random))
			b.at(number).Doubtful = random.IntN(2) == 0
		}
	}, ""},
	{"clashes in 20% of rows", func(b *band, random *rand.Rand) {
		for _, i := range random.Perm(b.changes())[:b.changes()/5] {
			b.clash(i+1, b.anyPlace(random))
		}
	}, identify.Clash},
	{"a trip", func(b *band, random *rand.Rand) { b.trip(2+random.IntN(b.changes()-2), b.anyPlace(random)) }, identify.Trip},
	{"two bells swapped to the end", func(b *band, random *rand.Rand) {
		from, place := 2+random.IntN(b.changes()-12), b.anyPlace(random)
		b.swap(from, b.changes(), b.at(from).Bells.At(place), b.at(from).Bells.At(place+1))
	}, identify.Swap},
	{"eight rows of firing", func(b *band, random *rand.Rand) {
		from := 2 + random.IntN(b.changes()-12)
		b.fire(from, from+7, random)
	}, identify.Firing},
}

func (b *band) anyPlace(random *rand.Rand) ringing.Place {
	return ringing.Place(1 + random.IntN(len(b.meant[0])-2))
}

func onTowerBells(library *methods.Library) []methods.Entry {
	return slices.DeleteFunc(slices.Collect(library.All()), func(e methods.Entry) bool {
		m, err := e.Method()
		return err != nil || e.Stage < 4 || e.Stage > 12 || m.LeadHead().IsRounds()
	})
}

// With -v, this prints the rates that docs/hearing.md gives.
func TestRatesOfNaming(t *testing.T) {
	slow.Test(t)
	const trials = 100
	library := council(t)
	index := identify.NewIndex(library)
	for name, entries := range map[string][]methods.Entry{"built in": onTowerBells(methods.BuiltIn()), "any": onTowerBells(library)} {
		for _, fault := range faults {
			random := rand.New(rand.NewPCG(3, 3))
			var named, alike, wrong, told int
			for range trials {
				e := entries[random.IntN(len(entries))]
				b := trial(t, e, random)
				fault.spoil(b, random)
				a := b.identify(t, index)
				switch {
				case a.Title == e.Title:
					named++
				case a.Title != "" && slices.EqualFunc(a.Meant, b.meant, slices.Equal):
					alike++
				case a.Title != "":
					wrong++
				}
				if fault.slip == "" || slices.ContainsFunc(a.Mistakes, func(m identify.Mistake) bool { return m.Kind == fault.slip }) {
					told++
				}
			}
			t.Logf("%s, %s: of %d, %d named, %d as another with the same rows, %d wrongly; fault told in %d", name, fault.name, trials, named, alike, wrong, told)
			if named+alike < trials*93/100 || wrong > trials/100 || told < trials*85/100 {
				t.Error("that is too poor")
			}
		}
	}
}

func TestMethodsThatAreNotInTheLibraryGetNoTitle(t *testing.T) {
	slow.Test(t)
	const trials = 200
	entries, index := onTowerBells(council(t))[methods.BuiltIn().Len():], builtIn()
	for _, fault := range faults[:2] {
		random := rand.New(rand.NewPCG(4, 4))
		var spelt, alike, wrong int
		for range trials {
			e := entries[random.IntN(len(entries))]
			b := trial(t, e, random)
			fault.spoil(b, random)
			switch a := b.identify(t, index); {
			case a.Title != "" && slices.EqualFunc(a.Meant, b.meant, slices.Equal):
				alike++
			case a.Title != "":
				wrong++
			case a.Kind == identify.Unnamed && slices.EqualFunc(a.Meant, b.meant, slices.Equal):
				spelt++
			}
		}
		t.Logf("%s: of %d, %d given as notation, %d as a method with the same rows, %d wrongly named", fault.name, trials, spelt, alike, wrong)
		if spelt < trials*85/100 || wrong > trials/200 {
			t.Error("that is too poor")
		}
	}
}

func TestRealBands(t *testing.T) {
	slow.Test(t)
	index := identify.NewIndex(council(t))
	for _, contest := range []struct {
		files, title   string
		bands, changes int
	}{
		{"st-magnus-2010/team*.txt", "Cambridge Surprise Maximus", 7, 288},
		{"st-pauls-2009/team[13-9].txt", "Stedman Cinques", 8, 252},
		{"st-pauls-2009/team2.txt", "Stedman Cinques", 1, 249}, // which lost its way, and picked it up
		{"hawkear/blows.csv", "Stedman Cinques", 1, 269},
	} {
		files, _ := filepath.Glob(corpus.Path(t, "striking", contest.files))
		if len(files) != contest.bands {
			t.Errorf("%s is %d files", contest.files, len(files))
		}
		for _, file := range files {
			if a := readBand(t, file).identify(t, index); a.Title != contest.title || a.Length != contest.changes || !a.True || !a.CameRound {
				t.Errorf("%s: %d %q, true %v, round %v", file, a.Length, a.Title, a.True, a.CameRound)
			}
		}
	}
}

func readBand(t *testing.T, file string) *band {
	f, err := os.Open(file)
	if err != nil {
		t.Fatal(err)
	}
	defer f.Close()
	blows, err := striking.Read(f)
	if err != nil {
		t.Fatal(err)
	}
	report, err := striking.Score(blows)
	if err != nil {
		t.Fatal(err)
	}
	var rows []identify.Row
	for _, blow := range report.Blows {
		for len(rows) <= blow.Row {
			rows = append(rows, identify.Row{Stroke: blow.Stroke})
		}
		row := &rows[blow.Row]
		row.Bells, row.Times = append(row.Bells, blow.Bell), append(row.Times, blow.At)
	}
	rows = slices.DeleteFunc(rows, func(r identify.Row) bool { return r.Bells.Stage() != report.Stage })
	return &band{rows: rows}
}

func BenchmarkPeal(b *testing.B) {
	library := council(b)
	peal := ring(b, identify.NewIndex(library), what.Spec{What: "Cambridge Surprise Major", Calling: "5(2M 2W 3H)"})
	random := rand.New(rand.NewPCG(5, 5))
	faults[1].spoil(peal, random)
	for b.Loop() {
		peal.identify(b, identify.NewIndex(library))
	}
}
