package band

import (
	"math/big"

	"lookto/ringing"
)

// A Revision puts a call in a sequence, while row now of it is being rung. It returns the new sequence
// and the first row that differs, which must be later than now, or a nil sequence to alter nothing.
type Revision func(s ringing.Sequence, now *big.Int) (revised ringing.Sequence, at *big.Int)

// Revise has the band obey a call of any kind, and the conductor say it. The sequence must keep
// its stage and its length. Outside the changes, revise is not called.
func (b *Band) Revise(revise Revision) {
	c, begun := b.conductor, b.begun()
	if begun < c.begin-1 || begun >= c.end {
		return
	}
	revised, at := revise(c.rows.sequence, c.rows.index(int64(begun-c.begin)))
	if revised == nil {
		return
	}
	c.rows = c.rows.of(revised)
	row := c.begin + Number(new(big.Int).Sub(at, c.rows.origin).Int64())
	if line, _, ok := c.line(row); ok {
		b.announce(row-WarningRows-Number(c.plan.Early), appendCalls(nil, line.mark)...)
	}
}
