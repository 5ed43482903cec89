package timbre

import (
	"math"
	"slices"

	"lookto/audio/hear/internal/tape"
	"lookto/audio/hear/internal/track"
	"lookto/internal/median"
	"lookto/ringing"
)

// usualHabit is how early or late a ringer is apt to be on the whole, as an RMS in seconds.
const usualHabit = 0.022

// Align moves all the blows of each bell at each stroke to when its sound
// begins. A filter finds the same moment in every blow, but knows nothing of
// which moment that is, and a bell's habits turn on the difference.
// It returns how far out the bells may still be, as an RMS in seconds.
func Align(clip tape.Clip, rows []track.Row) (doubt float64) {
	// In a few rows no bell can be told from its neighbours, and the filters have had little time to drift.
	const fewest, enough = 10, 80
	if len(rows) < fewest {
		return usualHabit
	}
	some := mostVaried(rows, enough)
	// With the habits taken out, every onset is near the same moment, and how
	// far it is from the others is the habit that the bell really has.
	habits := habitsIn(some)
	for _, row := range rows {
		for bell := range row.Times {
			row.Times[bell] -= habits[row.Stroke][bell]
		}
	}
	r := responsesOf(clip.Part(slices.Min(some[0].Times)-0.3, slices.Max(some[len(some)-1].Times)), some)
	var moves [2][]float64
	for stroke := range moves {
		onsets, usual := r.onsets(len(rows[0].Times), ringing.Stroke(stroke))
		for _, o := range onsets {
			// A habit is believed only as far as the onset is plain. A few ringers' habits are large.
			habit, variance := o.seconds()-usual, o.doubt()*o.doubt()*(1+20/float64(len(some)))
			likely := (3*usualHabit*usualHabit + habit*habit*float64(min(o.height, 1))) / 3
			trust := likely / (likely + variance)
			moves[stroke] = append(moves[stroke], usual+trust*habit)
			doubt += trust * variance / float64(2*len(onsets))
		}
	}
	for _, row := range rows {
		for bell, move := range moves[row.Stroke] {
			row.Times[bell] += move
		}
	}
	return math.Sqrt(doubt)
}

// mostVaried returns the run of so many rows that has the most changes, since
// in rounds a bell is hard to tell from the echo of the one before.
func mostVaried(rows []track.Row, count int) []track.Row {
	if len(rows) <= count {
		return rows
	}
	changes := make([]int, len(rows)) // up to each row
	for i := 1; i < len(rows); i++ {
		changes[i] = changes[i-1]
		if !slices.Equal(rows[i].Order(), rows[i-1].Order()) {
			changes[i]++
		}
	}
	best := 0
	for first := range len(rows) - count {
		if changes[first+count]-changes[first] > changes[best+count]-changes[best] {
			best = first
		}
	}
	return rows[best:][:count]
}

// habitsIn returns how late each bell usually seems at each stroke, in seconds.
func habitsIn(rows []track.Row) (habits [2][]float64) {
	bells, interval := len(rows[0].Times), track.PaceOf(rows).Interval
	var errors [2][track.MostBells][]float64
	for _, row := range rows {
		lead := row.Centre() - interval*float64(bells-1)/2
		for place, bell := range row.Order() {
			errors[row.Stroke][bell] = append(errors[row.Stroke][bell], row.Times[bell]-lead-interval*float64(place))
		}
	}
	for stroke := range habits {
		for _, errors := range errors[stroke][:bells] {
			habits[stroke] = append(habits[stroke], median.InPlace(errors))
		}
	}
	return habits
}

// onsets returns that of each bell at a stroke, and the usual one in seconds.
func (r responses) onsets(bells int, stroke ringing.Stroke) (onsets []onset, usual float64) {
	var attacks []*attack
	var times []float64
	for bell := range bells {
		a := r.attack(bell, stroke)
		attacks, onsets = append(attacks, a), append(onsets, a.onset(a.foot()))
		times = append(times, onsets[bell].seconds())
	}
	usual = median.InPlace(times)
	// The further an onset is from the rest, the plainer it must be. And however
	// plain, it is only an echo if there is a fair rise before it.
	merit := func(o onset) float64 { return float64(o.height) - 2.5*math.Abs(o.seconds()-usual) }
	for bell, o := range onsets {
		near := attacks[bell].onset(int(math.Round(usual / step)))
		if isEcho := o.step > near.step+5 && near.height > o.height/3; isEcho || merit(near) > merit(o) {
			onsets[bell] = near
		}
	}
	return onsets, usual
}
