package ear

import (
	"math"
	"slices"

	"lookto/audio/hear/internal/matrix"
	"lookto/audio/hear/internal/partials"
	"lookto/audio/hear/internal/spectrum"
	"lookto/audio/hear/internal/tape"
	"lookto/audio/hear/internal/track"
	"lookto/internal/median"
	"lookto/ringing"
)

// Filters find the blows of each bell at each stroke.
type Filters struct {
	partials partials.Set
	weights  matrix.Matrix // with a column for each filter
	gauges   []gauge
}

// Listen returns the evidence in another clip of the same bells.
func (f Filters) Listen(clip tape.Clip) *track.Evidence {
	features := f.partials.Features(clip)
	return f.evidence(outputs{features.Times(f.weights), features.Start})
}

// Contrast returns how far the blows of a middling bell stand above the rest
// of its filter's output, in standard deviations.
func (f Filters) Contrast() float32 {
	contrasts := make([]float32, len(f.gauges))
	for i, g := range f.gauges {
		contrasts[i] = g.contrast
	}
	return median.InPlace(contrasts)
}

// Scatter returns how far noise is likely to move a filter's peaks, as an RMS in seconds.
func (f Filters) Scatter() float64 {
	var squares float64
	for _, g := range f.gauges {
		squares += g.scatter * g.scatter
	}
	// No two blows sound alike, which moves a broad peak further than its slope suggests.
	scatter := math.Sqrt(squares/float64(len(f.gauges))) * partials.Hop
	return scatter * min(max(scatter/0.0025, 1), 2.5)
}

func (f Filters) evidence(out outputs) *track.Evidence {
	e := &track.Evidence{Start: out.start, Hop: partials.Hop}
	for i, g := range f.gauges {
		// A filter that has learnt nothing must not have its noise taken for blows.
		contrast := max(g.contrast, 3)
		levels := make([]float32, out.Rows)
		for t := range levels {
			levels[t] = (out.Row(t)[i] - g.usual) / (contrast * g.spread)
		}
		e.Traces[i%2] = append(e.Traces[i%2], track.Trace{Levels: levels, Weight: min(1.5*contrast, 12), Lag: g.lag})
	}
	return e
}

// outputs has a row for each frame, and a column for each filter.
type outputs struct {
	matrix.Matrix
	start float64
}

// A gauge says what the output of one filter is like.
type gauge struct {
	usual, spread float32 // away from its bell's blows
	contrast      float32 // at them, in spreads
	lag, scatter  float64 // of its peaks from the blows, in frames
}

func (o outputs) gauge(rows []track.Row, bell int, stroke ringing.Stroke) gauge {
	const near, far = 5, 35 // frames from a blow
	level := func(t int) float32 { return o.Row(min(max(t, 0), o.Rows-1))[column(bell, stroke)] }
	var (
		peaks                       []float32
		shape                       [7]float32 // of a peak, summed
		sum, squares, slopes, count float64
	)
	for _, row := range rows {
		whole, past := math.Modf((row.Times[bell] - o.start) / partials.Hop)
		at := int(whole)
		for t := at - far; t < at+far; t++ {
			if t < at-near || t > at+near {
				l, slope := float64(level(t)), float64(level(t+1)-level(t-1))/2
				sum, squares, slopes, count = sum+l, squares+l*l, slopes+slope*slope, count+1
			}
		}
		// Where there are few rows, the other stroke is a better guide than none.
		if row.Stroke == stroke || len(rows) < 12 {
			peaks = append(peaks, max(level(at-1), level(at), level(at+1), level(at+2)))
			for i := range shape {
				t := at + i - len(shape)/2
				shape[i] += level(t)*float32(1-past) + level(t+1)*float32(past)
			}
		}
	}
	usual := sum / count
	g := gauge{usual: float32(usual), spread: float32(1e-9 + math.Sqrt(max(squares/count-usual*usual, 0)))}
	g.contrast = (median.InPlace(peaks) - g.usual) / g.spread
	top := 1 + slices.Index(shape[1:], slices.Max(shape[1:len(shape)-1]))
	g.lag = float64(top-len(shape)/2) + spectrum.Summit(shape[top-1], shape[top], shape[top+1])
	bend := float64(2*shape[top]-shape[top-1]-shape[top+1]) / float64(len(peaks))
	g.scatter = min(math.Sqrt(slopes/count)/max(bend, 1e-9), near)
	return g
}
