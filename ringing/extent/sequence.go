package extent

import (
	"iter"
	"math/big"

	"lookto/ringing"
)

// On returns the order's rows on a stage. Plain changes has one more than n!,
// since a last swap brings it round.
func (o Order) On(stage ringing.Stage) ringing.Sequence { return sequence{o, stage} }

type sequence struct {
	order Order
	stage ringing.Stage
}

func (s sequence) Stage() ringing.Stage { return s.stage }

func (s sequence) Changes() *big.Int {
	changes := Size(s.stage)
	if s.order == PlainChanges {
		return changes
	}
	return changes.Sub(changes, big.NewInt(1))
}

func (s sequence) From(i *big.Int) iter.Seq2[ringing.Row, ringing.Mark] {
	return func(yield func(ringing.Row, ringing.Mark) bool) {
		for block := range s.order.Blocks(s.stage, i) {
			for n := int(s.stage); len(block) > 0; block = block[n:] {
				if !yield(block[:n:n], ringing.Mark{}) {
					return
				}
			}
		}
		if s.closesFrom(i) {
			yield(s.stage.Rounds(), ringing.Mark{})
		}
	}
}

// closesFrom reports whether the rows from i on end with a closing rounds.
func (s sequence) closesFrom(i *big.Int) bool {
	return s.order == PlainChanges && i.Sign() >= 0 && i.Cmp(s.Changes()) <= 0
}
