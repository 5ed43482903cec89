package main

import (
	"math"
	"slices"

	"lookto/assets"
)

const (
	syllableReach = assets.SpeechRate / 100 // samples each way: more than a cycle of the voice
	mostBoost     = 4                       // for the quietest sounds, beside the loudest
	clipRMS       = 0.38                    // with a peak of 1
)

// project makes speech carry over the bells: it evens out the syllables, and
// then rounds off the peaks just enough to bring every clip to one loudness.
func project(wave []float64) []float64 {
	sizes := make([]float64, len(wave))
	for i, level := range wave {
		sizes[i] = math.Abs(level)
	}
	floor := slices.Max(sizes) / mostBoost
	envelope := slide(slide(sizes, slices.Max), mean)
	out := make([]float64, len(wave))
	for drive := 0.1; ; drive *= 1.05 {
		var energy float64
		for i, level := range wave {
			out[i] = math.Tanh(drive*level/max(envelope[i], floor)) / math.Tanh(drive)
			energy += out[i] * out[i]
		}
		if energy >= clipRMS*clipRMS*float64(len(wave)) {
			return out
		}
	}
}

// slide returns f of the neighbourhood of each value.
func slide(values []float64, f func([]float64) float64) []float64 {
	out := make([]float64, len(values))
	for i := range out {
		out[i] = f(values[max(0, i-syllableReach):min(len(values), i+syllableReach+1)])
	}
	return out
}

func mean(values []float64) float64 {
	var sum float64
	for _, v := range values {
		sum += v
	}
	return sum / float64(len(values))
}

// encode gives levels the form that [assets.Clip] describes.
func encode(levels []float64) []byte {
	codes := make([]byte, len(levels))
	for i, level := range levels {
		root := math.Copysign(math.Sqrt(math.Abs(level)), level)
		codes[i] = byte(int8(math.Round(root * math.MaxInt8)))
	}
	return codes
}
