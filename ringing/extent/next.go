package extent

import (
	"cmp"
	"slices"

	"lookto/ringing"
)

// Next rearranges s into the permutation that follows it in dictionary order.
// Elements may repeat. If s is the last, Next leaves it alone and returns false.
func Next[S ~[]E, E cmp.Ordered](s S) bool { return advance(s, true) }

// Previous undoes [Next]. If s is the first, it leaves it alone and returns false.
func Previous[S ~[]E, E cmp.Ordered](s S) bool { return advance(s, false) }

// advance is Dijkstra's next permutation. The longest falling tail can rise no
// further, so raise the element before it by as little as the tail allows, and
// turn the tail to start again. To go back is the same with the order reversed.
func advance[E cmp.Ordered](s []E, forwards bool) bool {
	before := func(i, j int) bool {
		if forwards {
			return cmp.Less(s[i], s[j])
		}
		return cmp.Less(s[j], s[i])
	}
	i := len(s) - 2
	for i >= 0 && !before(i, i+1) {
		i--
	}
	if i < 0 {
		return false
	}
	j := len(s) - 1
	for !before(i, j) {
		j--
	}
	s[i], s[j] = s[j], s[i]
	slices.Reverse(s[i+1:])
	return true
}

func next(row ringing.Row, yield func(ringing.Row) bool) {
	for yield(row) && Next(row) {
	}
}
