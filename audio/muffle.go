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
	open := dot(clang, clang)
	leather := lowPass(float64(heard), rate)
	for i, level := range wave {
		wave[i] = leather.filter(level)
	}
	fadeIn(wave, rate.Frame(muffledAttack))
	size := amplitude(muffledLevel) * math.Sqrt(open/dot(clang, clang))
	ramp(wave, size, size)
}
