// Package cru knows a combination roll-up, so that the composer's score and the count beside it agree.
package cru

import "lookto/ringing"

// FewestBells is the least stage that has any.
const FewestBells = 7

// Is reports whether row ends with two of 4, 5 and 6, and then the bells from the seventh in order.
func Is(row ringing.Row) bool {
	if len(row) < FewestBells {
		return false
	}
	for i := 6; i < len(row); i++ {
		if row[i] != ringing.Bell(i+1) {
			return false
		}
	}
	return row[4] >= 4 && row[5] >= 4
}
