package ringing

import (
	"strings"
	"unicode"
)

// A Bell is numbered from the highest in pitch, 1, down to the tenor.
// The zero Bell is no bell.
type Bell uint8

// Treble is the highest bell of any ring.
const Treble Bell = 1

// A Place is a position in a row, counted from 1, the lead.
// The zero Place is no place.
type Place uint8

// symbols leaves out I and O, which would pass for digits.
const symbols = "1234567890ETABCDFGHJKLMN"

// BellOf returns the bell that ringers write as symbol, in either case.
func BellOf(symbol rune) (Bell, bool) {
	if symbol > unicode.MaxASCII {
		return 0, false
	}
	i := strings.IndexRune(symbols, unicode.ToUpper(symbol))
	return Bell(i + 1), i >= 0
}

// Symbol returns the character that stands for b in a row: 1 to 9, then
// 0, E, T and letters from A. It is '?' if there is no such bell.
func (b Bell) Symbol() byte {
	if b < Treble || int(b) > len(symbols) {
		return '?'
	}
	return symbols[b-1]
}

// String returns b's symbol.
func (b Bell) String() string { return string(rune(b.Symbol())) }
