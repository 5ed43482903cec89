package extent

import "lookto/ringing"

// iterative is Fig. 4 of Woodall's paper: permall with the recursion taken out.
// Each turn of the loop makes two rows, the second by swapping the back pair.
// The printed figure has lost the first of them.
func iterative(row ringing.Row, yield func(ringing.Row) bool) {
	n, above := len(row), newLevels(2)
	for yield(row) {
		swap(row, n-1, n-2)
		p, partner := above.next()
		if !yield(row) || p > n {
			return
		}
		swap(row, n-p, n-partner)
	}
}

// levels stands in for the stack of permall's calls above some base.
type levels struct {
	base int
	m    perBell // swaps left at each level, negated at odd levels
	ret  perBell // the level that each returns to when it is done
}

func newLevels(base int) *levels {
	l := &levels{base: base}
	for p := range l.m {
		l.m[p], l.ret[p] = swapsAt(p), p+1
	}
	return l
}

func swapsAt(p int) int {
	if p%2 == 1 {
		return 1 - p
	}
	return p - 1
}

// next returns the level of the next swap, and the place that it swaps with.
func (l *levels) next() (p, partner int) {
	p, l.ret[l.base] = l.ret[l.base], l.base+1
	if l.m[p] < 0 {
		partner = 1
		l.m[p]++
	} else {
		partner = l.m[p]
		l.m[p]--
	}
	if l.m[p] == 0 {
		l.m[p], l.ret[p-1], l.ret[p] = swapsAt(p), l.ret[p], p+1
	}
	return p, partner
}
