package ringing

import (
	"fmt"
	"slices"
)

// A Row is every bell striking once, in order from the lead.
type Row []Bell

// ParseRow reads a row such as "135246". Each bell must come exactly once.
func ParseRow(text string) (Row, error) {
	var row Row
	for _, symbol := range text {
		bell, ok := BellOf(symbol)
		if !ok {
			return nil, fmt.Errorf("%q is not a row: %q is none of the bells %s", text, symbol, symbols)
		}
		if slices.Contains(row, bell) {
			return nil, fmt.Errorf("%q is not a row: bell %v comes twice, and each must come once", text, bell)
		}
		row = append(row, bell)
	}
	if _, err := StageOf(len(row)); err != nil {
		return nil, fmt.Errorf("%q is not a row: %w", text, err)
	}
	for _, bell := range row.Stage().Rounds() {
		if !slices.Contains(row, bell) {
			return nil, fmt.Errorf("%q is not a row: bell %v is missing from %v", text, bell, row.Stage().Rounds())
		}
	}
	return row, nil
}

// Stage returns the number of bells in r.
func (r Row) Stage() Stage { return Stage(len(r)) }

// At returns the bell that strikes in place p, which must be in r.
func (r Row) At(p Place) Bell { return r[p-1] }

// PlaceOf returns where b strikes in r, or zero if it does not.
func (r Row) PlaceOf(b Bell) Place { return Place(slices.Index(r, b) + 1) }

// IsRounds reports whether the bells are in order from treble to tenor.
func (r Row) IsRounds() bool {
	for i, bell := range r {
		if bell != Bell(i+1) {
			return false
		}
	}
	return true
}

// AppendText appends r's symbols to text. It never fails.
func (r Row) AppendText(text []byte) ([]byte, error) {
	for _, bell := range r {
		text = append(text, bell.Symbol())
	}
	return text, nil
}

// MarshalText returns r's symbols, so that a row is a string in JSON.
func (r Row) MarshalText() ([]byte, error) { return r.AppendText(nil) }

// UnmarshalText reads a row as [ParseRow] does.
func (r *Row) UnmarshalText(text []byte) (err error) {
	*r, err = ParseRow(string(text))
	return err
}

// String returns r's symbols, such as "135246".
func (r Row) String() string {
	text, _ := r.MarshalText()
	return string(text)
}
