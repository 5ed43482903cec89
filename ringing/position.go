package ringing

import (
	"slices"
	"strings"
	"unicode"
)

// Tenor returns the heaviest working bell, from which calls are named. If all
// the bells hunt, it is the heaviest of them.
func (m Method) Tenor() Bell {
	hunts := m.HuntBells()
	for _, bell := range slices.Backward(m.Stage().Rounds()) {
		if !slices.Contains(hunts, bell) {
			return bell
		}
	}
	return m.Stage().Tenor()
}

// positionLetters lists the calling positions, each before any other name for the same place.
func (m Method) positionLetters() string {
	if m.Stage() <= 5 {
		return "HIOFBT"
	}
	if m.Stage()%2 == 1 {
		return "HWMOIFVBT"
	}
	return "HWMBIFVOT"
}

// Position returns the place that the tenor is in after a call at the position
// with that letter, such as 'W' for Wrong, or zero if m has no such position.
func (m Method) Position(letter rune, e Ending) Place {
	letter = unicode.ToUpper(letter)
	if !strings.ContainsRune(m.positionLetters(), letter) {
		return 0
	}
	n := Place(m.Stage())
	wrong, middle := n-1, n-2
	if n%2 == 1 {
		wrong, middle = middle, wrong
	}
	switch {
	case letter == 'B' && e == Singled:
		return 2
	case letter == 'O' && m.isLikeGrandsire():
		return 4
	}
	return map[rune]Place{'H': n, 'W': wrong, 'M': middle, 'I': 2, 'B': 3, 'O': 3, 'T': 3, 'F': 4, 'V': 5}[letter]
}

// PositionOf is the inverse of [Method.Position]. It returns zero if the place has no letter.
func (m Method) PositionOf(place Place, e Ending) rune {
	letters := m.positionLetters()
	if e == Singled && m.Stage() > 5 {
		letters = "HWMBTFV"
	}
	for _, letter := range letters {
		if m.Position(letter, e) == place {
			return letter
		}
	}
	return 0
}

// ByNumbers reports whether m is usually called by the numbers of its sixes or leads.
func (m Method) ByNumbers() bool { return m.InSixes() || m.isLikeGrandsire() }
