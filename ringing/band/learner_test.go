package band

import (
	"cmp"
	"math"
	"math/rand/v2"
	"slices"
	"testing"
	"time"

	"lookto/ringing"
)

const ms = time.Millisecond

// A practice is a band and a simulated learner, on a clock that ticks each
// millisecond. As in a tower, the band is rung a little ahead of what is heard.
type practice struct {
	*Band
	now     time.Duration
	pending []pull
	planned map[Turn]bool
	sounded []Blow // by the band and the learner alike
}

type pull struct {
	bell ringing.Bell
	at   time.Duration
}

// A habit gives the pulls that a learner makes for one of their turns.
type habit func(turn Blow) []pull

func late(by time.Duration) habit {
	return func(turn Blow) []pull { return []pull{{turn.Bell, turn.At + by}} }
}

// inRow has the learner do something else in one row.
func (h habit) inRow(row Number, other habit) habit {
	return func(turn Blow) []pull {
		if turn.Turn.Row == row {
			return other(turn)
		}
		return h(turn)
	}
}

func absent(Blow) []pull { return nil }

// roundsOnSix is twenty rows of rounds.
func roundsOnSix() Plan {
	list, _ := ringing.NewList(6, slices.Repeat(ringing.Stage(6).Rounds(), 21))
	return Plan{Sequence: list}
}

func practise(plan Plan, manner Manner, h habit, bells ...ringing.Bell) *practice {
	p := &practice{Band: New(plan, threeHours, time.Second), planned: map[Turn]bool{}}
	p.Leave(bells, manner)
	for ; p.now < 10*time.Minute && (!p.Stood() || len(p.pending) > 0); p.now += ms {
		for blow := range p.Ring(p.now + 100*ms) {
			if !blow.Left {
				p.sounded = append(p.sounded, blow)
			}
		}
		p.lookAhead(h)
		for len(p.pending) > 0 && p.pending[0].at <= p.now {
			if blow, ok := p.Strike(p.pending[0].bell, p.now); ok {
				p.sounded = append(p.sounded, Blow{Blow: blow, Left: true})
			}
			p.pending = p.pending[1:]
		}
	}
	slices.SortStableFunc(p.sounded, func(a, b Blow) int { return cmp.Compare(a.At, b.At) })
	return p
}

// lookAhead has the learner make up their mind about a turn just before it.
func (p *practice) lookAhead(h habit) {
	for turn := range p.Ahead() {
		if awaited, _ := p.Awaited(); awaited != 0 || turn.At > p.now+150*ms {
			break
		}
		if p.learner.rope(turn.Bell) != nil && !p.planned[turn.Turn] {
			p.planned[turn.Turn] = true
			p.pending = append(p.pending, h(turn)...)
			slices.SortFunc(p.pending, func(a, b pull) int { return cmp.Compare(a.at, b.at) })
		}
	}
}

// outcomes spells each attempt: a dot if it was struck, or else m, x or s.
func (p *practice) outcomes() (text string, heldUp time.Duration) {
	for _, a := range p.Attempts() {
		text, heldUp = text+string("m.xs"[a.Outcome]), heldUp+a.HeldUp
	}
	return text, heldUp
}

// rowTime returns the mean length of the rows from one handstroke to another, as a share of the proper length.
func (p *practice) rowTime(from, to Number) float64 {
	at := func(row Number) time.Duration {
		return p.sounded[slices.IndexFunc(p.sounded, func(b Blow) bool { return b.Turn == Turn{row, 6} })].At
	}
	return (at(to) - at(from)).Seconds() / float64(to-from) / threeHours.RowTime(6)
}

