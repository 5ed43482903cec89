package heard

import (
	"fmt"
	"math"
	"slices"
	"strings"

	"lookto/audio"
)

var (
	sharps = strings.Fields("A A# B C C# D D# E F F# G G#")
	flats  = strings.Fields("A Bb B C Db D Eb E F Gb G Ab")

	flatKeys = []string{"F", "Bb", "Eb", "Ab"}
)

// NotesOf names the note of each bell, given their nominals with the tenor's last.
// They are reckoned from the tenor, since a ring is often between two concert pitches.
func NotesOf(nominals []audio.Hertz) (notes []string) {
	const concertA = 440
	semitones := func(high, low audio.Hertz) int { return int(math.Round(12 * math.Log2(float64(high/low)))) }
	name := func(names []string, overA int) string { return names[(overA%12+12)%12] }
	tenor := nominals[len(nominals)-1]
	key, names := semitones(tenor, concertA), sharps
	if slices.Contains(flatKeys, name(flats, key)) {
		names = flats
	}
	for _, nominal := range nominals {
		notes = append(notes, name(names, key+semitones(nominal, tenor)))
	}
	return notes
}

// Ring describes some bells, as in "6 bells, with a tenor in G (783 Hz)".
func Ring(nominals []audio.Hertz) string {
	tenor := len(nominals) - 1
	return fmt.Sprintf("%d bells, with a tenor in %s (%.0f Hz)", len(nominals), NotesOf(nominals)[tenor], float64(nominals[tenor]))
}
