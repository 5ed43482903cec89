package extent

import (
	"slices"

	"lookto/ringing"
)

// lexperm is Fig. 1 of Woodall's paper, which counts places from the back.
// Running through the last k−1 places leaves them reversed. Turn them back,
// bring the next bell in order to place k, and run through them again.
func lexperm(row ringing.Row, yield func(ringing.Row) bool) {
	n := len(row)
	var permute func(k int) bool
	permute = func(k int) bool {
		if k == 1 {
			return yield(row)
		}
		for mp := k - 1; mp >= 1; mp-- {
			if !permute(k - 1) {
				return false
			}
			slices.Reverse(row[n-k+1:])
			swap(row, n-k, n-mp)
		}
		return permute(k - 1)
	}
	permute(n)
}
