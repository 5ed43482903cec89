package extent

import (
	"sync"

	"lookto/ringing"
)

// wells swaps place k with its neighbour whenever that brings a fresh bell,
// which is always at odd levels, and for the first two swaps at even ones.
// Where Woodall describes it, his first "odd" should read "even".
func wells(row ringing.Row, yield func(ringing.Row) bool) { wellsScheme().walk(row, yield) }

var wellsScheme = sync.OnceValue(func() *scheme {
	return newScheme(fromBack, func(k, c int, _ []int) int {
		if k%2 == 0 && c > 2 {
			return k - c
		}
		return k - 1
	})
})
