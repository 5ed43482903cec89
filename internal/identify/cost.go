package identify

import "math"

// A cost is how surprising something would be: about minus the log of its
// chance. The reading of the rows that costs least in all is the likeliest.
type cost float64

// What is rung.
const (
	standardMethod cost = 2
	importedMethod cost = 12 // so that a standard method with a few calls wins, where both fit
	otherCalls     cost = 4  // far calls, or calls at the half lead
	splicing       cost = 8
	callingChanges cost = 4
	plainChanges   cost = 4

	plainLead  cost = 0.3
	bob        cost = 1.5
	single     cost = 2.5
	rareCall   cost = 4
	oddStart   cost = 6 // anywhere but the lead head
	callChange cost = 2 // besides saying which pair
	backstroke cost = 3 // more, for a call change that is not made at handstroke
)

// What goes wrong.
const (
	clash         cost = 2
	trip          cost = 3.5 // in each row, besides each pair crossed
	crossedPair   cost = 1.5
	misheard      cost = 2.5 // the most that a doubted row costs
	disorder      cost = 5   // of a row that no change leads to
	stillLost     cost = 2.5 // in each further row that one bell is astray
	standingStill cost = 2   // a row rung twice, in what is not call changes
	swapping      cost = 8   // besides each bell
	swappedBell   cost = 2
	putRight      cost = 3
	breakingOff   cost = 8
	pickingUp     cost = 10 // at any point of the method, from any row
	slipping      cost = 8  // more, to do so in the midst of a touch
)

// oneOf is the cost of saying which of so many things it was.
func oneOf(n int) cost { return cost(math.Log(float64(max(n, 1)))) }

// freeCost is the cost of row i if the band is following nothing.
func (r *record) freeCost(i int) cost {
	switch free := r.anyChange + 0.5; {
	case r.rows[i].Doubtful:
		return misheard
	case r.adjoins[i] && r.swaps[i] == 0:
		return free + standingStill
	case r.adjoins[i] || i > 0 && r.rows[i-1].Doubtful:
		return free
	default:
		return free + disorder
	}
}

// rowCost is the cost of hearing row i when the band meant another.
func (r *record) rowCost(i int, meant order) cost {
	if r.orders[i] == meant {
		return 0
	}
	clashes, crossed := r.inversions(i, meant)
	total := clash * cost(clashes)
	if crossed > 0 {
		total += trip + crossedPair*cost(crossed)
	}
	if r.rows[i].Doubtful {
		return min(total/2, misheard)
	}
	return min(total, r.anyChange+disorder+1)
}
