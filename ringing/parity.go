package ringing

// A Parity says whether a row is an even or an odd number of swaps from rounds.
type Parity string

// Ringers call even rows "in course", and odd ones "out of course".
const (
	Even Parity = "even"
	Odd  Parity = "odd"
)

// Parity returns r's parity.
func (r Row) Parity() Parity {
	odd := false
	for i, bell := range r {
		for _, later := range r[i+1:] {
			odd = odd != (later < bell)
		}
	}
	if odd {
		return Odd
	}
	return Even
}
