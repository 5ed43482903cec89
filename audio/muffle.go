package audio

import (
	"math"
	"time"
)

const (
	muffledAttack = 8 * time.Millisecond
	muffledLevel  = -5.5                   // decibels beside the open blow
	clangLength   = 250 * time.Millisecond // over which that is measured
)

// muffle puts leather on the clapper: it softens a blow's attack, and takes
// away what is above the note that is heard.
func muffle(wave []float64, rate Rate, heard Hertz) {
	clang := wave[:min(len(wave), int(rate.Frame(clangLength)))]
	open := energyOf(clang)
	leather := lowPass(float64(heard), rate)
	for i, level := range wave {
		wave[i] = leather.filter(level)
	}
	fadeIn(wave, rate.Frame(muffledAttack))
	size := amplitude(muffledLevel) * math.Sqrt(open/energyOf(clang))
	ramp(wave, size, size)
}

// energyOf returns the sum of the squared levels.
func energyOf(wave []float64) (sum float64) {
	for _, level := range wave {
		sum += level * level
	}
	return sum
}
