package sensor

import (
	"errors"
	"math"
	"math/cmplx"
	"time"

	"lookto/internal/median"
)

// Beat is the time between the blows of a tap test. A tap may be as much as
// earliest before its blow, and the rest of a beat after it.
const Beat, earliest = 800 * time.Millisecond, 150 * time.Millisecond

const (
	warmUp      = 4 // taps, while the ringer finds the beat
	fewestTaps  = 10
	mostScatter = 40 * time.Millisecond // the median distance of a tap from the median
	leastReach  = 25 * time.Millisecond // so that a good tapper's taps are not outliers merely by the tick
)

// Latency returns how long after blows at multiples of Beat a ringer heard
// them, given the times of their taps. Its error is in words for the user.
func Latency(taps []time.Duration) (time.Duration, error) {
	if len(taps) < warmUp+fewestTaps {
		return 0, errors.New("there were too few taps to go by; try again, and tap with every blow")
	}
	lags := lagsOf(taps[warmUp:])
	middle := median.Upper(lags)
	distances := make([]time.Duration, len(lags))
	for i, lag := range lags {
		distances[i] = (lag - middle).Abs()
	}
	scatter := median.Upper(distances)
	reach := max(4*scatter, leastReach)
	var sum, kept time.Duration
	for _, lag := range lags {
		if (lag - middle).Abs() <= reach {
			sum, kept = sum+lag, kept+1
		}
	}
	if scatter > mostScatter || int(kept) < len(lags)*2/3 {
		return 0, errors.New("the taps were too uneven to go by; try again, and tap with the sound of each blow")
	}
	return max(sum/kept, 0), nil
}

// lagsOf returns how long after its blow each tap came. It first finds the
// phase of them all, so that no tap is given to the wrong blow by itself.
func lagsOf(taps []time.Duration) []time.Duration {
	const radian = float64(Beat) / (2 * math.Pi)
	var sum complex128
	for _, tap := range taps {
		sum += cmplx.Rect(1, float64(tap)/radian)
	}
	phase := time.Duration(cmplx.Phase(sum) * radian)
	if phase < -earliest {
		phase += Beat
	}
	lags := make([]time.Duration, len(taps))
	for i, tap := range taps {
		lags[i] = tap - (tap - phase).Round(Beat)
	}
	return lags
}
