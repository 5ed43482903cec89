// Package partials turns sound into features from which blows can be told: how
// the level of each of the bells' partials changes about each moment.
package partials

import (
	"cmp"
	"slices"

	"lookto/audio/hear/internal/spectrum"
	"lookto/audio/hear/internal/tape"
)

// A Set is the partials that are listened to.
type Set []partial

type partial struct {
	bin       int
	predictor predictor
	// scale brings the mean of all the sound, and of the fresh sound, to 1.
	scale, freshScale float32
	spread            [Each]float32 // of each feature, as its reciprocal
}

// Choose returns at most so many partials that stand out in a clip of ringing.
func Choose(ringing tape.Clip, count int) Set {
	var set Set
	for _, hertz := range peaksOf(ringing) {
		bin := window.Bin(hertz)
		if len(set) < count && !slices.ContainsFunc(set, func(p partial) bool { return p.bin == bin }) {
			set = append(set, partial{bin: bin})
		}
	}
	return set
}

// peaksOf returns the pitches of the peaks in the mean spectrum, the most prominent first.
func peaksOf(clip tape.Clip) []float64 {
	const fine spectrum.Window = 8192
	mean, analyser := make([]float32, fine.Bins()), fine.NewAnalyser()
	for at := clip.Start; at < clip.End(); at += fine.Seconds() / 2 {
		for b, bin := range analyser.At(clip, at) {
			mean[b] += spectrum.Magnitude(bin)
		}
	}
	type peak struct{ hertz, prominence float64 }
	var peaks []peak
	reach, least := fine.Bin(150), 1e-4*slices.Max(mean)
	for b := fine.Bin(spectrum.Lowest); b < len(mean)-fine.Bin(10); b++ {
		if mean[b] > mean[b-1] && mean[b] >= mean[b+1] {
			about := slices.Sorted(slices.Values(mean[b-reach : min(b+reach, len(mean))]))
			peaks = append(peaks, peak{fine.Hertz(float64(b)), float64(mean[b] / (about[len(about)/4] + least))})
		}
	}
	slices.SortStableFunc(peaks, func(a, b peak) int { return cmp.Compare(b.prominence, a.prominence) })
	pitches := make([]float64, len(peaks))
	for i, p := range peaks {
		pitches[i] = p.hertz
	}
	return pitches
}
