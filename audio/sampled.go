package audio

import (
	"errors"
	"fmt"
	"math"
	"slices"
	"time"
)

const (
	longestSample = 6 * time.Second
	onsetShare    = 0.1              // of its peak, where a recorded blow is taken to begin
	leadIn        = time.Millisecond // kept from before that, and faded in
	silence       = 1e-3             // the level under which a whole recording holds no bell
	rumble        = 20               // hertz
)

// sampledStrike returns the blow that a WAV file holds, at its recorded level.
func sampledStrike(path string, rate Rate) ([]float64, error) {
	wave, recorded, err := readWAV(path)
	if err == nil {
		wave, err = trim(wave, recorded)
	}
	if err != nil {
		return nil, fmt.Errorf("cannot use %q as a bell: %w", path, err)
	}
	wave = resample(wave, recorded, rate)
	fadeIn(wave, rate.Frame(leadIn))
	ramp(wave[len(wave)-min(len(wave)/4, int(rate.Frame(fadeOut))):], 1, 0)
	return wave, nil
}

// trim returns the part of a recording from just before the blow until it has
// died away, with no offset or rumble.
func trim(wave []float64, rate Rate) ([]float64, error) {
	var peak float64
	above, offset := highPass(rumble, rate), wave[0]
	for i, level := range wave {
		wave[i] = above.filter(level - offset)
		peak = max(peak, math.Abs(wave[i]))
	}
	if peak < silence {
		return nil, errors.New("it is silent: record the bell again")
	}
	onset := slices.IndexFunc(wave, func(level float64) bool { return math.Abs(level) >= onsetShare*peak })
	wave = wave[max(0, onset-int(rate.Frame(leadIn))):]
	end := min(len(wave), int(rate.Frame(longestSample)))
	for math.Abs(wave[end-1]) < inaudible*peak {
		end--
	}
	if end < int(rate.Frame(2*muffledAttack)) {
		return nil, errors.New("it is only a click: record the bell until it has died away")
	}
	return wave[:end], nil
}
