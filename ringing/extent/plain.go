package extent

import (
	"math/big"
	"slices"

	"lookto/ringing"
)

// plainChanges is a position in the plain changes. Each bell hunts to and fro
// through the smaller ones, a step each time the larger ones have all crossed.
type plainChanges struct {
	row    ringing.Row
	passed [ringing.MaxStage + 1]int  // how many smaller bells each is in front of
	out    [ringing.MaxStage + 1]bool // whether it is hunting out to the back
}

// plainChangesAt returns position i. Dividing by a bell's number leaves the
// steps that it has made in its sweep, and the quotient counts whole sweeps.
func plainChangesAt(stage ringing.Stage, i *big.Int) *plainChanges {
	p := new(plainChanges)
	sweeps, steps := new(big.Int).Set(i), new(big.Int)
	for bell := int(stage); bell > 1; bell-- {
		sweeps.QuoRem(sweeps, big.NewInt(int64(bell)), steps)
		p.passed[bell], p.out[bell] = int(steps.Int64()), sweeps.Bit(0) == 1
		if p.out[bell] {
			p.passed[bell] = bell - 1 - p.passed[bell]
		}
	}
	for _, bell := range stage.Rounds() {
		p.row = slices.Insert(p.row, len(p.row)-p.passed[bell], bell)
	}
	return p
}

// step makes one change, or reports that the last row has been reached.
func (p *plainChanges) step() bool {
	ahead := 0 // larger bells that are waiting at the front
	for bell := len(p.row); bell > 1; bell-- {
		at := bell - 1 - p.passed[bell] + ahead
		switch {
		case p.out[bell] && p.passed[bell] > 0:
			p.passed[bell]--
			p.row[at], p.row[at+1] = p.row[at+1], p.row[at]
			return true
		case !p.out[bell] && p.passed[bell] < bell-1:
			p.passed[bell]++
			p.row[at], p.row[at-1] = p.row[at-1], p.row[at]
			return true
		case !p.out[bell]:
			ahead++
		}
		p.out[bell] = !p.out[bell]
	}
	return false
}
