package hear

import (
	"math"
	"time"

	"lookto/audio"
	"lookto/audio/hear/internal/rounds"
	"lookto/audio/hear/internal/track"
	"lookto/ringing"
)

// A Touch is one stretch of ringing, from pulling off to standing, or as much
// of it as could be followed.
type Touch struct {
	Nominals []audio.Hertz // treble first
	Rows     []Row         // the rounds at either end included

	// Uncertainty estimates the RMS error of the blows' times. It is the
	// hearing's fault and not the band's, yet it swells the band's score.
	Uncertainty time.Duration

	Lost bool // the ringing went on, but could not be followed
	Cut  bool // the recording ended while the bells were ringing
}

// A Row is one blow of each bell.
type Row struct {
	Blows    []ringing.Blow // in order of time, from the start of the recording
	Doubtful bool           // a blow was hard to hear, or another order fitted nearly as well
}

// Stage returns how many bells rang.
func (t Touch) Stage() ringing.Stage { return ringing.Stage(len(t.Nominals)) }

// touch returns what a follower has found.
func (f *follower) touch() Touch {
	// Noise moves each blow, and echo moves all those of a bell.
	scatter := f.filters.Scatter()
	t := Touch{Uncertainty: duration(math.Hypot(scatter, f.misaligned))}
	f.settleStrokes()
	switch last := f.rows[len(f.rows)-1]; {
	case f.ends[track.Forward] == track.Stood:
	case f.ends[track.Forward] == track.Lost || !f.tape.EndsBy(f.end()+rounds.Longest/2):
		t.Lost = true
	default: // a recording may be stopped as soon as the bells have stood
		t.Cut = last.Stroke == ringing.Handstroke || !last.IsRounds() || f.tape.EndsBy(f.end()+0.6)
	}
	for _, hertz := range f.nominals {
		t.Nominals = append(t.Nominals, audio.Hertz(hertz))
	}
	for _, row := range f.rows {
		r := Row{Doubtful: row.IsDoubtful(scatter)}
		for _, bell := range row.Order() {
			r.Blows = append(r.Blows, ringing.Blow{Bell: ringing.Bell(bell + 1), Stroke: row.Stroke, At: duration(max(row.Times[bell], 0))})
		}
		t.Rows = append(t.Rows, r)
	}
	return t
}

// settleStrokes puts the gap before handstroke, or else starts at handstroke.
func (f *follower) settleStrokes() {
	const least = 0.3
	if gap := track.PaceOf(f.rows).Gap; gap < -least || gap < least && f.rows[0].Stroke == ringing.Backstroke {
		for i := range f.rows {
			f.rows[i].Stroke = f.rows[i].Stroke.Next()
		}
	}
}

func duration(seconds float64) time.Duration {
	return time.Duration(seconds * float64(time.Second)).Round(time.Microsecond)
}
