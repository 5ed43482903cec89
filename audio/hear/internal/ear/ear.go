// Package ear learns the sound of each bell from blows that have been found,
// so as to find more.
//
// A bell's filter is the mean of the features at its blows, divided by the
// covariance of all the frames. That is linear discriminant analysis: it
// listens least to whatever the other bells, the talk and the thumps can do.
package ear

import (
	"math"

	"lookto/audio/hear/internal/matrix"
	"lookto/audio/hear/internal/partials"
	"lookto/audio/hear/internal/tape"
	"lookto/audio/hear/internal/track"
	"lookto/internal/parallel"
	"lookto/ringing"
)

// folds is how many sets of filters take turns, row by row. Each is learnt
// without its own rows, or it would hear in them whatever it had been told.
const folds = 5

// An Ear is fitted to one clip.
type Ear struct {
	bells      int
	partials   partials.Set
	features   partials.Features
	covariance matrix.Factor
}

// New returns an ear for a clip in which so many bells ring from some time on.
func New(clip tape.Clip, bells int, from float64) *Ear {
	const (
		sampled   = 60 // seconds, from which the partials are chosen
		mostTaken = 3000
		ridge     = 0.6
	)
	// More would add more noise than news. The number fills whole tiles of a matrix.
	most := (60 + 11*bells) / matrix.Width * matrix.Width
	set := partials.Choose(clip.Part(from, from+sampled), most)
	e := &Ear{bells: bells, partials: set, features: set.Fit(clip, from, from+sampled)}
	// The fewer the frames, the less their covariance is to be trusted.
	frames := e.features.Matrix
	e.covariance = frames.Every(max(2, frames.Rows/mostTaken)).Gram().Factor(ridge + float32(frames.Columns)/float32(frames.Rows))
	return e
}

func (e *Ear) frame(at float64) int {
	return min(max(int(math.Round((at-e.features.Start)/partials.Hop)), 0), e.features.Rows)
}

// column returns which filter is for a bell at a stroke.
func column(bell int, stroke ringing.Stroke) int { return 2*bell + int(stroke) }

// Learn learns from some rows, and returns the evidence between two times that
// hold them, and filters for other clips.
func (e *Ear) Learn(rows []track.Row, from, to float64) (*track.Evidence, Filters) {
	weights := e.weights(rows)
	first, end := e.frame(from), e.frame(to)
	edges := e.edges(rows, first, end)
	out := outputs{matrix.New(end-first, weights[0].Columns), e.features.Start + float64(first)*partials.Hop}
	parallel.Each(len(edges)-1, func(i int) {
		fold := folds
		if 0 < i && i <= len(rows) {
			fold = (i - 1) % folds
		}
		part := e.features.Slice(edges[i], edges[i+1]).Times(weights[fold])
		for t := range part.Rows {
			copy(out.Row(edges[i]-first+t), part.Row(t))
		}
	})
	f := Filters{partials: e.partials, weights: weights[folds], gauges: make([]gauge, 2*e.bells)}
	parallel.Each(len(f.gauges), func(i int) { f.gauges[i] = out.gauge(rows, i/2, ringing.Stroke(i%2)) })
	return f.evidence(out), f
}

// weights returns the filters that lack each fold, and then those that lack none.
func (e *Ear) weights(rows []track.Row) (weights [folds + 1]matrix.Matrix) {
	var tallies [folds]tally
	parallel.Each(folds, func(fold int) {
		tallies[fold] = e.newTally()
		for i := fold; i < len(rows); i += folds {
			tallies[fold].add(e.features, rows[i])
		}
	})
	parallel.Each(len(weights), func(without int) {
		sum := e.newTally()
		for fold := range tallies {
			if fold != without {
				sum.merge(tallies[fold])
			}
		}
		weights[without] = sum.means()
		e.covariance.Solve(weights[without])
	})
	return weights
}

// edges divides some frames into those before the rows, those of each row, and those after.
func (e *Ear) edges(rows []track.Row, first, end int) []int {
	half := (rows[1].Centre() - rows[0].Centre()) / 2
	edges := []int{first, e.frame(rows[0].Centre() - half)}
	for i, row := range rows[1:] {
		edges = append(edges, e.frame((rows[i].Centre()+row.Centre())/2))
	}
	edges = append(edges, e.frame(rows[len(rows)-1].Centre()+half), end)
	for i := range edges[1:] {
		edges[i+1] = min(max(edges[i+1], edges[i]), end)
	}
	return edges
}
