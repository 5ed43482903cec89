package extent

import "lookto/ringing"

// mobile is the rule as it is usually taught. Every bell faces one way, and is
// mobile if it faces a smaller bell. Move the largest mobile bell, then turn
// all the larger ones about.
func mobile(row ringing.Row, yield func(ringing.Row) bool) {
	var place, facing perBell
	for at, bell := range row {
		place[bell], facing[bell] = at, in
	}
	for yield(row) {
		bell := len(row)
		for ; !passes(row, place[bell], facing[bell]); bell-- {
			if bell == 1 {
				return
			}
			facing[bell] = -facing[bell]
		}
		from, to := place[bell], place[bell]+facing[bell]
		place[bell], place[row[to]] = to, from
		swap(row, from, to)
	}
}
