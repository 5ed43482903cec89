package tower

import (
	"time"

	"lookto/audio"
	"lookto/audio/speaker"
	"lookto/ringing"
	"lookto/ringing/band"
)

// A replay is some blows being sounded just as they were struck.
type replay struct {
	sounder Sounder
	bells   ringing.Stage
	blows   []ringing.Blow // still to be sounded
	offset  time.Duration  // the tower's time less the blows' own
	end     time.Duration  // by the blows' time
}

// Replay sounds blows, which are in order of time, on so many bells. Any
// ringing is paused. It may have to cast the bells, which is slow.
func (t *Tower) Replay(blows []ringing.Blow, bells ringing.Stage) error {
	return t.ReplayAfter(breath, blows, bells)
}

// ReplayAfter is [Tower.Replay], with so long a silence before the first blow.
func (t *Tower) ReplayAfter(silence time.Duration, blows []ringing.Blow, bells ringing.Stage) error {
	_, options := t.Piece()
	ring, err := t.ringFor(bells, options.Tone)
	if err != nil || len(blows) == 0 {
		return err
	}
	t.mu.Lock()
	defer t.mu.Unlock()
	t.replayed = casting{ring, bells, options.Tone}
	t.beginReplay(replayOf(ring, blows, bells, t.now()+silence))
	return nil
}

// ReplayOn is [Tower.Replay] on other bells than the tower's, for at least one blow. It is quick.
func (t *Tower) ReplayOn(ring *audio.Ring, blows []ringing.Blow, bells ringing.Stage) {
	t.mu.Lock()
	defer t.mu.Unlock()
	t.beginReplay(replayOf(ring, blows, bells, t.now()+breath))
}

func replayOf(ring *audio.Ring, blows []ringing.Blow, bells ringing.Stage, start time.Duration) *replay {
	return &replay{NewSounder(ring, speaker.Rate, false), bells, blows, start - blows[0].At, blows[len(blows)-1].At + litFor}
}

func (t *Tower) beginReplay(r *replay) {
	if t.run.going() {
		t.run.hold(t.now(), Paused)
		t.hush()
	}
	t.replay = r
	t.output.Wake()
}

// StopReplay lets the bells of a replay die away.
func (t *Tower) StopReplay() {
	t.mu.Lock()
	defer t.mu.Unlock()
	t.replay = nil
}

func (t *Tower) replayUntil(until time.Duration) {
	r := t.replay
	for ; len(r.blows) > 0 && r.blows[0].At+r.offset < until; r.blows = r.blows[1:] {
		blow := r.blows[0]
		blow.At += r.offset
		t.mixer.Add(r.sounder.Strike(blow, band.Pace{}, r.bells))
	}
	if len(r.blows) > 0 {
		t.busy = t.now()
	}
}
