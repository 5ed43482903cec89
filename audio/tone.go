package audio

import (
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"lookto/ringing"
)

// A Tone says how the bells sound. The zero Tone is a ring of open tower
// bells, tuned to suit their number.
type Tone struct {
	Bells  Bells
	Tenor  Pitch
	Muffle Muffle
}

// Bells is a kind of bell to synthesise. Any value but those named here is the
// path of a folder with a WAV file for each bell, or of a model such as package
// hear fits, whose name ends in .toml.
type Bells string

// The kinds of bell.
const (
	TowerBells  Bells = ""
	OldBells    Bells = "old" // tower bells from before true-harmonic tuning
	Handbells   Bells = "hand"
	SimpleBells Bells = "simple" // tower bells from a plainer recipe
)

const towerName = "tower"

// isModel reports whether b is the path of a model: it ends in .toml, and is no folder.
func (b Bells) isModel() bool {
	if !strings.EqualFold(filepath.Ext(string(b)), ".toml") {
		return false
	}
	info, err := os.Stat(string(b))
	return err != nil || !info.IsDir()
}

// String returns "tower", "simple", "old", "hand" or the path.
func (b Bells) String() string {
	if b == TowerBells {
		return towerName
	}
	return string(b)
}

// MarshalText returns what [Bells.String] does.
func (b Bells) MarshalText() ([]byte, error) { return []byte(b.String()), nil }

// UnmarshalText reads the name of a kind in any case. It takes anything else
// for a path, which [NewRing] is the first to look for.
func (b *Bells) UnmarshalText(text []byte) error {
	*b = Bells(text)
	for kind := range recipes {
		if strings.EqualFold(strings.TrimSpace(string(text)), kind.String()) {
			*b = kind
		}
	}
	return nil
}

// A Muffle says which sides of the clappers are padded with leather, as they
// are for mourning.
type Muffle uint8

// The ways to muffle a ring.
const (
	Open         Muffle = iota
	HalfMuffled         // every backstroke
	FullyMuffled        // every blow but the tenor's backstroke
)

var muffleNames = []string{Open: "none", HalfMuffled: "half", FullyMuffled: "full"}

// String returns "none", "half" or "full".
func (m Muffle) String() string {
	if m > FullyMuffled {
		return fmt.Sprintf("Muffle(%d)", m)
	}
	return muffleNames[m]
}

// MarshalText returns what [Muffle.String] does.
func (m Muffle) MarshalText() ([]byte, error) { return []byte(m.String()), nil }

// UnmarshalText reads "none", "half" or "full" in any case. No text is "none".
func (m *Muffle) UnmarshalText(text []byte) error {
	name := strings.ToLower(strings.TrimSpace(string(text)))
	i := slices.Index(muffleNames, name)
	if i < 0 && name != "" {
		return fmt.Errorf("%q is not a way to muffle the bells: choose none, half or full", text)
	}
	*m = Muffle(max(i, 0))
	return nil
}

// covers reports whether a blow is muffled.
func (m Muffle) covers(stroke ringing.Stroke, tenor bool) bool {
	if stroke == ringing.Handstroke {
		return m == FullyMuffled
	}
	return m == HalfMuffled || m == FullyMuffled && !tenor
}
