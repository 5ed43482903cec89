package band

import (
	"math/big"

	"lookto/ringing"
)

// A Repeated sequence rings some changes over and over, with a rest in a steady
// row between. The band treats each rest as [Opening] rounds: the conductor says
// "That's all" before it, and "Go" near its end.
type Repeated interface {
	ringing.Sequence

	// Rests reports whether row i is part of a rest.
	Rests(i *big.Int) bool
}

// rests reports whether row n is in a rest between two passes of the changes.
func (c *Conductor) rests(n Number) bool {
	repeated, ok := c.rows.sequence.(Repeated)
	return ok && c.begin < n && n < c.end && repeated.Rests(c.rows.index(int64(n-c.begin)))
}

// restWords returns what is said at row n about a rest that is soon to begin or end.
func (c *Conductor) restWords(n Number) []string {
	before, after := c.rests(n+WarningRows-1), c.rests(n+WarningRows)
	switch {
	case before == after || n+WarningRows >= min(c.end, c.last):
		return nil
	case after:
		return []string{ThatsAll}
	}
	return c.goWords()
}
