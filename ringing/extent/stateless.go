package extent

import (
	"slices"

	"lookto/ringing"
)

// stateless remembers nothing but the row. The counters can be read from it,
// and each bell's direction from the counters of the smaller bells.
func stateless(row ringing.Row, yield func(ringing.Row) bool) {
	for yield(row) {
		var passed odometer
		passed.count(row)
		mover, direction, sum := 0, 0, 0
		for bell := 2; bell <= len(row); bell++ {
			if sum%2 == 0 && passed[bell] < bell-1 {
				mover, direction = bell, in
			} else if sum%2 == 1 && passed[bell] > 0 {
				mover, direction = bell, out
			}
			sum += passed[bell]
		}
		if mover == 0 {
			return
		}
		at := slices.Index(row, ringing.Bell(mover))
		swap(row, at, at+direction)
	}
}
