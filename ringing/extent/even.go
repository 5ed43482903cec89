package extent

import "lookto/ringing"

// even is Shimon Even's speed-up. Each bell carries a direction, and loses it
// on coming up against the end of the row or a larger bell. Move the largest
// bell that has a direction, then aim all the larger ones at it.
func even(row ringing.Row, yield func(ringing.Row) bool) {
	var direction perBell
	for _, bell := range row[1:] {
		direction[bell] = in
	}
	for yield(row) {
		from := -1
		for at, bell := range row {
			if direction[bell] != 0 && (from < 0 || bell > row[from]) {
				from = at
			}
		}
		if from < 0 {
			return
		}
		mover := row[from]
		to := from + direction[mover]
		swap(row, from, to)
		if !passes(row, to, direction[mover]) {
			direction[mover] = 0
		}
		for at, bell := range row {
			if bell > mover && at < to {
				direction[bell] = out
			} else if bell > mover {
				direction[bell] = in
			}
		}
	}
}