func TestSlipsLeaveTheLearnerOnTheRightStroke(t *testing.T) {
	twice := func(apart time.Duration) habit {
		return func(turn Blow) []pull { return []pull{{turn.Bell, turn.At}, {turn.Bell, turn.At + apart}} }
	}
	for name, test := range map[string]struct {
		manner Manner
		habit  habit
		want   string
		sounds int
	}{
		"a bounce":          {Waits, twice(240 * ms), "....................", 120},
		"a missed blow":     {Steady, late(0).inRow(5, absent), ".....m..............", 119},
		"an extra blow":     {Waits, late(0).inRow(5, twice(600*ms)), ".......x.............", 121},
		"a whole row early": {Waits, late(0).inRow(5, twice(300*ms)).inRow(6, absent), "....................", 120},
		"a little late":     {Waits, late(80 * ms), "....................", 120},
	} {
		p := practise(roundsOnSix(), test.manner, test.habit, 3)
		if got, heldUp := p.outcomes(); got != test.want || heldUp != 0 || len(p.sounded) != test.sounds {
			t.Errorf("%s: %s, held up %v, with %d sounds", name, got, heldUp, len(p.sounded))
		}
		if last := p.sounded[len(p.sounded)-4]; last.Bell != 3 || last.Stroke != ringing.Backstroke {
			t.Errorf("%s: the learner ends with %+v", name, last)
		}
	}
}

func TestAPairIsTwoRopes(t *testing.T) {
	near := func(turn Blow) []pull {
		if turn.Bell == 4 {
			return nil
		}
		return []pull{{3, turn.At}, {4, turn.At + 200*ms}}
	}
	if p := practise(roundsOnSix(), Waits, near, 3, 4); len(p.sounded) != 120 {
		t.Errorf("two keys 200 ms apart make %d sounds", len(p.sounded))
	}
	crossed := func(turn Blow) []pull { return []pull{{7 - turn.Bell, turn.At}} }
	p := practise(roundsOnSix(), Waits, late(0).inRow(5, crossed), 2, 5)
	if got, heldUp := p.outcomes(); heldUp != 0 || got != string(slices.Repeat([]byte{'.'}, 40)) {
		t.Errorf("a crossed pair gives %s, and holds up for %v", got, heldUp)
	}
}

func TestAWaitingBandGoesOnAtItsOwnSpeed(t *testing.T) {
	p := practise(roundsOnSix(), Waits, late(0).inRow(5, late(3*time.Second)), 3)
	if _, heldUp := p.outcomes(); (heldUp - 3*time.Second).Abs() > 2*ms {
		t.Errorf("held up for %v", heldUp)
	}
	own, next := p.sounded[5*6+2], p.sounded[5*6+3]
	if !own.Left || (next.At-own.At-threeHours.Interval(6)).Abs() > ms || math.Abs(p.rowTime(6, 8)-1) > 0.001 {
		t.Errorf("after the hold-up come %+v and %+v, at %.3f of the time", own, next, p.rowTime(6, 8))
	}
}

func TestTheBandStandsInUntilTheLearnerRejoins(t *testing.T) {
	away := func(turn Blow) []pull {
		if turn.Turn.Row >= 5 && turn.Turn.Row < 10 {
			return nil
		}
		return late(0)(turn)
	}
	p := practise(roundsOnSix(), Waits, away, 3)
	if got, heldUp := p.outcomes(); got != ".....ssssss........." || len(p.sounded) != 120 || (heldUp-patience).Abs() > 2*ms {
		t.Errorf("%s, held up %v, with %d sounds", got, heldUp, len(p.sounded))
	}
	if p := practise(roundsOnSix(), Waits, absent, 5, 6); !p.Stood() || len(p.sounded) != 120 {
		t.Errorf("with nobody there, %d blows sound", len(p.sounded))
	}
}

func TestAFollowingBand(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 1))
	for name, h := range map[string]habit{
		"a slow pull-off": late(0).inRow(0, late(2*time.Second)),
		"always late":     late(80 * ms),
		"always early":    late(-80 * ms),
		"wandering":       func(turn Blow) []pull { return late(time.Duration(random.IntN(161)-80) * ms)(turn) },
	} {
		if got := practise(roundsOnSix(), Follows, h, 1).rowTime(10, 18); math.Abs(got-1) > 0.02 {
			t.Errorf("%s: the rows take %.3f of their time", name, got)
		}
	}
	// This learner keeps a clock of their own, a twentieth slow.
	slow := func(turn Blow) []pull {
		at := time.Second + threeHours.time(1.05*threeHours.beats(Turn{0, 1}, turn.Turn, 6), 6)
		return []pull{{turn.Bell, at}}
	}
	if got := practise(roundsOnSix(), Follows, slow, 3).rowTime(10, 18); math.Abs(got-1.05) > 0.01 {
		t.Errorf("behind a slow learner, the rows take %.3f of their time", got)
	}
}
