package band

import (
	"iter"
	"time"

	"lookto/ringing"
)

// A Blow is a bell striking in its turn.
type Blow struct {
	ringing.Blow
	Turn Turn
	Says []string // what the conductor says as it strikes
}

// A Band rings what its conductor gives it, a blow at a time.
type Band struct {
	conductor *Conductor
	bells     ringing.Stage
	pace      Pace
	next      Turn // the first turn that has not been rung

	// Every blow is timed from the anchor, which moves only when the pace does.
	anchor     Turn
	anchorTime time.Duration
}

// New returns a band that will strike the first blow of plan at start.
func New(plan Plan, pace Pace, start time.Duration) *Band {
	conductor := NewConductor(plan)
	first := Turn{conductor.First(), 1}
	return &Band{conductor: conductor, bells: plan.Bells(), pace: pace, next: first, anchor: first, anchorTime: start}
}

// Conductor returns b's conductor.
func (b *Band) Conductor() *Conductor { return b.conductor }

// Pace returns the pace that b is keeping.
func (b *Band) Pace() Pace { return b.pace }

// SetPace alters the pace from the next blow on.
func (b *Band) SetPace(pace Pace) {
	b.anchor, b.anchorTime = b.next, b.timeOf(b.next)
	b.pace = pace
}

// Stand has the conductor say "Stand" at the next handstroke that has not
// begun, and the bells stop after the backstroke that follows it.
func (b *Band) Stand() {
	row := b.next.Row
	if b.next.Place > 1 {
		row++
	}
	b.conductor.standFrom(row)
}

// Ring strikes the blows that are due before until, and yields them.
func (b *Band) Ring(until time.Duration) iter.Seq[Blow] {
	return func(yield func(Blow) bool) {
		for blow := range b.Ahead() {
			if blow.At >= until {
				return
			}
			b.next = blow.Turn.next(b.bells)
			if !yield(blow) {
				return
			}
		}
	}
}

// Ahead yields the blows to come, as they will fall if nothing alters, and
// strikes none of them.
func (b *Band) Ahead() iter.Seq[Blow] {
	return func(yield func(Blow) bool) {
		for turn := b.next; ; turn = turn.next(b.bells) {
			line, _, ok := b.conductor.line(turn.Row)
			if !ok {
				return
			}
			if !yield(b.blow(turn, line.bells.At(turn.Place))) {
				return
			}
		}
	}
}

func (b *Band) blow(turn Turn, bell ringing.Bell) Blow {
	blow := Blow{Turn: turn}
	blow.Bell, blow.Stroke = bell, turn.Row.Stroke()
	blow.At = max(0, b.timeOf(turn)+b.pace.stray(turn, b.bells))
	if turn.Place == 1 {
		blow.Says = b.conductor.says(turn.Row)
	}
	return blow
}

// Stood reports whether the last blow has been struck.
func (b *Band) Stood() bool { return b.next.Row > b.conductor.last }

// End returns the time at which the last blow will fall. The ringing must be
// short enough for a Duration to hold it.
func (b *Band) End() time.Duration {
	return b.blow(Turn{b.conductor.last, ringing.Place(b.bells)}, 0).At
}

func (b *Band) timeOf(turn Turn) time.Duration {
	return b.anchorTime + b.pace.time(b.pace.beats(b.anchor, turn, b.bells), b.bells)
}
