package striking

// A line is a weighted least-squares fit in the making. It is in two parts so
// that the compiler keeps it in registers.
type line struct {
	weight float64
	sums   struct{ x, y, xx, xy float64 }
}

func (l line) through(x, y, weight float64) line {
	l.weight += weight
	l.sums.x += weight * x
	l.sums.y += weight * y
	l.sums.xx += weight * x * x
	l.sums.xy += weight * x * y
	return l
}

// solve returns the line's height where x is 0, and its slope.
func (l line) solve() (height, slope float64) {
	s := l.sums
	slope = (l.weight*s.xy - s.x*s.y) / (l.weight*s.xx - s.x*s.x)
	return (s.y - slope*s.x) / l.weight, slope
}
