package extent

import (
	"sync"

	"lookto/ringing"
)

// heap is B. R. Heap's algorithm, which counts places from the front. Odd
// levels always swap with the lead, and even ones with each place in turn.
func heap(row ringing.Row, yield func(ringing.Row) bool) { heapScheme().walk(row, yield) }

var heapScheme = sync.OnceValue(func() *scheme {
	return newScheme(fromFront, func(k, c int, _ []int) int {
		if k%2 == 1 {
			return 1
		}
		return c
	})
})
