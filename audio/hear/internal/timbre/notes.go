// Package timbre measures the sound of each bell, by averaging over its blows
// until the other bells fall away.
package timbre

import (
	"math"
	"slices"

	"lookto/audio/hear/internal/spectrum"
	"lookto/audio/hear/internal/tape"
	"lookto/audio/hear/internal/track"
	"lookto/internal/median"
	"lookto/internal/parallel"
)

// A long window parts a nominal from the partials of other bells, and a short one keeps out the next note.
const long, short spectrum.Window = 8192, 2048

// Nominals returns that of each bell, given a guess at it.
func Nominals(clip tape.Clip, rows []track.Row, guesses []float64) []float64 {
	nominals := make([]float64, len(guesses))
	parallel.Each(len(guesses), func(bell int) {
		nominals[bell] = peakNear(riseAt(clip, long, sample(rows, 48), bell), guesses[bell])
	})
	return nominals
}

// IsHarmonic reports whether the partials of the notes are whole multiples of
// one pitch, as those of a voice or an instrument are and a tower bell's are not.
func IsHarmonic(clip tape.Clip, rows []track.Row) bool {
	shares := make([]float64, len(rows[0].Times))
	parallel.Each(len(shares), func(bell int) {
		rise := riseAt(clip, short, sample(rows, 16), bell)
		inner := rise[short.Bin(spectrum.Lowest) : len(rise)-1]
		top := short.Bin(spectrum.Lowest) + slices.Index(inner, slices.Max(inner))
		loudest := short.Hertz(float64(top) + spectrum.Summit(rise[top-1], rise[top], rise[top+1]))
		for harmonic := 1.0; harmonic <= 6; harmonic++ {
			shares[bell] = max(shares[bell], harmonicShare(rise, loudest, harmonic))
		}
	})
	return median.InPlace(shares) > 0.92
}

// sample returns at most so many rows, spread evenly, and in whole pulls.
func sample(rows []track.Row, most int) []track.Row {
	if len(rows) <= most {
		return rows
	}
	var some []track.Row
	for i := 0; i < most; i += 2 {
		some = append(some, rows[i*(len(rows)-2)/(most-2):][:2]...)
	}
	return some
}

// riseAt returns how much more there is in each bin after a bell's blows than before them.
func riseAt(clip tape.Clip, window spectrum.Window, rows []track.Row, bell int) []float32 {
	rise, analyser := make([]float32, window.Bins()), window.NewAnalyser()
	for _, row := range rows {
		for _, side := range []float32{1, -1} {
			for b, bin := range analyser.At(clip, row.Times[bell]+float64(side)*window.Seconds()/2) {
				rise[b] += side * spectrum.Magnitude(bin)
			}
		}
	}
	return rise
}

// peakNear returns the pitch of the peak that is best for its height and its nearness to a guess.
func peakNear(rise []float32, guess float64) float64 {
	const leeway = 1.035
	best, most := long.Bin(guess), 0.0
	for b := long.Bin(guess / leeway); b <= long.Bin(guess*leeway); b++ {
		off := (long.Hertz(float64(b))/guess - 1) / (leeway - 1)
		if level := float64(rise[b]) * math.Exp(-1.5*off*off); level > most && rise[b] >= max(rise[b-1], rise[b+1]) {
			best, most = b, level
		}
	}
	return long.Hertz(float64(best) + spectrum.Summit(rise[best-1], rise[best], rise[best+1]))
}

// harmonicShare returns how much of a rise is at the harmonics of a note, given
// one of them, beyond what would be by chance. They may be stretched, as a piano's are.
func harmonicShare(rise []float32, hertz, harmonic float64) (best float64) {
	for _, stiffness := range []float64{0, 2e-4, 5e-4, 1e-3} {
		partial := func(k float64) float64 { return k * math.Sqrt(1+stiffness*k*k) }
		note, k := hertz/partial(harmonic), 1.0
		near, all, nearBins := 0.0, 1e-30, 0.0
		for b := short.Bin(spectrum.Lowest); b < len(rise); b++ {
			// High partials are weighed up, since it is they that a bell has stretched.
			at := short.Hertz(float64(b))
			power := float64(max(rise[b], 0)) * float64(max(rise[b], 0)) * at
			for note*partial(k+0.5) < at {
				k++
			}
			all += power
			if math.Abs(at-note*partial(k)) < short.Hertz(1.5)+at/300 {
				near, nearBins = near+power, nearBins+1
			}
		}
		chance := nearBins / float64(len(rise))
		best = max(best, (near/all-chance)/(1-chance))
	}
	return best
}
