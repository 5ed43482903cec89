// Package timbre measures the sound of each bell, by averaging over its blows
// until the other bells fall away.
package timbre

import (
	"math"

	"lookto/audio/hear/internal/spectrum"
	"lookto/audio/hear/internal/tape"
	"lookto/audio/hear/internal/track"
	"lookto/internal/parallel"
)

const fine spectrum.Window = 4096

// Notes returns the nominal of each bell, given a guess at it. It also reports
// whether the sounds are harmonic, as a voice or an instrument is and a bell is not.
func Notes(clip tape.Clip, rows []track.Row, guesses []float64) (nominals []float64, harmonic bool) {
	nominals = make([]float64, len(guesses))
	shares := make([]float64, len(guesses))
	parallel.Each(len(guesses), func(bell int) {
		rise := riseAt(clip, sample(rows, 32), bell)
		nominals[bell] = peakNear(rise, guesses[bell])
		shares[bell] = harmonicShare(rise, nominals[bell])
	})
	return nominals, track.Median(shares) > 0.9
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
func riseAt(clip tape.Clip, rows []track.Row, bell int) []float32 {
	rise, analyser := make([]float32, fine.Bins()), fine.NewAnalyser()
	for _, row := range rows {
		for _, side := range []float32{1, -1} {
			for b, bin := range analyser.At(clip, row.Times[bell]+float64(side)*fine.Seconds()/2) {
				rise[b] += side * spectrum.Magnitude(bin)
			}
		}
	}
	return rise
}

// peakNear returns the pitch of the greatest rise within half a semitone or so of a guess.
func peakNear(rise []float32, guess float64) float64 {
	const leeway = 1.035
	best := fine.Bin(guess)
	for b := fine.Bin(guess / leeway); b <= fine.Bin(guess*leeway); b++ {
		if rise[b] > rise[best] {
			best = b
		}
	}
	return fine.Hertz(float64(best) + spectrum.Summit(rise[best-1], rise[best], rise[best+1]))
}

// harmonicShare returns how much of the rise is at whole multiples of a note
// an octave or two below the nominal.
func harmonicShare(rise []float32, nominal float64) float64 {
	harmonic, all := 0.0, 1e-30
	for b := fine.Bin(spectrum.Lowest); b < len(rise); b++ {
		// High partials are weighed up, since it is they that a bell has stretched.
		hertz := fine.Hertz(float64(b))
		power := float64(max(rise[b], 0)) * float64(max(rise[b], 0)) * hertz
		if all += power; math.Abs(math.Remainder(hertz, nominal/4)) < fine.Hertz(1.5)+hertz/400 {
			harmonic += power
		}
	}
	return harmonic / all
}
