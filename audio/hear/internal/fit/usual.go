package fit

import "math"

// A mode is one of the partials that every tower bell has.
type mode struct {
	ratio, leeway float64 // to the nominal, and by what share it may be out
	share         float64 // that it usually has of the bell's power
}

var nominalMode = mode{1, 0.015, 0.25}

// The leeway of the hum and the prime takes in old-style bells.
var modes = [...]mode{
	{0.25, 0.1, 0.03}, // hum
	{0.5, 0.12, 0.1},  // prime
	{0.6, 0.05, 0.2},  // tierce
	nominalMode,
	{1.49, 0.025, 0.2},  // superquint
	{2.05, 0.035, 0.06}, // octave nominal
	{2.67, 0.045, 0.02},
}

// out returns how far a pitch is from m in a bell of this nominal, where 1 is all its leeway.
func (m mode) out(hertz, nominal float64) float64 {
	return math.Abs(hertz/nominal/m.ratio-1) / m.leeway
}

// among returns the first of some tones that could be m.
func (m mode) among(tones []tone, nominal float64) (tone, bool) {
	for _, t := range tones {
		if m.out(t.hertz, nominal) < 1 {
			return t, true
		}
	}
	return tone{}, false
}

// usualDecay returns that of a partial while the clapper rests on the bell.
func usualDecay(hertz float64) float64 { return 3.5 * math.Sqrt(1000/hertz) }

// majorScale holds the semitones from the keynote to each degree.
var majorScale = [...]float64{0, 2, 4, 5, 7, 9, 11}

// overTenor returns the usual ratio of a bell's pitch to the tenor's, so many bells behind it.
func overTenor(bells int) float64 {
	return math.Exp2(float64(bells/len(majorScale)) + majorScale[bells%len(majorScale)]/12)
}
