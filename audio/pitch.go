package audio

import (
	"cmp"
	"fmt"
	"regexp"
	"strconv"
	"strings"
)

// A Pitch is a tenor's pitch as a ringer gives it. The zero Pitch is the usual
// one for the kind and number of bells.
//
// A number, such as "721" or "721Hz", is a tower bell's nominal or a
// handbell's fundamental. A note, such as "D", "Eb", "F#" or "C4", is the one
// that is heard, an octave under a tower bell's nominal. With no octave it is
// from B♭3 to A4.
type Pitch string

const (
	lowestTenor, highestTenor Hertz = 100, 2500

	concertA = 440 // hertz
)

var (
	hertzPattern = regexp.MustCompile(`^(\d+(?:\.\d+)?) *(?:hz)?$`)
	notePattern  = regexp.MustCompile(`^([a-g])[ -]?(b|♭|flat|#|♯|sharp)? ?(\d)?$`)
	accidentals  = map[string]int{"b": -1, "♭": -1, "flat": -1, "#": 1, "♯": 1, "sharp": 1}
)

// MarshalText returns p as it was given.
func (p Pitch) MarshalText() ([]byte, error) { return []byte(p), nil }

// UnmarshalText refuses text that is no pitch, or none that a tenor has.
func (p *Pitch) UnmarshalText(text []byte) error {
	given := Pitch(strings.TrimSpace(string(text)))
	if _, err := given.hertz(1); err != nil {
		return err
	}
	*p = given
	return nil
}

// hertz returns the pitch of a bell that is tuned by a partial so many times
// the note heard, or 0 for the zero Pitch.
func (p Pitch) hertz(overNote Hertz) (Hertz, error) {
	text := strings.ToLower(string(p))
	if m := hertzPattern.FindStringSubmatch(text); m != nil {
		number, err := strconv.ParseFloat(m[1], 64)
		if pitch := Hertz(number); err == nil && pitch >= lowestTenor && pitch <= highestTenor {
			return pitch, nil
		}
		return 0, fmt.Errorf("no tenor is pitched at %s Hz: choose from %g to %g, such as 721", m[1], lowestTenor, highestTenor)
	}
	if m := notePattern.FindStringSubmatch(text); m != nil {
		if heard := note(m[1], m[2], m[3]); heard >= lowestTenor && heard <= highestTenor/2 {
			return heard * overNote, nil
		}
		return 0, fmt.Errorf("no tenor is pitched at %s: choose from A♭2 to E♭6, or leave out the octave", p)
	}
	if p == "" {
		return 0, nil
	}
	return 0, fmt.Errorf("%q is not a pitch: give hertz, such as 721, or a note, such as D, Eb or F#4", p)
}

// note returns the pitch of a note in scientific notation.
func note(letter, accidental, octave string) Hertz {
	overA4 := majorScale[strings.Index("cdefgab", letter)] + accidentals[accidental] - 9
	if octave == "" && overA4 > 0 {
		overA4 -= 12
	}
	overA4 += 12 * (int(cmp.Or(octave, "4")[0]) - '4')
	return Hertz(concertA).up(overA4)
}
