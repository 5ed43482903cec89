// Package median finds the middle of some numbers.
package median

import (
	"cmp"
	"slices"
)

// InPlace sorts values and returns the middle one, or the mean of the middle two. It is 0 if there is none.
func InPlace[F float32 | float64](values []F) F {
	n := len(values)
	if n == 0 {
		return 0
	}
	slices.Sort(values)
	return (values[(n-1)/2] + values[n/2]) / 2
}

// Upper returns the middle one of values, or the greater of the middle two, and
// leaves them as they are. It is zero if there is none.
func Upper[T cmp.Ordered](values []T) (middle T) {
	if len(values) == 0 {
		return middle
	}
	return slices.Sorted(slices.Values(values))[len(values)/2]
}
