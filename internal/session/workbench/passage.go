package workbench

import (
	"slices"
	"time"

	"lookto/ringing"
	"lookto/ringing/band"
)

// passageRows is six whole pulls: enough to hear a roll-up arrive and go.
const passageRows = 12

// A Passage is some rows that follow one another, the first at handstroke.
type Passage struct {
	From int // the number of the first; the row that a touch starts from is 0
	Rows []ringing.Row
}

// bestPassage returns the one whose rows are worth most. GoAt is the stroke of rows[1].
func bestPassage(rows []ringing.Row, goAt ringing.Stroke, worth func(ringing.Row, ringing.Stroke) float64) Passage {
	before := make([]float64, len(rows)+1) // the worth of all the rows before each
	stroke := goAt.Next()
	for i, row := range rows {
		before[i+1] = before[i]
		if !row.IsRounds() { // or every touch would be at its best as it came round
			before[i+1] += worth(row, stroke)
		}
		stroke = stroke.Next()
	}
	first := 1
	if goAt == ringing.Backstroke {
		first = 0
	}
	end := func(from int) int { return min(from+passageRows, len(rows)) }
	best := first
	for from := first; from+passageRows <= len(rows); from += 2 {
		if before[end(from)]-before[from] > before[end(best)]-before[best] {
			best = from
		}
	}
	return Passage{best, slices.Clone(rows[best:end(best)])}
}

// Hear sounds an answer's best rows, outside the piece, which keeps its place.
func (w *Workbench) Hear(a *Answer) {
	bells := a.Piece.Sequence.Stage() + ringing.Stage(a.Piece.Covers)
	seconds := band.Pace{Speed: w.player.View().Speed}.RowTime(bells)
	w.player.ReplayRows(a.Best.Rows, ringing.Handstroke, bells, time.Duration(seconds*float64(time.Second)), func() { w.hearing = a })
}

// Hearing returns the answer whose rows are sounding, or nil.
func (w *Workbench) Hearing() *Answer { return w.hearing }

// Hush stops them.
func (w *Workbench) Hush() {
	if w.hearing != nil {
		w.player.StopReplay()
	}
	w.hearing = nil
}

func (w *Workbench) replaying() bool { return w.player.View().Replaying }
