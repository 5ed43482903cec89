// Package rounds finds rounds in the sound of bells that it has never heard:
// a scale that comes down evenly, four times over.
package rounds

import (
	"cmp"
	"math"
	"slices"

	"lookto/audio/hear/internal/tape"
	"lookto/internal/parallel"
	"lookto/ringing"
)

// Rows is how many rows of rounds are needed.
const Rows = 4

const (
	// A row takes between so many seconds, from a mini-ring to the heaviest twelve.
	quickest, slowest = 1.2, 3.4

	// The rounds take between so many seconds, with a little to spare.
	Shortest, Longest = 5, 16

	// Noise and talk score up to leastScore, and a tune now and then up to plainScore.
	leastScore, plainScore = 8, 13

	// So few notes of a tune, or of a larger ring, often come down by chance.
	easilyFeigned = 4

	// minorHandicap holds back a ring whose tenor is not its key note, since few are.
	minorHandicap = 0.94
)

// A Guess is a place where there may be rounds.
type Guess struct {
	Score    float64        // in standard deviations, roughly
	Nominals []float64      // in hertz, treble first
	Interval float64        // from one blow to the next, in seconds
	Gap      float64        // at handstroke, in intervals
	Leads    [Rows]float64  // when each row begins
	Likeness [Rows]float32  // of each row to rounds, where the best is 1
	Stroke   ringing.Stroke // of the first row
}

// IsPlain reports whether g is too good to be chance.
func (g Guess) IsPlain() bool { return g.Score > plainScore }

// Find returns the best guess on each of some numbers of bells, and the best of them first.
func Find(clip tape.Clip, stages []ringing.Stage) []Guess {
	if clip.Seconds() < Shortest {
		return nil
	}
	notes := notesOf(clip)
	strengths := notes.strengths()
	guesses := make([]Guess, len(stages))
	parallel.Each(len(stages), func(i int) {
		for _, r := range likelyRings(&strengths, stages[i]) {
			if g := notes.roundsOn(r); g.Score > guesses[i].Score {
				guesses[i] = g
			}
		}
		for row := range guesses[i].Leads {
			guesses[i].Leads[row] += clip.Start
		}
	})
	slices.SortStableFunc(guesses, func(a, b Guess) int { return cmp.Compare(b.Score, a.Score) })
	return slices.DeleteFunc(guesses, func(g Guess) bool { return g.Score < leastScore || len(g.Nominals) <= easilyFeigned && !g.IsPlain() })
}

// slack is how many frames a row may be early or late.
const slack = 2

// roundsOn tries every speed, gap and start.
func (n *notes) roundsOn(r ring) (best Guess) {
	bells, frames := float64(len(r.nominals)), len(n[lowestNominal])
	row := make([]float32, frames)
	for interval := quickest / bells / hop; interval < slowest/bells/hop; interval *= 1.015 {
		clear(row)
		for place, p := range r.nominals {
			trace := n[p][min(int(float64(place)*interval+0.5), frames):]
			for t, sum := range row[:len(trace)] {
				row[t] = sum + trace[t]
			}
		}
		// The first row of four better ones cannot be far short of their mean.
		for t := 1; t < frames-1; t++ {
			if float64(row[t]) < max(best.Score, leastScore)*math.Sqrt(bells/Rows)/2 || row[t] < row[t-1] || row[t] < row[t+1] {
				continue
			}
			for _, rhythm := range rhythms {
				if g := rhythm.guess(row, t, interval, bells); g.Score > best.Score {
					best = g
				}
			}
		}
	}
	if !r.major {
		best.Score *= minorHandicap
	}
	for _, p := range r.nominals {
		best.Nominals = append(best.Nominals, p.hertz())
	}
	return best
}

// A rhythm is a handstroke gap, and the stroke at which four rows begin.
type rhythm struct {
	gap   float64
	first ringing.Stroke
}

var rhythms = []rhythm{
	{1, ringing.Handstroke}, {1, ringing.Backstroke},
	{0.6, ringing.Handstroke}, {0.6, ringing.Backstroke},
	{1.4, ringing.Handstroke}, {1.4, ringing.Backstroke},
	{0, ringing.Handstroke},
}

// guess scores four rows from a frame, given the score of one row from each frame.
func (r rhythm) guess(row []float32, start int, interval, bells float64) Guess {
	g := Guess{Interval: interval * hop, Gap: r.gap, Stroke: r.first}
	due, stroke, weakest := float64(start), r.first, math.Inf(1)
	for i := range g.Leads {
		best := int(due + 0.5)
		if best+slack >= len(row) {
			return Guess{}
		}
		for t, last := max(best-slack, 0), best+slack; t <= last; t++ {
			if row[t] > row[best] {
				best = t
			}
		}
		g.Leads[i], g.Score, weakest = float64(best)*hop, g.Score+float64(row[best]), min(weakest, float64(row[best]))
		g.Likeness[i] = row[best]
		due += bells * interval
		stroke = stroke.Next()
		if stroke == ringing.Handstroke {
			due += r.gap * interval
		}
	}
	strongest := slices.Max(g.Likeness[:])
	for i := range g.Likeness {
		g.Likeness[i] /= strongest
	}
	// The weakest row counts twice, so that three good ones do not make four.
	g.Score = (g.Score + weakest) * Rows / (Rows + 1) / math.Sqrt(Rows*bells)
	return g
}
