package extent

import "lookto/ringing"

// unrolled is the "further improvement" that Woodall suggests. The five changes
// of the back three bells are always the same, so write them out, and keep the
// books only once in six rows.
func unrolled(row ringing.Row, yield func(ringing.Row) bool) {
	n := len(row)
	if n < 3 {
		iterative(row, yield)
		return
	}
	back, above := (*[3]ringing.Bell)(row[n-3:]), newLevels(3)
	ring := func(a, b, c ringing.Bell) bool {
		back[0], back[1], back[2] = a, b, c
		return yield(row)
	}
	for {
		a, b, c := back[0], back[1], back[2]
		if !(yield(row) && ring(a, c, b) && ring(b, c, a) && ring(b, a, c) && ring(c, a, b) && ring(c, b, a)) {
			return
		}
		p, partner := above.next()
		if p > n {
			return
		}
		swap(row, n-p, n-partner)
	}
}
