package rounds

import (
	"math"
	"slices"

	"lookto/audio/hear/internal/spectrum"
	"lookto/audio/hear/internal/tape"
	"lookto/internal/parallel"
)

const window spectrum.Window = 2048

const hop = 0.02 // seconds from one frame to the next

// A pitch is a number of steps of 10 cents above [spectrum.Lowest].
type pitch int

const (
	semitone pitch = 10
	octave         = 12 * semitone

	lowestNominal, highestNominal pitch = 85, 480 // 327 to 3,200 Hz
	pitches                       pitch = 588     // up to spectrum.Highest
)

func (p pitch) hertz() float64 { return spectrum.Lowest * math.Exp2(float64(p)/float64(octave)) }

// notes says, for each nominal and each frame, how much it seems that such a bell has just struck.
type notes [highestNominal][]float32

func notesOf(clip tape.Clip) *notes {
	rises := risesOf(clip)
	byFrame := make([][highestNominal]float32, len(rises))
	parallel.Spans(len(rises), 128, func(from, to int) {
		for t := from; t < to; t++ {
			listenForBells(&byFrame[t], rises[t])
		}
	})
	n, squares := new(notes), 0.0
	for p := lowestNominal; p < highestNominal; p++ {
		trace := make([]float32, len(rises))
		for t := range trace {
			trace[t] = byFrame[t][p]
		}
		// What is steady, or only swells and fades, is no blow.
		n[p] = spectrum.Smooth(trace, 1)
		for t, usual := range spectrum.Smooth(trace, 2/hop) {
			n[p][t] -= usual
			squares += float64(n[p][t] * n[p][t])
		}
	}
	scale := float32(1 / (1e-6 + math.Sqrt(squares/float64(len(rises)*int(highestNominal-lowestNominal)))))
	for _, trace := range n {
		for t := range trace {
			trace[t] = min(max(trace[t]*scale, -1), 4) // so that one loud bell cannot pass for a ring
		}
	}
	return n
}

// risesOf returns, for each frame and pitch, how far the sound rises above what it has lately been.
func risesOf(clip tape.Clip) [][]float32 {
	levels := make([][]float32, int(clip.Seconds()/hop))
	window.Each(clip, len(levels), func(t int) float64 { return clip.Start + float64(t)*hop }, func(t int, bins []complex64) {
		levels[t] = make([]float32, len(bins))
		for b, bin := range bins {
			levels[t][b] = spectrum.Magnitude(bin)
		}
	})
	flatten(levels)
	var bins [pitches + 1]float64
	for p := range bins {
		bins[p] = min(pitch(p).hertz()*window.Seconds(), float64(window.Bins()-2))
	}
	rises := make([][]float32, len(levels))
	parallel.Spans(len(levels), 128, func(from, to int) {
		at := func(t int) []float32 { return levels[min(max(t, 0), len(levels)-1)] }
		rise := make([]float32, window.Bins())
		for t := from; t < to; t++ {
			soon, later, lately, earlier := at(t+3), at(t+5), at(t-4), at(t-6)
			if t < 4 { // before the clip there was silence
				lately, earlier = at(0), at(0)
			}
			for b := range rise {
				rise[b] = greater(0, (soon[b]+later[b])/2-greater(lately[b], earlier[b]))
			}
			rises[t] = make([]float32, pitches)
			for p := range rises[t] {
				b := int(bins[p])
				rises[t][p] = rise[b] + (rise[b+1]-rise[b])*float32(bins[p]-float64(b))
				for b++; float64(b) < bins[p+1]; b++ {
					rises[t][p] = greater(rises[t][p], rise[b])
				}
			}
			// A thump or a word rises at every pitch.
			for p, wide := range spectrum.Smooth(rises[t], 12) {
				rises[t][p] -= wide
			}
		}
	})
	return rises
}

// flatten takes out the colouring of the room and the microphone, and compresses what is left.
func flatten(levels [][]float32) {
	mean := make([]float32, window.Bins())
	for _, frame := range levels {
		for b, level := range frame {
			mean[b] += level / float32(len(levels))
		}
	}
	scales := spectrum.Smooth(mean, window.Bin(150))
	floor := 1e-9 + 1e-3*slices.Max(scales[window.Bin(spectrum.Lowest):])
	for b := range scales {
		scales[b] = 1 / max(scales[b], floor)
	}
	parallel.Spans(len(levels), 128, func(from, to int) {
		for _, frame := range levels[from:to] {
			for b := range frame {
				frame[b] = spectrum.Compress(frame[b] * scales[b])
			}
		}
	})
}

// listenForBells scores each nominal by the rises at its main partials. The
// upper ones are stretched or squeezed together, by the bell's thickness.
func listenForBells(scores *[highestNominal]float32, rises []float32) {
	const tierce, hum = 88, 2 * octave
	var padded [hum + highestNominal + 2*octave]float32
	copy(padded[hum:], rises)
	near := func(p pitch) float32 { return greater(padded[p], greater(padded[p-2], padded[p+2])) }
	for p := hum + lowestNominal; p < hum+highestNominal; p++ {
		upper := float32(-1)
		for octaveNominal := pitch(114); octaveNominal < 130; octaveNominal += 2 {
			upper = greater(upper, padded[p+octaveNominal*557/1000]+padded[p+octaveNominal]+0.7*padded[p+octaveNominal*1363/1000])
		}
		scores[p-hum] = 1.5*padded[p] + upper + 0.7*near(p-tierce) + 0.4*near(p-octave)
	}
}

// greater is quicker than max, which must look out for NaN.
func greater(a, b float32) float32 {
	if a > b {
		return a
	}
	return b
}
