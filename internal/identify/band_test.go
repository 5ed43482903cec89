package identify_test

import (
	"math/rand/v2"
	"os"
	"slices"
	"testing"
	"time"

	"lookto/internal/corpus"
	"lookto/internal/identify"
	"lookto/internal/what"
	"lookto/methods"
	"lookto/ringing"
)

const (
	opening, closing = 6, 4
	interval         = 200 * time.Millisecond
)

// A band holds the rows of a touch, with rounds about it, for a test to spoil.
type band struct {
	rows  []identify.Row
	meant []ringing.Row
	first int // the row of the first change
}

func builtIn() *identify.Index { return identify.NewIndex(methods.BuiltIn()) }

// wholeLibrary is kept between tests, since it is slow to read.
var wholeLibrary *methods.Library

func council(t testing.TB) *methods.Library {
	if wholeLibrary != nil {
		return wholeLibrary
	}
	f, err := os.Open(corpus.Path(t, corpus.Council))
	if err != nil {
		t.Fatal(err)
	}
	defer f.Close()
	c, err := methods.Read(f, f.Name(), 0)
	if err != nil {
		t.Fatal(err)
	}
	wholeLibrary = methods.BuiltIn().Merge(c)
	return wholeLibrary
}

func ring(t testing.TB, shelf what.Shelf, spec what.Spec) *band {
	t.Helper()
	piece, err := what.Resolve(t.Context(), spec, shelf)
	if err != nil {
		t.Fatal(err)
	}
	return ringRows(piece.Rows(), piece.Covers, opening+int(piece.GoAt))
}

func ringRows(s ringing.Sequence, covers, rounds int) *band {
	all := (s.Stage() + ringing.Stage(covers)).Rounds()
	b := &band{first: rounds}
	for range rounds - 1 {
		b.add(all)
	}
	for row := range ringing.Rows(s) {
		b.add(slices.Concat(row, all[len(row):]))
	}
	for range closing {
		b.add(all)
	}
	return b
}

func (b *band) add(row ringing.Row) {
	times := make([]time.Duration, len(row))
	for i := range times {
		times[i] = time.Duration(len(b.rows)*len(row)+i) * interval
	}
	b.meant = append(b.meant, slices.Clone(row))
	b.rows = append(b.rows, identify.Row{Bells: slices.Clone(row), Stroke: ringing.Stroke(len(b.rows) % 2), Times: times})
}

// at returns a row by the number that ringers give it.
func (b *band) at(number int) *identify.Row { return &b.rows[b.first+number-1] }

func (b *band) changes() int { return len(b.rows) - b.first - closing }

// trip puts the bells in a place and the next in the wrong order.
func (b *band) trip(number int, place ringing.Place) {
	row := b.at(number).Bells
	row[place-1], row[place] = row[place], row[place-1]
}

func (b *band) clash(number int, place ringing.Place) {
	b.trip(number, place)
	times := b.at(number).Times
	times[place-1], times[place] = times[place-1]+interval*9/20, times[place]-interval*9/20
}

// swap has two bells ring each other's work in some rows.
func (b *band) swap(from, to int, one, other ringing.Bell) {
	for number := from; number <= to; number++ {
		row := b.at(number).Bells
		i, j := slices.Index(row, one), slices.Index(row, other)
		row[i], row[j] = other, one
	}
}

func (b *band) fire(from, to int, random *rand.Rand) {
	for number := from; number <= to; number++ {
		row := b.at(number).Bells
		random.Shuffle(len(row), func(i, j int) { row[i], row[j] = row[j], row[i] })
	}
}

func (b *band) identify(t testing.TB, index *identify.Index) identify.Account {
	t.Helper()
	account, err := index.Identify(t.Context(), b.rows)
	if err != nil {
		t.Fatal(err)
	}
	return account
}
