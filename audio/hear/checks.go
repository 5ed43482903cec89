package hear

import (
	"math"
	"slices"

	"lookto/audio/hear/internal/rounds"
	"lookto/audio/hear/internal/track"
	"lookto/internal/median"
)

// Filters can learn whatever repeats, and go on to hear it. These checks keep
// them from passing off music, or a few bells of a larger ring, as a touch.

// isConvincing reports whether the bells stand out, and ring rounds where they were thought to.
func (f *follower) isConvincing() bool {
	const leastContrast = 3.5
	inRounds := 0
	for _, row := range f.rounds() {
		if row.IsRounds() {
			inRounds++
		}
	}
	return inRounds >= rounds.Rows/2 && f.filters.Contrast() > leastContrast
}

// bearsOutRounds reports whether rounds that were heard only faintly open or close some clear changes.
func (f *follower) bearsOutRounds() bool {
	const mostDoubtful = 0.15
	doubtful := float64(len(f.rows) - len(f.clearRows()))
	isChange := func(row track.Row) bool { return !row.IsRounds() }
	before, after := f.rows[:f.seed+1], f.rows[f.seed+len(f.rounds())-1:]
	atAnEnd := !slices.ContainsFunc(before, isChange) || !slices.ContainsFunc(after, isChange)
	return atAnEnd && f.hasChanges() && doubtful <= mostDoubtful*float64(len(f.rows))
}

// hasChanges reports whether the rows are in many orders, as those of no tune or scale would be.
func (f *follower) hasChanges() bool {
	var orders [][]int
	for _, row := range f.clearRows() {
		order := row.Order()
		if !slices.ContainsFunc(orders, func(o []int) bool { return slices.Equal(o, order) }) {
			orders = append(orders, order)
		}
	}
	return len(orders) >= 6
}

// clearRows returns those that are not in doubt.
func (f *follower) clearRows() []track.Row {
	scatter := f.filters.Scatter()
	return slices.DeleteFunc(slices.Clone(f.rows), func(row track.Row) bool { return row.IsDoubtful(scatter) })
}

// leavesRoom reports whether the rounds have room for another bell, as they do
// if the treble or the tenor has been overlooked.
func (f *follower) leavesRoom() bool {
	var intervals []float64
	for _, row := range f.rounds() {
		intervals = append(intervals, row.Interval())
	}
	bells := float64(len(f.nominals))
	return bells*track.PaceOf(f.rounds()).Interval/median.InPlace(intervals) > bells+0.65
}

// keepsFinerBeat reports whether the blows keep time with a row of more bells.
func (f *follower) keepsFinerBeat() bool {
	const mostPlaces = 16
	bells := len(f.nominals)
	rowTime := track.PaceOf(f.rows).Interval * float64(bells)
	var gaps []float64
	for _, row := range f.rows {
		times := slices.Sorted(slices.Values(row.Times))
		for i, later := range times[1:] {
			gaps = append(gaps, (later-times[i])/rowTime)
		}
	}
	onBeat := func(places int) (mean float64) {
		for _, gap := range gaps {
			mean += math.Cos(2*math.Pi*gap*float64(places)) / float64(len(gaps))
		}
		return mean
	}
	byChance := 0.08 + 2/math.Sqrt(float64(len(gaps)))
	for places := bells + 1; places <= mostPlaces; places++ {
		if onBeat(places) > max(onBeat(bells), 0)+byChance {
			return true
		}
	}
	return false
}
