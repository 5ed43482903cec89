package extent

import (
	"sync"

	"lookto/ringing"
)

// permall is Fig. 3 of Woodall's paper: lexperm without the reversal. The last
// k−1 places are left in a known disorder, so one swap still brings a fresh
// bell to place k.
func permall(row ringing.Row, yield func(ringing.Row) bool) {
	n := len(row)
	var permute func(k int) bool
	permute = func(k int) bool {
		if k == 1 {
			return yield(row)
		}
		for c := 1; c < k; c++ {
			if !permute(k - 1) {
				return false
			}
			swap(row, n-k, n-woodallPartner(k, c))
		}
		return permute(k - 1)
	}
	permute(n)
}

func woodallPartner(k, c int) int {
	if k%2 == 1 {
		return 1
	}
	return k - c
}

var woodallScheme = sync.OnceValue(func() *scheme {
	return newScheme(fromBack, func(k, c int, _ []int) int { return woodallPartner(k, c) })
})
