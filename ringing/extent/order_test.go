package extent

import (
	"bytes"
	"iter"
	"math/big"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"lookto/ringing"
)

func texts(rows iter.Seq[ringing.Row]) []string {
	var all []string
	for row := range rows {
		all = append(all, row.String())
	}
	return all
}

// from returns up to limit rows of s, starting at row i.
func from(s ringing.Sequence, i *big.Int, limit int) []string {
	var rows []string
	for row := range s.From(i) {
		if rows = append(rows, row.String()); len(rows) == limit {
			break
		}
	}
	return rows
}

func TestOrdersOnFour(t *testing.T) {
	for order, want := range map[Order]string{
		PlainChanges:  "1234 1243 1423 4123 4132 1432 1342 1324 3124 3142 3412 4312 4321 3421 3241 3214 2314 2341 2431 4231 4213 2413 2143 2134 1234",
		Lexicographic: "1234 1243 1324 1342 1423 1432 2134 2143 2314 2341 2413 2431 3124 3142 3214 3241 3412 3421 4123 4132 4213 4231 4312 4321",
		Woodall:       "1234 1243 1342 1324 1423 1432 4132 4123 4321 4312 4213 4231 3241 3214 3412 3421 3124 3142 2143 2134 2431 2413 2314 2341",
		Wells:         "1234 1243 1423 1432 1342 1324 3124 3142 3412 3421 3241 3214 2314 2341 2431 2413 2143 2134 4132 4123 4213 4231 4321 4312",
		WoodallTable:  "1234 1243 1342 1324 1423 1432 2431 2413 2314 2341 2143 2134 3124 3142 3241 3214 3412 3421 4321 4312 4213 4231 4132 4123",
		Heap:          "1234 2134 3124 1324 2314 3214 4213 2413 1423 4123 2143 1243 1342 3142 4132 1432 3412 4312 4321 3421 2431 4231 3241 2341",
	} {
		if got := strings.Join(from(order.On(4), new(big.Int), 99), " "); got != want {
			t.Errorf("%s:\n got %s\nwant %s", order, got, want)
		}
	}
}

func TestEveryWayGivesEveryRowOnce(t *testing.T) {
	for _, order := range Orders() {
		for stage := ringing.MinStage; stage <= 8; stage++ {
			size := int(Size(stage).Int64())
			want := from(order.On(stage), new(big.Int), size)
			if distinct := len(slices.Compact(slices.Sorted(slices.Values(want)))); distinct != size {
				t.Errorf("%s on %d has %d different rows", order, stage, distinct)
			}
			for _, algorithm := range order.Algorithms() {
				if !slices.Equal(texts(algorithm.Rows(stage)), want) {
					t.Errorf("%s on %d differs from %s", algorithm, stage, order)
				}
			}
			for i, text := range want {
				row, _ := order.Row(stage, big.NewInt(int64(i)))
				if row.String() != text || order.Index(row).Int64() != int64(i) {
					t.Fatalf("%s on %d: row %d is %v with index %v, want %s", order, stage, i, row, order.Index(row), text)
				}
			}
		}
	}
}

func TestAlgorithmsAgreeAndStopOnEveryStage(t *testing.T) {
	for _, order := range Orders() {
		for stage := ringing.Stage(9); stage <= ringing.MaxStage; stage++ {
			want := from(order.On(stage), new(big.Int), 1500+int(stage))
			for _, algorithm := range order.Algorithms() {
				i := 0
				for row := range algorithm.Rows(stage) {
					if row.String() != want[i] {
						t.Fatalf("%s on %d: row %d is %v, want %s", algorithm, stage, i, row, want[i])
					}
					if i++; i == len(want) {
						break
					}
				}
			}
		}
	}
}

