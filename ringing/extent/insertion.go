package extent

import "lookto/ringing"

// insertion is the definition of plain changes, as Steinhaus gave it. Take the
// rows on one bell fewer, and put the tenor into each of them at every place:
// from back to front in one, and from front to back in the next.
func insertion(row ringing.Row, yield func(ringing.Row) bool) {
	n := len(row)
	if n == 1 {
		yield(row)
		return
	}
	at, direction := n-1, in
	insertion(ringing.Stage(n-1).Rounds(), func(smaller ringing.Row) bool {
		for range n {
			copy(row, smaller[:at])
			row[at] = ringing.Bell(n)
			copy(row[at+1:], smaller[at:])
			if !yield(row) {
				return false
			}
			at += direction
		}
		direction = -direction
		at += direction
		return true
	})
}
