package ringing

import (
	"iter"
	"math/big"
	"slices"
)

// A Sequence is something to ring: an order, a touch or a list of rows. Row 0
// is the one that the bells start in, and row i is the one after i changes,
// so odd rows are handstrokes. A Sequence never alters, and is safe to walk
// from several goroutines at once.
type Sequence interface {
	// Stage returns the number of bells that change. A cover is not counted.
	Stage() Stage

	// Changes returns the index of the last row, or nil if there is no end.
	// The caller may alter the result.
	Changes() *big.Int

	// From yields row i and those after it, and nothing if there is no row i.
	// The row is reused: the caller must not alter it, and must clone it to
	// keep it.
	From(i *big.Int) iter.Seq2[Row, Mark]
}

// A Mark is what ringers would write beside a row.
type Mark struct {
	LeadHead bool   // a lead begins here, and each bell is a new place bell
	RuledOff bool   // a line is ruled above the row
	Call     Call   // the call of which this is the first row to be altered
	Method   string // in spliced, the name of the method that takes over from this row
}

// A Call is what the conductor says to alter the rows, such as [Bob] or, in
// call changes, "2 to 3". The zero Call is no call.
type Call string

// The calls of method ringing.
const (
	Bob    Call = "Bob"
	Single Call = "Single"
)

// Rows yields the whole of s, on the terms of its From method.
func Rows(s Sequence) iter.Seq2[Row, Mark] { return s.From(new(big.Int)) }

// RowAt returns a copy of row i of s, if it has one.
func RowAt(s Sequence, i *big.Int) (Row, bool) {
	for row := range s.From(i) {
		return slices.Clone(row), true
	}
	return nil, false
}
