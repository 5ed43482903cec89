package callchange

import (
	"fmt"
	"iter"
	"math/big"
	"slices"

	"lookto/internal/hint"
	"lookto/ringing"
	"lookto/ringing/band"
)

// Live is call changes that the ringer calls as they go. The bells keep to the latest row without end.
type Live struct {
	conductor Conductor
	swaps     []Swap
}

// A Swap is one call.
type Swap struct {
	Call ringing.Call
	At   int  // the first row that it alters, which is a handstroke
	Held bool // whether it came too late for the next handstroke, and waits for the one after
	row  ringing.Row
}

// Live returns changes in which nothing has yet been called.
func (c Conductor) Live() *Live { return &Live{conductor: c} }

// Stage returns the number of bells that may be called.
func (l *Live) Stage() ringing.Stage { return l.conductor.First.Stage() }

// Changes returns nil, since there is no end.
func (l *Live) Changes() *big.Int { return nil }

// From yields row i and those after it, on the terms of [ringing.Sequence].
func (l *Live) From(i *big.Int) iter.Seq2[ringing.Row, ringing.Mark] {
	return func(yield func(ringing.Row, ringing.Mark) bool) {
		row, swaps := l.conductor.First, l.swaps
		for n := int(i.Int64()); n >= 0; n++ {
			var mark ringing.Mark
			for ; len(swaps) > 0 && swaps[0].At <= n; swaps = swaps[1:] {
				row = swaps[0].row
				if swaps[0].At == n {
					mark.Call = swaps[0].Call
				}
			}
			if !yield(row, mark) {
				return
			}
		}
	}
}

// Called returns l with one more call, made while row now is being rung. The bells are neighbours, in
// either order, or else the first is called down to follow the second. Its errors are for the user.
func (l *Live) Called(now int, first, second ringing.Bell) (*Live, Swap, error) {
	next := (now + 1) | 1 // odd rows are handstrokes
	latest, swap := Swap{row: l.conductor.First}, Swap{At: (now + band.WarningRows) | 1}
	if len(l.swaps) > 0 {
		latest = l.swaps[len(l.swaps)-1]
	}
	if latest.At > next {
		return nil, swap, fmt.Errorf("too late for this pull, and %s is waiting for the next: make one call in each whole pull", latest.Call)
	}
	swap.At = max(swap.At, latest.At+wholePull)
	swap.Held = swap.At > next
	place, err := pairOf(latest.row, first, second)
	if err != nil {
		return nil, swap, err
	}
	swap.row = slices.Clone(latest.row)
	swap.row[place-1], swap.row[place] = swap.row[place], swap.row[place-1]
	for _, mark := range ringing.Rows(Conductor{latest.row, l.conductor.Down}.through(swap.row)) {
		if mark.Call != "" {
			swap.Call = mark.Call
		}
	}
	return &Live{l.conductor, append(slices.Clip(l.swaps), swap)}, swap, nil
}

// pairOf returns the earlier place of the pair that a call of two bells changes over.
func pairOf(row ringing.Row, first, second ringing.Bell) (ringing.Place, error) {
	from, to := row.PlaceOf(first), row.PlaceOf(second)
	switch {
	case from == 0 || to == 0:
		return 0, fmt.Errorf("%s is covering, so it stays behind", hint.TheBell(max(first, second)))
	case from == to+1 || to == from+1:
		return min(from, to), nil
	case from == to+2:
		return from - 1, nil
	}
	return 0, fmt.Errorf("%s and %s are not next to each other in %v", hint.TheBell(first), hint.TheBell(second), row)
}
