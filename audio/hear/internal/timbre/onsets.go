package timbre

import (
	"math"
	"slices"

	"lookto/audio/hear/internal/matrix"
	"lookto/audio/hear/internal/tape"
	"lookto/audio/hear/internal/track"
	"lookto/ringing"
)

const (
	// An attack is traced for so many steps each way, each of so many seconds.
	reach, step = 18, 0.008

	// A filter settles about lag after the clapper, where its bell is loudest,
	// and the window hears a blow coming by lead. Both are in seconds.
	lag, lead = 0.03, 0.005
)

// Align moves all the blows of each bell at each stroke to when its sound
// begins. A filter finds the same moment in every blow, but knows nothing of
// which moment that is, and a bell's habits turn on the difference.
func Align(clip tape.Clip, rows []track.Row) {
	const enough = 80
	some := rows[max(len(rows)-enough, 0)/2:][:min(len(rows), enough)]
	r := responsesOf(clip.Part(slices.Min(some[0].Times)-0.3, slices.Max(some[len(some)-1].Times)), some)
	// With few blows, one stroke alone says little.
	own := float64(len(some)) / float64(len(some)+40)
	for bell := range rows[0].Times {
		var strokes [2]attack
		var both attack
		for i := range both {
			since := float64(i-reach)*step - lag
			strokes[0][i], strokes[1][i] = r.at(bell, ringing.Handstroke, since), r.at(bell, ringing.Backstroke, since)
			both[i] = slices.Clone(strokes[0][i])
			matrix.AddScaled(both[i], strokes[1][i], 1)
		}
		common := both.climb().onset(-1)
		onsets := [2]float64{strokes[0].climb().onset(common), strokes[1].climb().onset(common)}
		for _, row := range rows {
			row.Times[bell] += (own*onsets[row.Stroke]+(1-own)*common)*step + lead - lag
		}
	}
}

// An attack is the spectrum of a blow at each step.
type attack [2*reach + 1][]float32

// mean returns the mean spectrum over some steps from the blow.
func (a *attack) mean(from, to int) []float32 {
	mean := make([]float32, len(a[0]))
	for i := from; i < to; i++ {
		matrix.AddScaled(mean, a[reach+i], 1/float32(to-from))
	}
	return mean
}

// A climb is the level of one bell at each step of an attack.
type climb [2*reach + 1]float32

// climb listens to the bins that rise most, since they are the bell's own.
func (a *attack) climb() (c climb) {
	before, after := a.mean(-14, -7), a.mean(0, 8)
	for b := range before {
		if rise := after[b] - before[b]; rise > 0 {
			for i := range c {
				c[i] += rise * rise * (a[i][b] - before[b])
			}
		}
	}
	return c
}

// onset improves on a guess at the step where the first 40 ms of the climb are
// a quarter done. The rest is mostly echo, which differs from bell to bell.
func (c climb) onset(guess float64) float64 {
	const earliest, latest = -10, 6
	for range 3 {
		at := reach + min(max(int(math.Round(guess)), earliest), latest)
		foot, top := (c[at-8]+c[at-6]+c[at-4])/3, slices.Max(c[at:at+6])
		mark, i := foot+(top-foot)/4, at+slices.Index(c[at:], top)
		for i > 1 && c[i-1] > mark {
			i--
		}
		if top <= foot || c[i-1] > mark {
			break
		}
		guess = float64(i-reach) - float64((c[i]-mark)/(c[i]-c[i-1]))
	}
	return min(max(guess, earliest), latest)
}
