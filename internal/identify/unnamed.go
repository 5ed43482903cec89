package identify

import (
	"fmt"
	"slices"

	"lookto/ringing"
)

// inferMethods works out methods that would give the changes that repeat. It needs two leads.
func (r *record) inferMethods(first, end int) (methods []ringing.Method) {
	const enough = 2000 // rows; over more, the band may have slipped
	end = min(end, first+enough)
	starts := []int{first}
	if first > 1 && r.orders[first-1] != r.rounds { // a first change that was misheard passes for bad rounds
		starts = append(starts, first-1)
	}
	for _, length := range r.periods(first, end) {
		for _, start := range starts {
			if m, ok := r.inferMethod(length, start, end); ok {
				methods = append(methods, m)
			}
		}
	}
	return methods
}

// inferMethod takes the row before first for a lead head. It is false if some change was never clearly heard.
func (r *record) inferMethod(length, first, end int) (ringing.Method, bool) {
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

// periods returns the shortest length of lead at which the changes repeat about as well as at any.
// Calls may have made that several leads long, so it adds any part of it at which they mostly repeat.
func (r *record) periods(first, end int) (lengths []int) {
	const longest = 120
	length, best := 0, 0.0
	for l := 2; l <= min(longest, (end-first)/2); l++ {
		share := r.repeating(l, first, end)
		// A multiple of the lead must do better than calls could account for.
		if length != 0 && l%length == 0 && share < best+1.05/float64(length) && length >= 2*int(r.stage) {
			continue
		}
		if share >= 0.8 && share > best+0.02 {
			length, best = l, share
		}
	}
	for l := 1; l <= length; l++ {
		if l == length || l >= 2*int(r.stage) && length%l == 0 && r.repeating(l, first, end) >= 0.7 {
			lengths = append(lengths, l)
		}
	}
	return lengths
}

// repeating returns the share of changes that are the same as so many rows before, or zero if few were heard.
func (r *record) repeating(length, first, end int) float64 {
	same, compared := 0, 0
	for i := first + length; i < end; i++ {
		if r.isChange(i) && r.isChange(i-length) {
			compared++
			if r.swaps[i] == r.swaps[i-length] {
				same++
			}
		}
	}
	if 2*compared < length {
		return 0
	}
	return float64(same) / float64(compared)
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
