package meet

import (
	"math/big"
	"math/bits"

	"lookto/ringing"
	"lookto/ringing/compose/internal/wish"
)

// A reach holds, as bits, the places that each bell could be in at one
// boundary, and the parities that the row could have.
type reach struct {
	places   [ringing.MaxStage]uint32
	parities uint8
}

const bothParities = 0b11

func reachOf(r ringing.Row) (only reach) {
	for i, bell := range r {
		only.places[bell-1] = 1 << i
	}
	only.parities = 0b01
	if r.Parity() == ringing.Odd {
		only.parities = 0b10
	}
	return only
}

func (r reach) after(st *step) (next reach) {
	for _, m := range st.moves {
		for bell, places := range r.places[:len(m.end)] {
			for ; places != 0; places &= places - 1 {
				next.places[bell] |= 1 << (m.undo[bits.TrailingZeros32(places)] - 1)
			}
		}
		if m.end.Parity() == ringing.Odd && r.parities != bothParities {
			next.parities |= r.parities ^ bothParities
		} else {
			next.parities |= r.parities
		}
	}
	return next
}

func (r reach) holds(candidate ringing.Row) bool {
	only := reachOf(candidate)
	for bell := range candidate {
		if r.places[bell]&only.places[bell] == 0 {
			return false
		}
	}
	return r.parities&only.parities != 0
}

// An obstacle is why no calling of a frame is a true touch.
type obstacle int

const (
	noObstacle  obstacle = iota
	outOfPlace           // some bell, as a rule a hunt bell, cannot be home by then
	outOfCourse          // the row must have the wrong parity
	falseEnds            // each way into the last row repeats a row from the start
	partedEnds           // the same, or else it parts bells that are wished together
)

// obstacle looks for a quick proof that f has no true touch.
func (f *frame) obstacle() obstacle {
	last := f.reaches[len(f.steps)]
	if !last.holds(f.first) {
		last.parities = bothParities
		if last.holds(f.first) {
			return outOfCourse
		}
		return outOfPlace
	}
	if !fitsIn(f.length, f.first.Stage()) { // so rows may come twice
		if f.first.Stage() <= mostNumbered && f.hasUnevenEnds() {
			return falseEnds
		}
		return noObstacle
	}
	if _, ok := f.opening(wish.Keeper{}); !ok {
		return falseEnds
	}
	if _, ok := f.opening(f.keeper); !ok {
		return partedEnds
	}
	return noObstacle
}

// fitsIn reports whether an extent has at least so many rows.
func fitsIn(rows int, stage ringing.Stage) bool {
	return stage.Extent().Cmp(big.NewInt(int64(rows))) >= 0
}

// follow returns the reach at each boundary.
func (f *frame) follow() []reach {
	type leaving struct {
		reach
		*step
	}
	known := map[leaving]reach{} // a long touch soon repeats itself
	reaches := []reach{reachOf(f.first)}
	for i, st := range f.steps {
		from := leaving{reaches[i], st}
		next, ok := known[from]
		if !ok {
			next = from.after(st)
			known[from] = next
		}
		reaches = append(reaches, next)
	}
	return reaches
}
