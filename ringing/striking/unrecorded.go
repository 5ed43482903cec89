package striking

import (
	"math"
	"slices"

	"lookto/internal/median"
	"lookto/ringing"
)

// A reading is some blows, fitted as if so many other bells rang unrecorded.
type reading struct {
	blows      []ringing.Blow
	unrecorded int
	model      *model // nil if they make no rows
}

func readAs(blows []ringing.Blow, unrecorded int) reading {
	r := reading{blows: blows, unrecorded: unrecorded}
	if rows := cut(blows, unrecorded); len(rows) >= 2 {
		findStrokes(rows)
		r.model = newModel(rows)
		r.model.fit()
	}
	return r
}

// readTouch reads a touch whole, unless a sensor fails or recovers during it.
// Then each part is read by itself.
func readTouch(touch []ringing.Blow) []reading {
	var readings []reading
	for _, part := range splitAtSilentBells(touch) {
		readings = append(readings, bestReading(part))
	}
	if len(readings) == 1 || slices.ContainsFunc(readings, func(r reading) bool { return r.unrecorded > 0 }) {
		return readings
	}
	return []reading{readAs(touch, 0)}
}

// splitAtSilentBells cuts a touch wherever a bell falls silent for several rows, or comes back.
func splitAtSilentBells(touch []ringing.Blow) (parts [][]ringing.Blow) {
	const silentRows = 6
	var indexes perBell[[]int]
	for i, b := range touch {
		indexes[b.Bell] = append(indexes[b.Bell], i)
	}
	_, bells := ofTheBand(touch)
	cuts := []int{0, len(touch)}
	for _, struck := range indexes {
		if len(struck) < silentRows {
			continue // strays
		}
		silentFrom := 0
		for _, next := range append(struck, len(touch)) {
			if next-silentFrom > silentRows*bells {
				cuts = append(cuts, silentFrom, next)
			}
			silentFrom = next + 1
		}
	}
	slices.Sort(cuts)
	cuts = slices.Compact(cuts)
	for i := 1; i < len(cuts); i++ {
		parts = append(parts, touch[cuts[i-1]:cuts[i]])
	}
	return parts
}

// bestReading supposes unrecorded bells only if the rhythm has room for them,
// and they explain at least half of what is wrong with it.
func bestReading(blows []ringing.Blow) reading {
	const (
		fewestRows = 4
		goodFit    = 0.15 * 0.15 // a hole in every row does twice as badly
	)
	best := readAs(blows, 0)
	heard, bells := ofTheBand(blows)
	beat := shortInterval(appendIntervals(nil, heard))
	if beat <= 0 || len(heard) < fewestRows*bells || best.misfit(beat) < goodFit {
		return best
	}
	var wholePulls []float64
	for i := 2 * bells; i < len(heard); i++ {
		wholePulls = append(wholePulls, float64(heard[i].At-heard[i-2*bells].At))
	}
	// The handstroke gap is not yet known, and may take the room of one bell.
	room := int(math.Round(median.InPlace(wholePulls)/beat/2)) - bells
	toBeat := best.misfit(beat) / 2
	for unrecorded := max(room-1, 1); unrecorded <= min(room, bells, int(ringing.MaxStage)-bells); unrecorded++ {
		r := readAs(blows, unrecorded)
		if misfit := r.misfit(beat); misfit < toBeat {
			best, toBeat = r, misfit
		}
	}
	return best
}

// misfit returns the mean square error, in beats. So that a reading gains nothing by
// explaining little, a blow left out counts as a third of a beat, and a hold-up as a whole one.
func (r reading) misfit(beat float64) float64 {
	const leftOut = 1.0 / 9
	if r.model == nil {
		return leftOut
	}
	sum := leftOut*float64(len(r.blows)) + float64(max(len(r.model.stretches)-1, 0))
	for p := range r.model.points {
		sum += p.late*p.late/(beat*beat) - leftOut
	}
	return sum / float64(len(r.blows))
}

// unrecordedBells names the bells that r supposes, with 0 for each that cannot be told.
func (r reading) unrecordedBells(touch []ringing.Blow) []ringing.Bell {
	if r.unrecorded == 0 {
		return nil
	}
	heard, _ := ofTheBand(r.blows)
	here, anywhere := bellsOf(heard), bellsOf(touch)
	lightest, heaviest := here[0], here[len(here)-1]
	absent := func(from, to ringing.Bell) (bells []ringing.Bell) {
		for bell := from; bell <= to; bell++ {
			if !slices.Contains(here, bell) {
				bells = append(bells, bell)
			}
		}
		return bells
	}
	for _, likely := range [][]ringing.Bell{
		slices.DeleteFunc(anywhere, func(b ringing.Bell) bool { return slices.Contains(here, b) }),
		absent(lightest, heaviest),
		absent(ringing.Treble, max(heaviest, ringing.Bell(len(here)+r.unrecorded))),
	} {
		if len(likely) == r.unrecorded {
			return likely
		}
	}
	return make([]ringing.Bell, r.unrecorded)
}

func bellsOf(blows []ringing.Blow) (bells []ringing.Bell) {
	for _, b := range blows {
		if !slices.Contains(bells, b.Bell) {
			bells = append(bells, b.Bell)
		}
	}
	slices.Sort(bells)
	return bells
}

// shortInterval returns the usual one among intervals of which many span two beats or more.
func shortInterval(intervals []float64) float64 {
	if len(intervals) == 0 {
		return 0
	}
	slices.Sort(intervals)
	usual := intervals[len(intervals)/5]
	for range 3 {
		short, _ := slices.BinarySearch(intervals, 1.5*usual)
		usual = median.InPlace(intervals[:short])
	}
	return usual
}
