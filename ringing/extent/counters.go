package extent

import (
	"math/big"

	"lookto/ringing"
)

// Counters returns Dijkstra's inversion counters: for each bell from the
// treble, how many smaller-numbered bells it has passed and now strikes before.
func Counters(row ringing.Row) []int {
	var wheels odometer
	wheels.count(row)
	return wheels[1 : len(row)+1]
}

// Factorial returns the number whose digits in the factorial system are the
// counters of row. No two rows of a stage have the same.
func Factorial(row ringing.Row) *big.Int {
	var wheels odometer
	wheels.count(row)
	return wheels.index(row.Stage())
}

// count sets each bell's wheel to its counter.
func (o *odometer) count(row ringing.Row) {
	for i, bell := range row {
		passed := 0
		for _, later := range row[i+1:] {
			if later < bell {
				passed++
			}
		}
		o[bell] = passed
	}
}
