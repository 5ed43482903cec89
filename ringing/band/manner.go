package band

import (
	"fmt"
	"math"
	"slices"
	"strings"
	"time"

	"lookto/ringing"
)

// A Manner is how a band treats a learner's timing.
type Manner uint8

// The manners of a band.
const (
	Waits   Manner = iota // it holds up until the learner strikes, then goes on at its own speed
	Steady                // it keeps time whatever the learner does
	Follows               // it bends to the learner's pace, and drifts back to its own
)

var mannerNames = []string{"waits", "steady", "follows"}

// String returns "waits", "steady" or "follows".
func (m Manner) String() string { return mannerNames[m] }

// MarshalText writes m as String does.
func (m Manner) MarshalText() ([]byte, error) { return []byte(m.String()), nil }

// UnmarshalText reads what String returns, in either case.
func (m *Manner) UnmarshalText(text []byte) error {
	i := slices.Index(mannerNames, strings.ToLower(string(text)))
	if i < 0 {
		return fmt.Errorf("a band is steady, waits or follows, not %q", text)
	}
	*m = Manner(i)
	return nil
}

// patience is how long a band waits before it rings the learner's bell for them.
const patience = 8 * time.Second

// isOwed reports whether the band must hear from the learner before it goes on.
// Either hand of a pair will do, so that crossing them stalls nothing. Even a
// following band waits for the treble to pull off.
func (b *Band) isOwed() bool {
	l := &b.learner
	if len(l.attempts) == 0 || l.latest < 0 || l.away {
		return false
	}
	latest := l.attempts[l.latest].Turn
	if l.manner == Steady || l.manner == Follows && !b.isPullOff(latest) {
		return false
	}
	owed := 0
	for _, r := range l.ropes {
		if r.attempt >= 0 && l.attempts[r.attempt].Outcome == Missed && l.attempts[r.attempt].Turn.Row == latest.Row {
			owed++
		}
		if r.early {
			owed--
		}
	}
	return owed > 0
}

func (b *Band) isPullOff(turn Turn) bool { return turn == Turn{b.conductor.first, 1} }

// Awaited returns the learner's bell that is holding up the band, if one is,
// and since when.
func (b *Band) Awaited() (bell ringing.Bell, since time.Duration) {
	if l := &b.learner; b.isOwed() && l.attempts[l.latest].HeldUp > 0 {
		return l.owed().Bell, l.attempts[l.latest].Due
	}
	return 0, 0
}

// StandingIn reports whether the band is ringing the learner's bells until they strike again.
func (b *Band) StandingIn() bool { return b.learner.away }

// owed returns the attempt that the band is waiting on.
func (l *learner) owed() *Attempt {
	for _, r := range l.ropes {
		if r.attempt >= 0 && l.attempts[r.attempt].Outcome == Missed && l.attempts[l.latest].Outcome != Missed {
			return &l.attempts[r.attempt]
		}
	}
	return &l.attempts[l.latest]
}

// wait keeps the next blow from falling before until. Once its patience has run
// out, it returns the blow that it rings for the learner.
func (b *Band) wait(until time.Duration) (Blow, bool) {
	l := &b.learner
	if until-l.attempts[l.latest].Due <= patience {
		b.holdUntil(until)
		return Blow{}, false
	}
	owed := l.owed()
	l.away, owed.Outcome, owed.At = true, StoodIn, max(b.rung, l.attempts[l.latest].Due+patience)
	b.holdUntil(owed.At + b.pause())
	return Blow{Blow: ringing.Blow{Bell: owed.Bell, Stroke: owed.Turn.Row.Stroke(), At: owed.At}, Turn: owed.Turn}, true
}

// carryOn goes on from a blow that was waited for, a full interval after it.
// One that is only a little late is left to the learner to mend.
func (b *Band) carryOn(at time.Duration, wasOwed bool) {
	if !wasOwed || b.isOwed() {
		return
	}
	if awaited := b.learner.attempts[b.learner.latest]; awaited.HeldUp > 0 || at-awaited.Due > b.pace.Interval(b.bells)/2 {
		b.holdUntil(at + b.pause())
	}
}

// pause returns the proper time from the learner's latest turn to the band's next.
func (b *Band) pause() time.Duration {
	return b.timeOf(b.next) - b.timeOf(b.learner.attempts[b.learner.latest].Turn)
}

func (b *Band) holdUntil(at time.Duration) {
	if d := at - b.timeOf(b.next); d > 0 {
		b.delay(d)
		b.learner.attempts[b.learner.latest].HeldUp += d
	}
}

// follow moves a following band a little for a small error, which is likely a
// slip, and more for a larger, which is likely a different pace. It is not
// drawn by a blow that is in the wrong place altogether.
func (b *Band) follow(a Attempt) {
	const (
		slip          = 0.1 // seconds
		gentle, firm  = 0.2, 0.6
		memory, carry = 0.8, 0.125 // how much drag lasts a row, and how much of each step adds to it
	)
	interval, fault := b.pace.Interval(b.bells).Seconds(), a.Lateness().Seconds()
	if b.learner.manner != Follows || b.isPullOff(a.Turn) {
		return
	}
	step := gentle*fault + firm*math.Copysign(max(0, math.Abs(fault)-slip), fault)
	if math.Abs(fault) > 1.5*interval {
		step = 0
	}
	hands := float64(len(b.learner.ropes))
	step = min(max(step, -interval/2), interval) / hands
	b.delay(max(time.Duration(step*float64(time.Second)), b.rung-b.timeOf(b.next)))
	b.drag = b.drag*math.Pow(memory, 1/hands) + carry*step/b.pace.RowTime(b.bells)
}
