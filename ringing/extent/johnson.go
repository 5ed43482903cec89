package extent

import (
	"slices"

	"lookto/ringing"
)

// johnson is Selmer Johnson's rule. A bell faces in while the smaller bells
// stand in an even order, and out while they stand in an odd one. Move the
// largest bell that faces a smaller.
func johnson(row ringing.Row, yield func(ringing.Row) bool) {
	// Bit b is set while the bells smaller than b stand in an odd order.
	var odd uint32
	move := func(bell ringing.Bell) bool {
		at, direction := slices.Index(row, bell), in
		if odd>>bell&1 == 1 {
			direction = out
		}
		if !passes(row, at, direction) {
			return false
		}
		swap(row, at, at+direction)
		odd ^= ^uint32(0) << (bell + 1) // for every larger bell, this was a swap of smaller ones
		return true
	}
	for yield(row) {
		for bell := row.Stage().Tenor(); !move(bell); bell-- {
			if bell == ringing.Treble {
				return
			}
		}
	}
}
