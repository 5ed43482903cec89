package ringing

import (
	"fmt"
	"math/bits"
	"slices"
)

// A Change is the step from one row to the next, in which some pairs of
// neighbours swap and the other bells make places. Changes are comparable.
type Change struct {
	stage Stage
	swaps uint32 // bit i is set if the bells at indexes i and i+1 swap
}

// newChange returns the change in which places are made, as notation gives it:
// the first and last places are implied if need be, and all other bells swap.
func newChange(stage Stage, places ...Place) (Change, error) {
	if len(places) == 0 && stage%2 == 1 {
		return Change{}, fmt.Errorf("%d bells cannot all cross: one must make a place", stage)
	}
	places = slices.Sorted(slices.Values(places))
	c, next := Change{stage: stage}, Place(1)
	if len(places) > 0 && places[0]%2 == 0 {
		next = 2
	}
	for i, place := range places {
		switch {
		case place > Place(stage):
			return Change{}, fmt.Errorf("there is no place %d in %s", place, stage.Name())
		case place < next:
			return Change{}, fmt.Errorf("place %d is made twice", place)
		case (place-next)%2 == 1:
			return Change{}, fmt.Errorf("between places %d and %d, a bell has none to swap with", places[i-1], place)
		}
		for ; next < place; next += 2 {
			c.swaps |= 1 << (next - 1)
		}
		next++
	}
	for ; next < Place(stage); next += 2 {
		c.swaps |= 1 << (next - 1)
	}
	return c, nil
}

// Apply makes the change in row, which must be of the change's stage.
func (c Change) Apply(row Row) {
	for swaps := c.swaps; swaps != 0; swaps &= swaps - 1 {
		i := bits.TrailingZeros32(swaps)
		row[i], row[i+1] = row[i+1], row[i]
	}
}

// Places returns the places that are made, in order.
func (c Change) Places() []Place {
	var places []Place
	for i := range c.stage {
		if (c.swaps|c.swaps<<1)>>i&1 == 0 {
			places = append(places, Place(i+1))
		}
	}
	return places
}

// String returns the places that are made, such as "14", or "x" if none is.
func (c Change) String() string {
	var text []byte
	for _, place := range c.Places() {
		text = append(text, Bell(place).Symbol())
	}
	if text == nil {
		return "x"
	}
	return string(text)
}
