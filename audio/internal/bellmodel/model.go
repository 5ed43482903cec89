// Package bellmodel is a ring of bells described by numbers, and the text file
// that holds it. Package hear fits one, and package audio rings it.
package bellmodel

import (
	"cmp"
	"errors"
	"fmt"

	"lookto/ringing"
)

// The limits of a model.
const (
	MostPartials = 200
	MostNoises   = 16

	LowestHertz, HighestHertz     = 20, 20000
	LowestNominal, HighestNominal = 100, 10000
	ShortestDecay, LongestDecay   = 0.05, 60 // seconds
	Softest, Loudest              = -100, 20 // decibels, of a partial or a noise
	MostImbalance                 = 20       // decibels either way, of a bell
)

// A Ring is its bells, from the treble.
type Ring []Bell

// A Bell is the sound of one blow.
type Bell struct {
	Nominal  float64   `toml:"nominal"` // in hertz
	Level    float64   `toml:"level"`   // of its partials together as it strikes, in decibels beside the other bells
	Partials []Partial `toml:"partials"`
	Noises   []Noise   `toml:"noises"`
}

// A Partial is one of the tones in which a bell rings.
type Partial struct {
	Hertz float64 `toml:"hertz"`
	Level float64 `toml:"level"` // in decibels beside the bell's other partials
	Decay float64 `toml:"decay"` // seconds to fall by 60 dB
}

// A Noise is a band of all that is too weak or too dense to be given as partials.
type Noise struct {
	Low   float64 `toml:"low"` // in hertz
	High  float64 `toml:"high"`
	Level float64 `toml:"level"` // in decibels beside all the partials together
	Decay float64 `toml:"decay"` // seconds to fall by 60 dB
}

func (r Ring) check() error {
	if len(r) < int(ringing.MinStage) || len(r) > int(ringing.MaxStage) {
		return fmt.Errorf("a model has from %d to %d bells, each under a line [[bell]], and this has %d", ringing.MinStage, ringing.MaxStage, len(r))
	}
	for i, b := range r {
		if err := b.check(); err != nil {
			return fmt.Errorf("bell %d: %w", i+1, err)
		}
	}
	return nil
}

func (b Bell) check() error {
	switch {
	case len(b.Partials) == 0:
		return errors.New("it has no partials")
	case len(b.Partials) > MostPartials:
		return fmt.Errorf("it has %d partials, and the limit is %d", len(b.Partials), MostPartials)
	case len(b.Noises) > MostNoises:
		return fmt.Errorf("it has %d noises, and the limit is %d", len(b.Noises), MostNoises)
	}
	for i, p := range b.Partials {
		if err := cmp.Or(within("hertz", p.Hertz, LowestHertz, HighestHertz, "Hz"), checkFading(p.Level, p.Decay)); err != nil {
			return fmt.Errorf("partial %d: %w", i+1, err)
		}
	}
	for i, n := range b.Noises {
		if err := n.check(); err != nil {
			return fmt.Errorf("noise %d: %w", i+1, err)
		}
	}
	return cmp.Or(
		within("nominal", b.Nominal, LowestNominal, HighestNominal, "Hz"),
		within("level", b.Level, -MostImbalance, MostImbalance, "dB"))
}

func (n Noise) check() error {
	err := cmp.Or(
		within("low", n.Low, LowestHertz, HighestHertz, "Hz"),
		within("high", n.High, LowestHertz, HighestHertz, "Hz"),
		checkFading(n.Level, n.Decay))
	if err == nil && n.High <= n.Low {
		return fmt.Errorf("high must be above low, and %g is not above %g", n.High, n.Low)
	}
	return err
}

func checkFading(level, decay float64) error {
	return cmp.Or(within("level", level, Softest, Loudest, "dB"), within("decay", decay, ShortestDecay, LongestDecay, "seconds"))
}

func within(key string, value, least, most float64, unit string) error {
	switch {
	case value >= least && value <= most:
		return nil
	case value == 0: // as it is when the key is left out
		return fmt.Errorf("%s must be given, from %g to %g %s", key, least, most, unit)
	}
	return fmt.Errorf("%s must be from %g to %g %s, not %g", key, least, most, unit, value)
}
