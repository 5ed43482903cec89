package hear

import (
	"slices"

	"lookto/audio/hear/internal/ear"
	"lookto/audio/hear/internal/rounds"
	"lookto/audio/hear/internal/tape"
	"lookto/audio/hear/internal/timbre"
	"lookto/audio/hear/internal/track"
)

// These are in seconds.
const (
	// A guess at rounds is tried on a short clip, which is quick to give up.
	trialBefore, trialAfter = 8, 40

	// The bells are then learnt from a longer one. The rest of the touch is
	// heard a stretch at a time, so that memory does not grow with its length.
	studied, stretch = 200, 120
)

// everyRow is more rows than are ever studied at once.
const everyRow = 1000

// A follower follows one touch, outwards from some rounds.
type follower struct {
	*listener
	from, to float64 // the touch must lie between these

	plainRounds bool // whether the guess could be believed with nothing more to go on

	nominals []float64
	rows     []track.Row
	seed     int // which of the rows is the first of the rounds
	ends     map[track.Direction]track.End
	filters  ear.Filters
	aligned  bool // whether the times are those of the clappers, and so must not drift

	misaligned float64 // how far out a bell's blows may all be, as an RMS
}

func newFollower(l *listener, guess rounds.Guess, from, to float64) *follower {
	f := &follower{listener: l, from: from, to: to, plainRounds: guess.IsPlain(), nominals: guess.Nominals, ends: map[track.Direction]track.End{}}
	stroke := guess.Stroke
	for i, lead := range guess.Leads {
		row := track.Row{Stroke: stroke}
		for place := range guess.Nominals {
			row.Times, row.Heard = append(row.Times, lead+float64(place)*guess.Interval), append(row.Heard, guess.Likeness[i])
		}
		f.rows, stroke = append(f.rows, row), stroke.Next()
	}
	return f
}

func (f *follower) start() float64 { return slices.Min(f.rows[0].Times) }
func (f *follower) end() float64   { return slices.Max(f.rows[len(f.rows)-1].Times) }

// rounds returns the rows from which the touch is being followed.
func (f *follower) rounds() []track.Row { return f.rows[f.seed:min(f.seed+rounds.Rows, len(f.rows))] }

func (f *follower) clip(from, to float64) tape.Clip {
	return f.tape.Clip(max(from, f.from), min(to, f.to))
}

// follow finds all the rows, or says why there are none.
func (f *follower) follow() refusal {
	trial := ear.New(f.clip(f.start()-trialBefore, f.start()+trialAfter), len(f.nominals), f.start())
	if !f.study(trial, 0, 2, 4, 6, 10, 16) || !f.isConvincing() {
		return notFollowed
	}
	if f.keepsFinerBeat() {
		return moreBells
	}
	clip := f.clipToStudy()
	e := ear.New(clip, len(f.nominals), f.start())
	if !f.study(e, 12, 32, everyRow) {
		return notFollowed
	}
	// The trial may have stopped short of the end only because it had learnt too little.
	if longer := f.clipToStudy(); len(longer.Levels) > 2*len(clip.Levels) {
		clip, e = longer, ear.New(longer, len(f.nominals), f.start())
		if !f.study(e, 12, 32, everyRow) {
			return notFollowed
		}
	}
	f.misaligned = timbre.Align(clip, f.rows)
	f.aligned = true
	if !f.study(e, everyRow, everyRow) || !f.isConvincing() {
		return notFollowed
	}
	f.nominals = timbre.Nominals(clip, f.rows, f.nominals)
	switch {
	case f.leavesRoom() || f.keepsFinerBeat():
		return moreBells
	case !f.plainRounds && !f.bearsOutRounds():
		return noRounds
	case !f.hasChanges() && timbre.IsHarmonic(clip, f.rows):
		return notBells
	}
	f.goOn(track.Backward)
	f.goOn(track.Forward)
	return none
}

// clipToStudy returns the rows in hand, and more on each side where the touch goes on.
func (f *follower) clipToStudy() tape.Clip {
	const margin = 4
	from, to := f.start()-margin, f.end()+margin
	goesBack, goesOn := f.ends[track.Backward] != track.Stood, f.ends[track.Forward] != track.Stood
	switch {
	case goesBack && goesOn:
		from = max(min(from, (from+to-studied)/2+studied/4), f.from)
		to = max(to, from+studied)
	case goesBack:
		from = min(from, to-studied)
	case goesOn:
		to = max(to, from+studied)
	}
	return f.clip(from, to)
}

// study learns the bells from the rows in hand and finds the rows again, over
// and over, each time going so many rows further each way. It reports whether
// there are still some.
func (f *follower) study(e *ear.Ear, steps ...int) bool {
	for _, step := range steps {
		pace := track.PaceOf(f.rows[max(f.seed-4, 0):min(f.seed+8, len(f.rows))])
		if f.ctx.Err() != nil || !pace.IsPossible(len(f.nominals)) {
			return false
		}
		further := (float64(step)*(float64(len(f.nominals))+pace.Gap/2) + 2) * pace.Interval
		evidence, filters := e.Learn(f.rows, f.start()-further, f.end()+further)
		if !f.aligned {
			evidence.LetDrift()
		}
		before, after := evidence.Follow(f.rows[f.seed], pace, track.Backward), evidence.Follow(f.rows[f.seed], pace, track.Forward)
		if len(before.Rows) == 0 || len(after.Rows) < rounds.Rows-1 || len(before.Rows)+len(after.Rows) <= rounds.Rows {
			return false
		}
		slices.Reverse(before.Rows)
		f.filters, f.seed = filters, len(before.Rows)-1
		f.rows = append(before.Rows[:f.seed], after.Rows...)
		f.ends[track.Backward], f.ends[track.Forward] = before.End, after.End
		f.report((f.start() + f.end()) / 2) // there are more passes to come
	}
	return true
}

// goOn follows the touch to one of its ends, with the filters as they are.
func (f *follower) goOn(direction track.Direction) {
	// A stretch overlaps the rows in hand, since those at the edge of the last were heard least well.
	const overlap, margin = 3, 4
	if direction == track.Backward {
		slices.Reverse(f.rows)
		defer func() { slices.Reverse(f.rows) }()
	}
	for f.ends[direction] == track.Unfinished && f.ctx.Err() == nil {
		last := len(f.rows) - 1 - overlap
		known, recent := f.rows[last], slices.Clone(f.rows[max(last-8, 0):])
		from, to := known.Centre()-margin, known.Centre()+stretch
		if direction == track.Backward {
			from, to = known.Centre()-stretch, known.Centre()+margin
			slices.Reverse(recent)
		}
		f.report(from)
		clip, pace := f.clip(from, to), track.PaceOf(recent)
		if !pace.IsPossible(len(f.nominals)) {
			f.ends[direction] = track.Lost
			break
		}
		course := f.filters.Listen(clip).Follow(known, pace, direction)
		f.ends[direction] = course.End
		if len(course.Rows) <= overlap+1 {
			break
		}
		f.rows = append(f.rows[:last], course.Rows...)
	}
}
