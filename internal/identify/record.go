package identify

import (
	"math"
	"math/bits"
	"slices"
	"time"

	"lookto/ringing"
)

// An order is a row as a value, which can be compared and copied.
type order [ringing.MaxStage]ringing.Bell

func orderOf(row ringing.Row) (o order) {
	copy(o[:], row)
	return o
}

// pairs has bit i set if the bells at indexes i and i+1 change over. It is all
// that is compared of a change, so that a fault at the back leaves the front to match.
type pairs uint32

func pairsBetween(before, after ringing.Row) (p pairs) {
	for i := range len(before) - 1 {
		if before[i] == after[i+1] && before[i+1] == after[i] {
			p |= 1 << i
		}
	}
	return p
}

func pairsOf(change ringing.Change, stage ringing.Stage) (p pairs) {
	for place := ringing.Place(1); place < ringing.Place(stage); place++ {
		if change.PlaceAfter(place) == place+1 && change.PlaceAfter(place+1) == place {
			p |= 1 << (place - 1)
		}
	}
	return p
}

// A record is the rows that were heard, with what every reading of them needs.
type record struct {
	rows      []Row
	bells     ringing.Stage // covers included
	stage     ringing.Stage // those that change
	rounds    order
	anyChange cost // of its stage
	orders    []order
	swaps     []pairs // that led to each row
	adjoins   []bool  // whether each row is one change from the last
}

func newRecord(rows []Row) *record {
	r := &record{rows: rows, bells: rows[0].Bells.Stage(), swaps: make([]pairs, len(rows)), adjoins: make([]bool, len(rows))}
	r.stage, r.rounds = r.bells-ringing.Stage(coversIn(rows)), orderOf(r.bells.Rounds())
	r.anyChange = anyChange(r.stage)
	for i, row := range rows {
		r.orders = append(r.orders, orderOf(row.Bells))
		if i > 0 {
			r.swaps[i], r.adjoins[i] = pairsBetween(rows[i-1].Bells, row.Bells), rows[i-1].Bells.Adjoins(row.Bells)
		}
	}
	return r
}

// coversIn counts the bells that stay at home behind, in most rows that are well away from rounds.
func coversIn(rows []Row) (covers int) {
	bells := rows[0].Bells.Stage()
	away := slices.DeleteFunc(slices.Clone(rows), func(r Row) bool { return len(misplaced(r.Bells, bells.Rounds())) < 3 })
	for bell := bells.Tenor(); bell > 3; bell-- {
		home := 0
		for _, row := range away {
			if row.Bells.At(ringing.Place(bell)) == bell {
				home++
			}
		}
		if 3*home <= 2*len(away) {
			break
		}
		covers++
	}
	return covers
}

// misplaced returns the bells that are not where they should be, lightest first.
func misplaced(heard, meant ringing.Row) (bells []ringing.Bell) {
	for i, bell := range heard {
		if bell != meant[i] {
			bells = append(bells, bell)
		}
	}
	slices.Sort(bells)
	return bells
}

func (r *record) row(o order) ringing.Row { return o[:r.bells:r.bells] }

// isSure reports whether the change into row i was clearly heard.
func (r *record) isSure(i int) bool { return i > 0 && !r.rows[i].Doubtful && !r.rows[i-1].Doubtful }

// isChange reports whether row i was clearly heard to come by a change that a method might have.
func (r *record) isChange(i int) bool { return r.isSure(i) && r.adjoins[i] && r.swaps[i] != 0 }

// changeInto returns the change that led to row i, if one was clearly heard and the covers kept out of it.
func (r *record) changeInto(i int) (ringing.Change, bool) {
	if !r.isChange(i) {
		return ringing.Change{}, false
	}
	return r.changeBetween(r.rows[i-1].Bells, r.rows[i].Bells)
}

func (r *record) changeBetween(before, after ringing.Row) (ringing.Change, bool) {
	before, after = before[:r.stage], after[:r.stage]
	if slices.Max(before) != r.stage.Tenor() || slices.Max(after) != r.stage.Tenor() || !before.Adjoins(after) || slices.Equal(before, after) {
		return ringing.Change{}, false
	}
	return before.ChangeTo(after), true
}

// unclashed returns row i as it was heard, or as it was meant if only clashes part them.
func (r *record) unclashed(i int, meant order) ringing.Row {
	if r.isInPlace(i, meant) {
		return r.row(meant)
	}
	return r.rows[i].Bells
}

// inversions counts the pairs of bells in row i that struck in the wrong order.
// Those that were under half a blow apart are clashes, and the rest are crossed.
func (r *record) inversions(i int, meant order) (clashes, crossed int) {
	var due [ringing.MaxStage + 1]int
	for place, bell := range r.row(meant) {
		due[bell] = place
	}
	row := r.rows[i]
	near := r.halfBlow(i)
	for second, bell := range row.Bells {
		for first, earlier := range row.Bells[:second] {
			switch {
			case due[earlier] < due[bell]:
			case near > 0 && row.Times[second]-row.Times[first] < near:
				clashes++
			default:
				crossed++
			}
		}
	}
	return clashes, crossed
}

// halfBlow returns half the time between the blows of row i, or zero if that is not known.
func (r *record) halfBlow(i int) time.Duration {
	times := r.rows[i].Times
	if times == nil {
		return 0
	}
	return (times[r.bells-1] - times[0]) / time.Duration(r.bells-1) / 2
}

// blurred returns the pairs that tell nothing in a change to or from row i, since bells clashed there.
func (r *record) blurred(i int) (p pairs) {
	times, near := r.rows[i].Times, r.halfBlow(i)
	for first := range len(times) - 1 {
		if times[first+1]-times[first] < near {
			p |= 0b111 << first >> 1
		}
	}
	return p
}

// isInPlace reports whether row i was as meant, but for any clashes.
func (r *record) isInPlace(i int, meant order) bool {
	if r.orders[i] == meant {
		return true
	}
	_, crossed := r.inversions(i, meant)
	return crossed == 0
}

// isCrossed reports whether row i was clearly heard to have a bell in the wrong place.
func (r *record) isCrossed(i int, meant order) bool {
	return !r.rows[i].Doubtful && !r.isInPlace(i, meant)
}

// A bellSet has a bit for each bell in it.
type bellSet uint32

// strays returns the bells without any one of which row i, which is wrong, would be right.
func (r *record) strays(i int, meant order) (bells bellSet) {
	heard, first, last := r.rows[i].Bells, 0, int(r.bells)-1
	for first < last && heard[first] == meant[first] {
		first++
	}
	for first < last && heard[last] == meant[last] {
		last--
	}
	if slices.Equal(heard[first+1:last+1], meant[first:last]) {
		bells |= 1 << heard[first]
	}
	if slices.Equal(heard[first:last], meant[first+1:last+1]) {
		bells |= 1 << heard[last]
	}
	return bells
}

// anyChange is the cost of saying which change came next, with no method to go by.
func anyChange(stage ringing.Stage) cost {
	// The changes on n bells number about φⁿ⁺¹ ÷ √5.
	return cost(float64(stage+1)*math.Log(math.Phi) - math.Log(5)/2)
}

func (p pairs) count() int { return bits.OnesCount32(uint32(p)) }

// swapsOnePairAtATime reports whether most of some rows came by just one pair changing over.
func (r *record) swapsOnePairAtATime(first, end int) bool {
	single := 0
	for _, p := range r.swaps[first:end] {
		if p.count() == 1 {
			single++
		}
	}
	return 2*single > end-first
}
