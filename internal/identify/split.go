package identify

import (
	"slices"

	"lookto/ringing"
)

// Split returns the row at which each touch after the first begins, where a
// band has rung several with only rounds between. Each begins at handstroke.
func Split(rows []Row) (starts []int) {
	const wholePull = 3 // rows of rounds, with the one that ends a touch
	all := bursts(rows)
	for i := 1; i < len(all); i++ {
		var rounds []int
		for row := all[i-1].end; row < all[i].first; row++ {
			if rows[row].Bells.IsRounds() {
				rounds = append(rounds, row)
			}
		}
		if len(rounds) < wholePull {
			continue
		}
		start := rounds[len(rounds)/2]
		if rows[start].Stroke == ringing.Backstroke {
			start = rounds[len(rounds)/2+1]
		}
		starts = append(starts, start)
	}
	return starts
}

// A span is the rows from first up to end.
type span struct{ first, end int }

// bursts returns the runs in which the bells change at every row, and get well away from rounds.
func bursts(rows []Row) (all []span) {
	const fewest = 5
	for first := 1; first < len(rows); first++ {
		end, furthest := first, 0
		for ; end < len(rows) && !rows[end].Bells.IsRounds() && !slices.Equal(rows[end].Bells, rows[end-1].Bells); end++ {
			for i, bell := range rows[end].Bells {
				if !rows[end].Doubtful {
					furthest = max(furthest, i+1-int(bell), int(bell)-i-1)
				}
			}
		}
		if end-first >= fewest && furthest >= 2 {
			all = append(all, span{first, end})
		}
		first = end
	}
	return all
}
