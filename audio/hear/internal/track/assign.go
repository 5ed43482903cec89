package track

import "math"

// bestOrder returns the order that fits best of all, by the Hungarian method:
// each bell in turn comes in by the cheapest chain of others moving aside.
func (f *fits) bestOrder() (best order, likelihood float32) {
	const nobody, door = -1, MostBells // a new bell waits at the door
	var (
		bellIn     [MostBells + 1]int
		bellPrice  [MostBells]float32
		placePrice [MostBells + 1]float32
	)
	for place := range bellIn {
		bellIn[place] = nobody
	}
	for newcomer := range f.bells {
		var (
			cost    [MostBells]float32
			from    [MostBells]int
			reached [MostBells + 1]bool
		)
		for place := range cost {
			cost[place] = math.MaxFloat32
		}
		bellIn[door] = newcomer
		at := door
		for bellIn[at] != nobody {
			reached[at] = true
			bell, next := bellIn[at], nobody
			for place := range f.bells {
				if reached[place] {
					continue
				}
				if c := -f.of[bell][place] - bellPrice[bell] - placePrice[place]; c < cost[place] {
					cost[place], from[place] = c, at
				}
				if next == nobody || cost[place] < cost[next] {
					next = place
				}
			}
			step := cost[next]
			bellPrice[newcomer] += step
			for place := range f.bells {
				if reached[place] {
					bellPrice[bellIn[place]] += step
					placePrice[place] -= step
				} else {
					cost[place] -= step
				}
			}
			at = next
		}
		for ; at != door; at = from[at] {
			bellIn[at] = bellIn[from[at]]
		}
	}
	for place, bell := range bellIn[:f.bells] {
		best, likelihood = best.with(place, bell), likelihood+f.of[bell][place]
	}
	return best, likelihood
}
