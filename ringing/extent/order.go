// Package extent generates every row on n bells, once each.
package extent

import (
	"iter"
	"math/big"

	"lookto/ringing"
)

// An Order is a sequence of all n! rows, starting from rounds.
type Order string

// PlainChanges has the tenor hunt through the plain changes on one bell fewer.
const PlainChanges Order = "plain-changes"

// Orders returns every order.
func Orders() []Order { return []Order{PlainChanges} }

// Size returns the number of different rows on a stage: its factorial.
func Size(stage ringing.Stage) *big.Int { return new(big.Int).MulRange(1, int64(stage)) }

// On returns the order's rows on a stage.
func (o Order) On(stage ringing.Stage) ringing.Sequence { return sequence{stage} }

type sequence struct{ stage ringing.Stage }

func (s sequence) Stage() ringing.Stage { return s.stage }

func (s sequence) Changes() *big.Int { return Size(s.stage) }

func (s sequence) From(i *big.Int) iter.Seq2[ringing.Row, ringing.Mark] {
	return func(yield func(ringing.Row, ringing.Mark) bool) {
		if i.Sign() < 0 || i.Cmp(s.Changes()) > 0 {
			return
		}
		if i.Cmp(Size(s.stage)) < 0 {
			hunt := plainChangesAt(s.stage, i)
			for more := true; more; more = hunt.step() {
				if !yield(hunt.row, ringing.Mark{}) {
					return
				}
			}
		}
		yield(s.stage.Rounds(), ringing.Mark{})
	}
}
