package ringing

import (
	"math/bits"

	"lookto/internal/parallel"
)

// A tally finds which rows come more than once. One table of millions of rows
// would miss the processor's cache at every step, so the rows are first dealt
// into heaps by their hash, and each heap is then counted by itself.
type tally struct {
	heaps [][]entry
}

type entry struct {
	key   rowKey
	index uint32
}

// A rowKey stands for a row, in three words to pack closely. It is the bells
// themselves if they fit, and otherwise the row's index in dictionary order.
type rowKey [3]uint32

// newTally returns one for a share of so many changes.
func newTally(changes, shares int) *tally {
	const heapRows = 1 << 13
	t := &tally{make([][]entry, changes/heapRows+1)}
	for i := range t.heaps {
		t.heaps[i] = make([]entry, 0, changes/shares/len(t.heaps)*11/10)
	}
	return t
}

func keyOf(row Row) rowKey {
	var front, back uint64
	if len(row) <= 16 {
		for _, bell := range row {
			back = back<<4 | uint64(bell-Treble)
		}
		return rowKey{0, uint32(back >> 32), uint32(back)}
	}
	unused := ^uint32(1)
	for i, bell := range row {
		digit, base := uint64(bits.OnesCount32(unused&(1<<bell-1))), uint64(len(row)-i)
		unused &^= 1 << bell
		if base > 12 {
			front = front*base + digit
		} else {
			back = back*base + digit
		}
	}
	return rowKey{uint32(front >> 32), uint32(front), uint32(back)}
}

func (k rowKey) hash() uint64 {
	const golden = 0x9e3779b97f4a7c15
	high, low := bits.Mul64((uint64(k[1])<<32|uint64(k[2]))^uint64(k[0])*golden, golden)
	return (high ^ low) * golden
}

func (t *tally) add(row Row, index int) {
	key := keyOf(row)
	heap, _ := bits.Mul64(key.hash(), uint64(len(t.heaps)))
	t.heaps[heap] = append(t.heaps[heap], entry{key, uint32(index)})
}

// A record says when a row first comes, and how often.
type record struct {
	entry
	times uint32
}

// records are those of one heap. They are in a table of our own, since a map is slower.
type records struct {
	all   []record
	slots []uint32 // each is an index in all, plus one; their number is a power of two
}

// of returns the record of e's row, which is new if it has not come before.
func (r *records) of(e entry) *record {
	if 2*len(r.all) >= len(r.slots) {
		r.slots = make([]uint32, max(64, 4*len(r.slots)))
		for i, old := range r.all {
			*r.slot(old.key) = uint32(i + 1)
		}
	}
	at := r.slot(e.key)
	if *at == 0 {
		r.all = append(r.all, record{entry: e})
		*at = uint32(len(r.all))
	}
	return &r.all[*at-1]
}

// slot returns the slot that has key, or the empty one in which it belongs.
func (r *records) slot(key rowKey) *uint32 {
	for i := key.hash() >> 16; ; i++ {
		at := &r.slots[i&uint64(len(r.slots)-1)]
		if *at == 0 || r.all[*at-1].key == key {
			return at
		}
	}
}

// count returns how many different rows some tallies have, how many times the rarest comes, and the
// indexes of the first to come more than allowed times, if any does. The tallies are in order of row.
func count(tallies []*tally, allowed int) (distinct, fewest int, repeat *Repeat) {
	totals, heaps := make([]total, len(tallies)), len(tallies[0].heaps)
	parallel.Each(len(totals), func(i int) {
		totals[i] = totalOf(tallies, heaps*i/len(totals), heaps*(i+1)/len(totals), allowed)
	})
	fewest = MaxRows
	for _, t := range totals {
		distinct, fewest = distinct+t.distinct, min(fewest, t.fewest)
		if t.repeat != nil && (repeat == nil || t.repeat.Last < repeat.Last) {
			repeat = t.repeat
		}
	}
	return distinct, fewest, repeat
}

// A total is the count of some heaps.
type total struct {
	distinct, fewest int
	repeat           *Repeat
}

func totalOf(tallies []*tally, from, to, allowed int) total {
	var records records
	sum := total{fewest: MaxRows}
	for heap := from; heap < to; heap++ {
		clear(records.slots)
		records.all = records.all[:0]
		for _, t := range tallies {
			for _, e := range t.heaps[heap] {
				r := records.of(e)
				r.times++
				if int(r.times) > allowed && (sum.repeat == nil || int(e.index) < sum.repeat.Last) {
					sum.repeat = &Repeat{First: int(r.index), Last: int(e.index)}
				}
			}
		}
		sum.distinct += len(records.all)
		for _, r := range records.all {
			sum.fewest = min(sum.fewest, int(r.times))
		}
	}
	return sum
}
