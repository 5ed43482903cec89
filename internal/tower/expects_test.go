package tower

import (
	"testing"
	"time"

	"lookto/audio/speaker"
	"lookto/ringing"
	"lookto/ringing/band"
)

func TestTheStrokeExpectedOutlastsMissedBlows(t *testing.T) {
	const warning = 500 * time.Millisecond
	l := practise(t, 6, Practice{Bells: []ringing.Bell{4}, Manner: band.Steady})
	var passed []ringing.Blow // with what was expected
	for len(passed) < 400 {
		l.wait(50 * time.Millisecond)
		passed = append(passed, ringing.Blow{Stroke: l.Expects(4, warning), At: speaker.Rate.Duration(l.Heard()) - l.run.offset + warning})
	}
	checked := 0
	for _, turn := range l.run.band.Attempts() {
		for _, p := range passed {
			if (p.At - turn.Due).Abs() < warning {
				if checked++; p.Stroke != turn.Turn.Row.Stroke() {
					t.Fatalf("at %v got %v, for %+v", p.At, p.Stroke, turn)
				}
			}
		}
	}
	if checked < 100 {
		t.Errorf("only %d moments were near a turn", checked)
	}
}

func TestAWaitingBandExpectsTheBlowItWaitsFor(t *testing.T) {
	l := practise(t, 6, Practice{Bells: []ringing.Bell{4}, Manner: band.Waits})
	l.wait(8 * time.Second)
	waited := l.Expects(4, time.Second/2)
	l.Strike(4, 0)
	l.wait(1400 * time.Millisecond)
	if next := l.Expects(4, time.Second/2); waited != ringing.Handstroke || next != ringing.Backstroke {
		t.Errorf("expected %v and then %v", waited, next)
	}
}
