package band

import (
	"iter"
	"slices"
	"time"

	"lookto/ringing"
)

// A Blow is a bell's turn to strike.
type Blow struct {
	ringing.Blow
	Turn Turn
	Says []string // what the conductor says as it strikes
	Left bool     // whether it is left to the learner, so that the band makes no sound
}

// A Band rings what its conductor gives it, a blow at a time.
type Band struct {
	conductor *Conductor
	bells     ringing.Stage
	pace      Pace
	next      Turn          // the first turn that has not been rung
	rung      time.Duration // how far the band has been told to ring
	late      []string      // words whose row had begun before they were asked for
	learner   learner

	// Every blow is timed from the anchor, which moves only when the rhythm does.
	anchor     Turn
	anchorTime time.Duration
	drag       float64 // the fraction by which a following band is slower than its pace
}

// New returns a band that will strike the first blow of plan at start.
func New(plan Plan, pace Pace, start time.Duration) *Band {
	conductor := NewConductor(plan)
	first := Turn{conductor.First(), 1}
	return &Band{conductor: conductor, bells: plan.Bells(), pace: pace, next: first, anchor: first, anchorTime: start}
}

// Conductor returns b's conductor.
func (b *Band) Conductor() *Conductor { return b.conductor }

// Pace returns the pace that b has been set.
func (b *Band) Pace() Pace { return b.pace }

// SetPace alters the pace from the next blow on.
func (b *Band) SetPace(pace Pace) {
	b.delay(0)
	b.pace = pace
}

// Ring strikes the blows that are due before until, and yields them.
func (b *Band) Ring(until time.Duration) iter.Seq[Blow] {
	return func(yield func(Blow) bool) {
		defer func() { b.rung = max(b.rung, until) }()
		for {
			var blow Blow
			var ok bool
			if b.isOwed() {
				blow, ok = b.wait(until)
			} else if blow, ok = b.blow(b.next); ok && blow.At < until {
				b.next = b.next.next(b.bells)
				b.open(blow)
			} else {
				return
			}
			if !ok {
				return
			}
			if b.late != nil {
				blow.Says, b.late = slices.Concat(b.late, blow.Says), nil
			}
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
			if blow, ok := b.blow(turn); !ok || !yield(blow) {
				return
			}
		}
	}
}

func (b *Band) blow(turn Turn) (Blow, bool) {
	line, _, ok := b.conductor.line(turn.Row)
	if !ok {
		return Blow{}, false
	}
	blow := Blow{Turn: turn}
	blow.Bell, blow.Stroke, blow.At = line.bells.At(turn.Place), turn.Row.Stroke(), b.timeOf(turn)
	blow.Left = b.learner.rope(blow.Bell) != nil && !b.learner.away
	if !blow.Left {
		blow.At = max(0, blow.At+b.pace.stray(turn, b.bells))
	}
	if turn.Place == 1 {
		blow.Says = b.conductor.says(turn.Row)
	}
	return blow, true
}

// Stood reports whether the last blow has been struck.
func (b *Band) Stood() bool { return b.next.Row > b.conductor.last && !b.isOwed() }

// End returns the time at which the last blow will fall. The ringing must be
// short enough for a Duration to hold it.
func (b *Band) End() time.Duration {
	last, _ := b.blow(Turn{b.conductor.last, ringing.Place(b.bells)})
	return last.At
}

func (b *Band) timeOf(turn Turn) time.Duration {
	return b.anchorTime + b.pace.time(b.pace.beats(b.anchor, turn, b.bells)*(1+b.drag), b.bells)
}

// delay moves every blow to come, and anchors the rhythm at the next.
func (b *Band) delay(d time.Duration) { b.anchor, b.anchorTime = b.next, b.timeOf(b.next)+d }
