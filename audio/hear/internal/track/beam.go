package track

import (
	"cmp"
	"maps"
	"slices"
)

// An order is the bell in each place of a row, in four bits each.
type order uint64

func (o order) at(place int) int { return int(o >> (4 * place) & 15) }

func (o order) with(place, bell int) order {
	return o&^(15<<(4*place)) | order(bell)<<(4*place)
}

// jump is the cost of a row in which some bell moves more than one place.
// No method has one, but real bands go wrong.
const jump = 11

const beamWidth = 64

// A beam holds the likeliest chains of rows so far.
type beam struct {
	rows    [][]link // the ends of the chains after each row, the likeliest first
	offered map[order]link
}

// A link is the last row of a chain.
type link struct {
	order      order
	likelihood float32 // as a log, less that of the best chain
	before     int32
}

func newBeam(bells []int) *beam {
	var first order
	for place, bell := range bells {
		first = first.with(place, bell)
	}
	return &beam{rows: [][]link{{{order: first}}}, offered: map[order]link{}}
}

func (b *beam) ends() []link { return b.rows[len(b.rows)-1] }

func (b *beam) best() order { return b.ends()[0].order }

// step adds a row to the chains.
func (b *beam) step(f *fits) {
	clear(b.offered)
	anyOrder, likelihood := f.bestOrder()
	b.offered[anyOrder] = link{order: anyOrder, likelihood: likelihood - jump}
	// A chain that is a jump behind the best could as well be reached by one.
	floor := max(likelihood-jump, f.bestChange(b.best())[0]) - jump
	for i, end := range b.ends() {
		rest := f.bestChange(end.order)
		b.offer(f, &rest, link{end.order, end.likelihood, int32(i)}, 0, floor)
	}
	ends := slices.SortedFunc(maps.Values(b.offered), func(a, b link) int {
		return cmp.Or(cmp.Compare(b.likelihood, a.likelihood), cmp.Compare(a.order, b.order))
	})
	ends = slices.Clone(ends[:min(len(ends), beamWidth)])
	for i := len(ends) - 1; i >= 0; i-- {
		ends[i].likelihood -= ends[0].likelihood
	}
	b.rows = append(b.rows, ends)
}

// offer tries each change in the places from some place on, if it could reach the floor.
func (b *beam) offer(f *fits, rest *[MostBells + 1]float32, l link, place int, floor float32) {
	switch {
	case l.likelihood+rest[place] < floor:
	case place == f.bells:
		if other, found := b.offered[l.order]; !found || l.likelihood > other.likelihood {
			b.offered[l.order] = l
		}
	default:
		bell := l.order.at(place)
		b.offer(f, rest, link{l.order, l.likelihood + f.of[bell][place], l.before}, place+1, floor)
		if place+1 < f.bells {
			next := l.order.at(place + 1)
			crossed := l.order.with(place, next).with(place+1, bell)
			b.offer(f, rest, link{crossed, l.likelihood + f.of[next][place] + f.of[bell][place+1], l.before}, place+2, floor)
		}
	}
}

// history returns the rows of the likeliest chain.
func (b *beam) history() []order {
	orders, end := make([]order, len(b.rows)-1), int32(0)
	for i := len(orders) - 1; i >= 0; i-- {
		orders[i], end = b.rows[i+1][end].order, b.rows[i+1][end].before
	}
	return orders
}

// bestChange returns, for each place, the most that it and those after can fit by one change from an order.
func (f *fits) bestChange(from order) (rest [MostBells + 1]float32) {
	for place := f.bells - 1; place >= 0; place-- {
		bell := from.at(place)
		rest[place] = f.of[bell][place] + rest[place+1]
		if place+1 < f.bells {
			rest[place] = max(rest[place], f.of[from.at(place+1)][place]+f.of[bell][place+1]+rest[place+2])
		}
	}
	return rest
}