// somewhere returns an index that is often just before a long carry.
func somewhere(random *rand.Rand, stage ringing.Stage) *big.Int {
	i := new(big.Int).SetUint64(random.Uint64())
	i.Lsh(i, 32).Add(i, big.NewInt(int64(random.Uint32())))
	levels := ringing.Stage(1 + random.IntN(int(stage)))
	unit := [...]*big.Int{big.NewInt(1), Size(levels), new(big.Int).Quo(Size(stage), Size(levels))}[random.IntN(3)]
	return i.Mul(i, unit).Sub(i, big.NewInt(1)).Mod(i, Size(stage))
}

func TestSteppingAgreesWithSeeking(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for _, order := range Orders() {
		for range 300 {
			stage := ringing.Stage(2 + random.IntN(23))
			i := somewhere(random, stage)
			row, _ := order.Row(stage, i)
			if order.Index(row).Cmp(i) != 0 {
				t.Fatalf("%s: row %v is %v, whose index is %v", order, i, row, order.Index(row))
			}
			want, ok := order.Row(stage, new(big.Int).Add(i, big.NewInt(1)))
			if !ok {
				continue
			}
			if got := from(order.On(stage), i, 2); !slices.Equal(got, []string{row.String(), want.String()}) {
				t.Fatalf("%s from %v gives %v, want %v then %v", order, i, got, row, want)
			}
			if step(order, row, i); !slices.Equal(row, want) {
				t.Fatalf("%s steps from row %v to %v, want %v", order, i, row, want)
			}
		}
	}
}

// step makes the one change that follows row i, without seeking.
func step(order Order, row ringing.Row, i *big.Int) {
	if order == PlainChanges {
		p := plainChangesAt(row.Stage(), i)
		p.row = row
		p.step()
	} else if s, ok := order.nesting().(*scheme); ok {
		at := odometerAt(row.Stage(), i)
		k := at.turn(2, row.Stage())
		swap(row, s.end.index(k, len(row)), s.end.index(s.partner[k][at[k]], len(row)))
	} else {
		Next(row)
	}
}

func TestNothingLiesOutsideAnOrder(t *testing.T) {
	for _, order := range Orders() {
		for _, i := range []int64{-1, 25} {
			if row, ok := order.Row(4, big.NewInt(i)); ok || from(order.On(4), big.NewInt(i), 1) != nil {
				t.Errorf("%s has a row %d: %v", order, i, row)
			}
		}
	}
}

func TestTextSpellsTheSequence(t *testing.T) {
	for _, order := range Orders() {
		for stage := ringing.MinStage; stage <= ringing.MaxStage; stage++ {
			i := new(big.Int).Sub(Size(stage), big.NewInt(7001))
			if i.Sign() < 0 {
				i.SetInt64(1)
			}
			var got bytes.Buffer
			for block := range order.Text(stage, i) {
				got.Write(block)
			}
			if got.String() != strings.Join(from(order.On(stage), i, -1), "\n")+"\n" {
				t.Errorf("%s on %d is spelt wrongly", order, stage)
			}
		}
	}
}

func TestShuffleAgreesWithItsFallback(t *testing.T) {
	random := rand.NewChaCha8([32]byte{})
	var source [vector]byte
	pattern, got, want := make([]byte, 9*vector), make([]byte, 10*vector), make([]byte, 10*vector)
	random.Read(source[:])
	random.Read(pattern)
	for i := range pattern {
		pattern[i] %= vector
	}
	shuffle(got, pattern, &source)
	shufflePortably(want, pattern, &source)
	if !bytes.Equal(got, want) {
		t.Errorf("got %x, want %x", got, want)
	}
}

func TestWalkingAllocatesNothingForEachRow(t *testing.T) {
	for _, entry := range catalogue() {
		allocations := testing.AllocsPerRun(1, func() {
			for range entry.name.Rows(9) {
			}
			for range ringing.Rows(entry.order.On(9)) {
			}
		})
		if allocations > 200 {
			t.Errorf("%s makes %v allocations in 362,880 rows", entry.name, allocations)
		}
	}
}
