package identify

import (
	"fmt"
	"slices"

	"lookto/ringing"
)

// inferMethod works out a method from the changes that repeat, taking the row
// before first for a lead head. It needs two leads, and is false if nothing repeats.
func (r *record) inferMethod(first, end int) (ringing.Method, bool) {
	const enough = 2000 // rows; over more, the band may have slipped
	end = min(end, first+enough)
	length := r.period(first, end)
	if length == 0 {
		return ringing.Method{}, false
	}
	notation := make(ringing.Notation, length)
	for index := range notation {
		changes := r.changesEvery(length, first+index, end)
		if changes == nil {
			return ringing.Method{}, false
		}
		notation[index] = changes[0]
		// Calls may outnumber plain leads.
		if index == length-1 && len(changes) > 1 && slices.Contains(changes[0].Places(), 4) && !slices.Contains(changes[1].Places(), 4) {
			notation[index] = changes[1]
		}
	}
	return ringing.NewMethod(fmt.Sprintf("%v on %d", notation, r.stage), "", notation), true
}

// period returns the shortest length of lead at which the changes repeat about as well as at any, or zero.
func (r *record) period(first, end int) (length int) {
	const longest = 120
	best := 0.0
	for l := 2; l <= min(longest, (end-first)/2); l++ {
		same, compared := 0, 0
		for i := first + l; i < end; i++ {
			if r.isChange(i) && r.isChange(i-l) {
				compared++
				if r.swaps[i] == r.swaps[i-l] {
					same++
				}
			}
		}
		share := float64(same) / float64(max(compared, 1))
		// A multiple of the lead must do better than calls could account for.
		if length != 0 && l%length == 0 && share < best+1.05/float64(length) && length >= 2*int(r.stage) {
			continue
		}
		if 2*compared >= l && share >= 0.8 && share > best+0.02 {
			length, best = l, share
		}
	}
	return length
}

// changesEvery returns the changes that lead to every so many rows, the commonest first.
func (r *record) changesEvery(length, first, end int) (changes []ringing.Change) {
	times := map[ringing.Change]int{}
	for i := first; i < end; i += length {
		change, ok := r.changeInto(i)
		if !ok {
			continue
		}
		times[change]++
		if times[change] == 1 {
			changes = append(changes, change)
		}
	}
	slices.SortStableFunc(changes, func(a, b ringing.Change) int { return times[b] - times[a] })
	return changes
}

// costOfNotation is the cost of spelling a method out, which a palindrome halves.
func costOfNotation(m ringing.Method) cost {
	changes := len(m.Notation)
	if _, ok := axisOf(m.Notation); ok {
		changes = changes/2 + 1
	}
	return importedMethod + 6 + anyChange(m.Stage())*cost(changes)/2
}

// axisOf returns the number from which an index of a palindrome is taken to give its mirror image.
func axisOf(lead ringing.Notation) (axis int, ok bool) {
next:
	for axis := len(lead); axis < 2*len(lead); axis++ {
		for i, change := range lead {
			if change != lead[(axis-i)%len(lead)] {
				continue next
			}
		}
		return axis, true
	}
	return 0, false
}
