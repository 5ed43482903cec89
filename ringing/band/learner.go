package band

import (
	"slices"
	"time"

	"lookto/ringing"
)

// bounce is how soon a second pull on one rope must be the key's doing, and not the ringer's.
const bounce = 250 * time.Millisecond

// An Attempt is what the learner did about one of their turns.
type Attempt struct {
	Turn    Turn
	Bell    ringing.Bell
	Outcome Outcome
	Due     time.Duration // when the band's rhythm wanted the blow
	At      time.Duration // when it came, if it did
	HeldUp  time.Duration // how long the band waited for it
}

// An Outcome is how an attempt turned out.
type Outcome uint8

// The outcomes of an attempt.
const (
	Missed  Outcome = iota // the bell has not been struck
	Struck                 // the learner struck it
	Extra                  // the learner struck once too often, near this turn
	StoodIn                // the band rang it, since the learner had gone
)

// Lateness returns how late the blow was, or if negative how early.
func (a Attempt) Lateness() time.Duration { return a.At - a.Due }

// A learner is the person, if there is one, who has some of the ropes.
type learner struct {
	ropes    []rope
	manner   Manner
	away     bool
	attempts []Attempt
	latest   int // the index of the attempt at the latest turn of any rope
}

// A rope ties each pull to the nearest turn, and not to the next in sequence,
// so that a missed or extra blow never leaves the bell on the wrong stroke.
type rope struct {
	bell    ringing.Bell
	attempt int           // the index of the attempt at its latest turn, or -1
	pulled  time.Duration // when it last was
	early   bool          // whether that pull belongs to the turn to come
}

func (l *learner) rope(bell ringing.Bell) *rope {
	if i := slices.IndexFunc(l.ropes, func(r rope) bool { return r.bell == bell }); i >= 0 {
		return &l.ropes[i]
	}
	return nil
}

// Leave gives bells to a learner, who sounds them with [Band.Strike]. It must
// be called before any blow is rung.
func (b *Band) Leave(bells []ringing.Bell, manner Manner) {
	b.learner = learner{manner: manner, latest: -1}
	for _, bell := range bells {
		b.learner.ropes = append(b.learner.ropes, rope{bell: bell, attempt: -1, pulled: -time.Hour})
	}
}

// Attempts returns the learner's turns so far, and any extra blows. The latest
// for each bell may yet alter. The caller must not alter them.
func (b *Band) Attempts() []Attempt { return b.learner.attempts }

// open starts an attempt, if blow is one of the learner's bells.
func (b *Band) open(blow Blow) {
	l := &b.learner
	r := l.rope(blow.Bell)
	if r == nil {
		return
	}
	r.attempt, l.latest = len(l.attempts), len(l.attempts)
	l.attempts = append(l.attempts, Attempt{Turn: blow.Turn, Bell: blow.Bell, Due: blow.At})
	if a := &l.attempts[r.attempt]; !blow.Left {
		a.Outcome, a.At = StoodIn, blow.At
	} else if r.early {
		a.Outcome, a.At, r.early = Struck, r.pulled, false
		b.follow(*a)
	}
}

// Strike is the learner pulling a rope. It returns the blow to be sounded, or
// false if there should be no sound: the bell is not theirs, the key has
// bounced, or the band has just rung that blow for them.
func (b *Band) Strike(bell ringing.Bell, at time.Duration) (ringing.Blow, bool) {
	l := &b.learner
	r := l.rope(bell)
	if r == nil || at-r.pulled < bounce {
		return ringing.Blow{}, false
	}
	defer b.carryOn(at, b.isOwed())
	coming, more := b.comingTurn(bell)
	if r.early {
		l.attempts = append(l.attempts, Attempt{Turn: coming.Turn, Bell: bell, Outcome: Extra, Due: coming.At, At: r.pulled})
	}
	r.pulled, r.early, l.away = at, false, false
	blow := ringing.Blow{Bell: bell, Stroke: coming.Stroke, At: at}
	if r.attempt >= 0 {
		last := &l.attempts[r.attempt]
		if !more || at-last.Due < coming.At-at || last.Outcome == Missed && b.isOwed() {
			blow.Stroke = last.Turn.Row.Stroke()
			switch {
			case last.Outcome == StoodIn:
				return blow, false
			case last.Outcome == Missed:
				last.Outcome, last.At = Struck, at
				b.follow(*last)
				return blow, true
			case (at - last.Due).Abs() < last.Lateness().Abs():
				extra := *last
				last.At, extra.Outcome = at, Extra
				l.attempts = append(l.attempts, extra)
				return blow, true
			}
		}
	}
	// Even a blow that is a whole row early stands for the next, until a better one comes.
	r.early = more
	return blow, true
}

func (b *Band) comingTurn(bell ringing.Bell) (Blow, bool) {
	for blow := range b.Ahead() {
		if blow.Bell == bell {
			return blow, true
		}
	}
	return Blow{}, false
}
