package extent

import (
	"math/big"
	"slices"

	"lookto/ringing"
)

// plainChangesAt returns position i. Dividing by a bell's number leaves the
// steps that it has made in its sweep, and the quotient counts whole sweeps.
func plainChangesAt(stage ringing.Stage, i *big.Int) *plainChanges {
	p := new(plainChanges)
	sweeps, steps := new(big.Int).Set(i), new(big.Int)
	for bell := int(stage); bell > 1; bell-- {
		sweeps.QuoRem(sweeps, big.NewInt(int64(bell)), steps)
		p.passed[bell], p.outward[bell] = int(steps.Int64()), sweeps.Bit(0) == 1
		if p.outward[bell] {
			p.passed[bell] = bell - 1 - p.passed[bell]
		}
	}
	for _, bell := range stage.Rounds() {
		p.row = slices.Insert(p.row, len(p.row)-p.passed[bell], bell)
	}
	return p
}

// plainChangesIndex is the inverse of plainChangesAt.
func plainChangesIndex(row ringing.Row) *big.Int {
	i := new(big.Int)
	for smaller, steps := range Counters(row) {
		if i.Bit(0) == 1 {
			steps = smaller - steps
		}
		i.Mul(i, big.NewInt(int64(smaller+1))).Add(i, big.NewInt(int64(steps)))
	}
	return i
}
