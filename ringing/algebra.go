package ringing

import "slices"

// Then returns a new row: where the bells stand if, from r, they ring whatever
// takes rounds to next. Both must be of one stage.
func (r Row) Then(next Row) Row { return r.appendThen(make(Row, 0, len(r)), next) }

func (r Row) appendThen(dst, next Row) Row {
	for _, bell := range next {
		dst = append(dst, r[bell-1])
	}
	return dst
}

// Inverse returns the row that undoes r, so that r.Then(r.Inverse()) is rounds.
func (r Row) Inverse() Row {
	inverse := make(Row, len(r))
	for i, bell := range r {
		inverse[bell-1] = Bell(i + 1)
	}
	return inverse
}

// Order returns how many times over the bells must ring whatever takes rounds
// to r, before they come round.
func (r Row) Order() int {
	order := 1
	for _, cycle := range r.cycles() {
		for step := order; order%len(cycle) != 0; {
			order += step
		}
	}
	return order
}

// cycles follows each bell from place to place until it is home.
func (r Row) cycles() [][]Place {
	var cycles [][]Place
	var seen []Place
	for _, bell := range r.Stage().Rounds() {
		start := len(seen)
		for place := Place(bell); !slices.Contains(seen, place); place = r.PlaceOf(Bell(place)) {
			seen = append(seen, place)
		}
		if len(seen) > start {
			cycles = append(cycles, slices.Clone(seen[start:]))
		}
	}
	return cycles
}
