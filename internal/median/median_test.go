package median

import (
	"slices"
	"testing"
)

func TestMedians(t *testing.T) {
	for _, c := range []struct {
		values      []float64
		mean, upper float64
	}{
		{nil, 0, 0},
		{[]float64{9, 1, 2}, 2, 2},
		{[]float64{9, 1, 4, 2}, 3, 4},
	} {
		values := slices.Clone(c.values)
		if got := Upper(values); got != c.upper || !slices.Equal(values, c.values) {
			t.Errorf("Upper(%v) = %v, leaving %v; want %v", c.values, got, values, c.upper)
		}
		if got := InPlace(values); got != c.mean {
			t.Errorf("InPlace(%v) = %v, want %v", c.values, got, c.mean)
		}
	}
}
