package meet

import (
	"slices"

	"lookto/ringing"
)

// A position numbers one way of placing the back bells in a row.
type position int32

// backs is the ringing as it concerns the back bells alone. They make most of
// the music, and have so few positions that their best path can be known exactly.
type backs struct {
	taste   *taste
	stage   int
	bells   []ringing.Bell
	others  []ringing.Bell // out of order, so that no run of theirs is put down to the back bells
	placing []placing      // by position
	number  map[placing]position
	music   [2][]float32 // by stroke and position: the mean over the other bells' orders
	changes map[ringing.Change][]position
}

const mostBackBells = 5

// A placing holds the index in the row of each back bell.
type placing [mostBackBells]uint8

func newBacks(m ringing.Method, t *taste) *backs {
	b := &backs{
		taste: t, stage: int(m.Stage()), bells: backBells(m),
		number: map[placing]position{}, changes: map[ringing.Change][]position{},
	}
	for _, from := range []int{1, 2} {
		for bell := from; bell <= b.stage-len(b.bells); bell += 2 {
			b.others = append(b.others, ringing.Bell(bell))
		}
	}
	b.place(placing{}, 0)
	b.listen()
	return b
}

// backBells leaves five working bells free, which gives courses enough for a peal.
func backBells(m ringing.Method) []ringing.Bell {
	const free, mostPositions = 5, 60_000
	stage := int(m.Stage())
	count := min(mostBackBells, max(1, stage-min(1, len(m.HuntBells()))-free))
	var bells []ringing.Bell
	for positions := stage; len(bells) < count && positions <= mostPositions; positions *= stage - len(bells) {
		bells = append(bells, ringing.Bell(stage-len(bells)))
	}
	return bells
}

// placings returns how many positions the back bells of m have.
func placings(m ringing.Method) int {
	count := 1
	for i := range backBells(m) {
		count *= int(m.Stage()) - i
	}
	return count
}

// place numbers every placing that starts as the first so many bells of p do.
func (b *backs) place(p placing, placed int) {
	if placed == len(b.bells) {
		b.number[p] = position(len(b.placing))
		b.placing = append(b.placing, p)
		return
	}
	for i := range uint8(b.stage) {
		if !slices.Contains(p[:placed], i) {
			p[placed] = i
			b.place(p, placed+1)
		}
	}
}

// listen scores each position with every other bell once in each gap.
func (b *backs) listen() {
	b.music = [2][]float32{make([]float32, len(b.placing)), make([]float32, len(b.placing))}
	r := make(ringing.Row, b.stage)
	for at, p := range b.placing {
		var allowed [2]bool
		for turn := range b.others {
			b.fill(r, p, turn)
			for stroke, music := range b.music {
				music[at] += b.taste.music(r, ringing.Stroke(stroke)) / float32(len(b.others))
				allowed[stroke] = allowed[stroke] || !b.taste.problem.Avoids(r, ringing.Stroke(stroke))
			}
		}
		for stroke, music := range b.music {
			if !allowed[stroke] {
				music[at] = hopeless
			}
		}
	}
}

func (b *backs) fill(r ringing.Row, p placing, next int) {
	clear(r)
	for i, bell := range b.bells {
		r[p[i]] = bell
	}
	for i := range r {
		if r[i] == 0 {
			r[i] = b.others[next%len(b.others)]
			next++
		}
	}
}

func (b *backs) positionOf(r *row) position {
	var p placing
	for i, bell := range r[:b.stage] {
		if back := b.stage - int(bell); back < len(b.bells) {
			p[back] = uint8(i)
		}
	}
	return b.number[p]
}

// after returns where a change takes each position.
func (b *backs) after(change ringing.Change) []position {
	if to, ok := b.changes[change]; ok {
		return to
	}
	to := make([]position, len(b.placing))
	for at, p := range b.placing {
		for i := range b.bells {
			p[i] = uint8(change.PlaceAfter(ringing.Place(p[i]+1)) - 1)
		}
		to[at] = b.number[p]
	}
	b.changes[change] = to
	return to
}
