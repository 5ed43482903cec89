package band

import (
	"math/big"
	"slices"

	"lookto/ringing"
)

// A Callable is a sequence that takes calls as it is rung.
type Callable interface {
	ringing.Sequence

	// Called returns the sequence with a call at the first calling point that
	// alters no row before from, and the first row that it does alter.
	Called(from *big.Int, e ringing.Ending) (called Callable, at *big.Int, ok bool)
}

// begun returns the latest row of which a blow has been rung.
func (b *Band) begun() Number {
	if b.next.Place == 1 {
		return b.next.Row - 1
	}
	return b.next.Row
}

// announce has words said with the next blow, if the row that they belong to has begun.
func (b *Band) announce(row Number, words ...string) {
	if row <= b.begun() {
		b.late = append(b.late, words...)
	}
}

// Go starts the changes, or starts them again, at the first row of their
// stroke that leaves a full row of warning. It does nothing while they are being rung.
func (b *Band) Go() {
	c, begun := b.conductor, b.begun()
	begin := max(begun, c.first) + WarningRows
	begin += (begin - c.first - c.plan.opening()) & 1
	if opening, closing := begin < c.begin, begun >= c.end; (opening || closing) && begun < c.last {
		c.start(begin)
		b.announce(begin-WarningRows, c.goWords()...)
	}
}

// Stand stops the bells after the first backstroke that leaves a full row of warning.
func (b *Band) Stand() {
	c := b.conductor
	if last := (b.begun() + 1) | 1; last < c.last {
		c.last, c.stand = last, true
		b.announce(last-1, Stand)
	}
}

// ThatsAll ends the changes at rounds, if that is this row or soon after.
// Otherwise the bells go into rounds after the next backstroke.
func (b *Band) ThatsAll() {
	const soon = 6
	c, begun := b.conductor, b.begun()
	if begun < c.begin || begun >= c.end {
		return
	}
	end := (begun + 3) &^ 1
	for n := begun; n <= min(begun+soon, c.end); n++ {
		if line, _, ok := c.line(n); ok && slices.Equal(line.bells, c.home.bells) {
			end = n
			break
		}
	}
	if end < c.end {
		c.finish(end, ThatsAll)
		b.announce(end-1, ThatsAll)
	}
}

// Rounds has the bells finish their row and go into rounds, or stay in them.
func (b *Band) Rounds() {
	c, begun := b.conductor, b.begun()
	if begun < c.end && c.begin != never {
		c.finish(begun+1, Rounds)
		b.announce(begun, Rounds)
	}
}

// Call makes a bob or a single at the next calling point that has not been
// reached. It reports false if the sequence is not [Callable], or has no such call.
func (b *Band) Call(e ringing.Ending) bool {
	c := b.conductor
	sequence, ok := c.rows.sequence.(Callable)
	if !ok || c.begin == never || b.begun() >= c.end {
		return false
	}
	sequence, at, ok := sequence.Called(c.rows.index(int64(max(b.begun()+1-c.begin, 0))), e)
	if !ok {
		return false
	}
	c.rows = c.rows.of(sequence)
	row := c.begin + Number(new(big.Int).Sub(at, c.rows.origin).Int64())
	b.announce(row-WarningRows-Number(c.plan.Early), string(e.Call()))
	return true
}
