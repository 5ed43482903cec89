package extent

import "lookto/ringing"

// dijkstra is EWD553. A row is known by its counters, and to swap two
// neighbours is to move one counter by one. So run the counters through a
// reflected Gray code: a counter may rise while those to its left have an even
// sum, and fall while they have an odd one. Move the rightmost that can.
func dijkstra(row ringing.Row, yield func(ringing.Row) bool) {
	// As in the paper, counter i belongs to the value i, counted from 0.
	var inv perBell
	total := 0
	for yield(row) {
		i, left, full := len(row)-1, total, 0
		for ; i > 0; i-- {
			left -= inv[i]
			if left%2 == 0 && inv[i] < i || left%2 == 1 && inv[i] > 0 {
				break
			}
			if inv[i] == i {
				full++ // a larger value that has passed all the rest, and stands before i
			}
		}
		if i == 0 {
			return
		}
		at, rise := i-inv[i]+full, 1-2*(left%2)
		swap(row, at, at-rise)
		inv[i] += rise
		total += rise
	}
}
