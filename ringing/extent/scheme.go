package extent

import (
	"slices"

	"lookto/ringing"
)

// A scheme is an order of one swap a row. Level k runs level k−1 through k
// times, and between runs swaps place k with a partner that brings a fresh bell
// there. The schemes differ only in those partners, and in the end of the row
// that places are counted from.
type scheme struct {
	end     end
	partner [ringing.MaxStage + 1][]int // for level k, of each swap c from 1 to k−1
	whole   [ringing.MaxStage + 1][]int // for level k, where the bell that ends in each place began
}

type end bool

const fromFront, fromBack end = false, true

// index returns where place k is in a row of n.
func (e end) index(k, n int) int {
	if e == fromBack {
		return n - k
	}
	return k - 1
}

// newScheme works out what each whole level does to the row, so that seeking
// can step over it. The rule is also told where each place's bell began the level.
func newScheme(end end, rule func(k, c int, began []int) int) *scheme {
	s := &scheme{end: end}
	s.whole[1] = []int{0, 1}
	for k := 2; k <= int(ringing.MaxStage); k++ {
		began := make([]int, k+1)
		for place := range began {
			began[place] = place
		}
		s.partner[k] = make([]int, k)
		for c := 1; c < k; c++ {
			s.stepOver(k-1, began)
			partner := rule(k, c, began)
			s.partner[k][c], began[k], began[partner] = partner, began[partner], began[k]
		}
		s.stepOver(k-1, began)
		s.whole[k] = began
	}
	return s
}

// stepOver does to bells, which is indexed by place, all that level k would.
func (s *scheme) stepOver(k int, bells []int) {
	var was perBell
	copy(was[:], bells)
	for place, from := range s.whole[k] {
		bells[place] = was[from]
	}
}

func (s *scheme) walk(row ringing.Row, yield func(ringing.Row) bool) {
	var swaps odometer
	for n := len(row); yield(row); {
		k := swaps.turn(2, row.Stage())
		if k == 0 {
			return
		}
		swap(row, s.end.index(k, n), s.end.index(s.partner[k][swaps[k]], n))
	}
}

// descend goes down through the levels, making swaps at each until enough says
// that there have been enough. It returns the bells by place.
func (s *scheme) descend(n int, enough func(k, c, bell int) bool) (bells perBell) {
	for k := 1; k <= n; k++ {
		bells[k] = s.end.index(k, n) + 1
	}
	for k := n; k >= 2; k-- {
		for c := 0; !enough(k, c, bells[k]); c++ {
			s.stepOver(k-1, bells[:k])
			partner := s.partner[k][c+1]
			bells[k], bells[partner] = bells[partner], bells[k]
		}
	}
	return bells
}

func (s *scheme) arrange(row ringing.Row, at *odometer) {
	bells := s.descend(len(row), func(k, c, _ int) bool { return c == at[k] })
	for k := 1; k <= len(row); k++ {
		row[s.end.index(k, len(row))] = ringing.Bell(bells[k])
	}
}

func (s *scheme) read(row ringing.Row) *odometer {
	at := new(odometer)
	s.descend(len(row), func(k, c, bell int) bool {
		at[k] = c
		return slices.Index(row, ringing.Bell(bell)) == s.end.index(k, len(row))
	})
	return at
}
