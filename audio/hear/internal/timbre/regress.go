package timbre

import (
	"slices"

	"lookto/audio/hear/internal/matrix"
	"lookto/audio/hear/internal/spectrum"
	"lookto/audio/hear/internal/tape"
	"lookto/audio/hear/internal/track"
	"lookto/internal/parallel"
	"lookto/ringing"
)

const brief spectrum.Window = 1024

const hop = 0.016 // seconds from one spectrum to the next

// knots are the times from a blow at which its spectrum is found, in seconds.
// Beyond the first and the last it is taken to be nothing.
var knots = []float64{
	-0.24, -0.19, -0.15, -0.128, -0.112, -0.096, -0.08, -0.064, -0.048, -0.032, -0.016, 0, 0.016, 0.032, 0.048, 0.07,
	0.1, 0.15, 0.2, 0.26, 0.34, 0.45, 0.6, 0.85, 1.2, 1.7, 2.4,
}

// about returns the knot before a time, and how far the time is towards the next.
func about(since float64) (knot int, past float32) {
	next, _ := slices.BinarySearch(knots, since)
	next = min(max(next, 1), len(knots)-1)
	return next - 1, float32((since - knots[next-1]) / (knots[next] - knots[next-1]))
}

// responses hold what a blow of each bell at each stroke adds to the spectrum, with a row for each knot.
type responses struct{ matrix.Matrix }

func rowOf(bell int, stroke ringing.Stroke, knot int) int {
	return (2*bell+int(stroke))*len(knots) + knot
}

// at returns a blow's spectrum at some time from it.
func (r responses) at(bell int, stroke ringing.Stroke, since float64) []float32 {
	knot, past := about(since)
	levels := make([]float32, r.Columns)
	matrix.AddScaled(levels, r.Row(rowOf(bell, stroke, knot)), 1-past)
	matrix.AddScaled(levels, r.Row(rowOf(bell, stroke, knot+1)), past)
	return levels
}

// A term is how much one row of the responses counts in one frame.
type term struct {
	row    int
	weight float32
}

// responsesOf fits all the blows at once, by least squares. A plain average of a
// bell's blows would hold some of whichever bells it often follows.
func responsesOf(clip tape.Clip, rows []track.Row) responses {
	levels := levelsOf(clip)
	terms := make([][]term, levels.Rows)
	for _, row := range rows {
		for bell, at := range row.Times {
			for t := max(int((at+knots[0]-clip.Start)/hop)+1, 0); t < levels.Rows; t++ {
				since := clip.Start + float64(t)*hop - at
				if since >= knots[len(knots)-1] {
					break
				}
				knot, past := about(since)
				terms[t] = append(terms[t], term{rowOf(bell, row.Stroke, knot), 1 - past}, term{rowOf(bell, row.Stroke, knot+1), past})
			}
		}
	}
	steady := rowOf(len(rows[0].Times), 0, 0) // the row for what is always there
	normal := matrix.Square(steady + 1)
	sums := matrix.New(normal.Rows, levels.Columns)
	for t := range terms {
		terms[t] = append(terms[t], term{steady, 1})
	}
	parallel.Each(2, func(half int) {
		for t, terms := range terms {
			for _, a := range terms {
				if a.row%2 != half {
					continue
				}
				matrix.AddScaled(sums.Row(a.row), levels.Row(t), a.weight)
				products := normal.Row(a.row)
				for _, b := range terms {
					products[b.row] += a.weight * b.weight
				}
			}
		}
	})
	// In rounds no bell can be told from its neighbours' echoes, and the ridge shares them out.
	const ridge = 0.02
	normal.Factor(ridge * float32(len(rows))).Solve(sums)
	return responses{sums}
}

// levelsOf returns brief spectra, compressed so that a thump counts for little and a weak partial for much.
func levelsOf(clip tape.Clip) matrix.Matrix {
	lowest, highest := brief.Bin(spectrum.Lowest), brief.Bin(5000)
	levels := matrix.New(int(clip.Seconds()/hop), highest-lowest)
	brief.Each(clip, levels.Rows, func(t int) float64 { return clip.Start + float64(t)*hop }, func(t int, bins []complex64) {
		row := levels.Row(t)
		for b, bin := range bins[lowest:highest] {
			row[b] = spectrum.Magnitude(bin)
		}
	})
	scales := make([]float32, levels.Columns)
	for t := range levels.Rows {
		matrix.AddScaled(scales, levels.Row(t), 1/float32(levels.Rows))
	}
	for b, mean := range scales {
		scales[b] = 1 / (mean + 1e-9)
	}
	parallel.Spans(levels.Rows, 1024, func(from, to int) {
		for t := from; t < to; t++ {
			row := levels.Row(t)
			for b, scale := range scales {
				row[b] = spectrum.Compress(row[b] * scale)
			}
		}
	})
	return levels
}
