// Package tower holds the state of one run of ringing, with no window in it.
// The speaker pulls sound from a Tower, and the window takes snapshots of it.
// Both go by one clock, the count of samples.
package tower

import (
	"sync"
	"time"

	"lookto/audio"
	"lookto/audio/speaker"
	"lookto/internal/what"
	"lookto/ringing"
	"lookto/ringing/band"
)

// breath is the silence before the bells go on from somewhere new.
const breath = 300 * time.Millisecond

// A Tower rings one piece at a time. Its methods are safe to call from any
// goroutine, but none except Load, Fill and Close before a piece is loaded.
type Tower struct {
	// Cast, unless it is nil, supplies the bells. It must be set before the first piece is loaded.
	Cast func(ringing.Stage, audio.Tone) (*audio.Ring, error)

	output Output

	mu       sync.Mutex
	mixer    *audio.Mixer
	piece    what.Piece
	options  Options
	plan     band.Plan
	sounder  Sounder
	spare    casting // the latest that was prepared
	replayed casting // the latest that a replay was sounded on
	run      *run
	replay   *replay // nil unless one has been asked for
	playing  []*playing
	volume   float64
	latency  time.Duration
	finished []Record
	blows    []ringing.Blow // nil unless they are being kept
	busy     time.Duration  // when there was last anything to hear
}

// Load makes piece the one to ring. If the bells are ringing, they finish
// their row and, unless a ringer is to take part, go on with it. After an
// error, nothing has altered.
func (t *Tower) Load(piece what.Piece, options Options) error {
	plan, err := options.Plan(piece)
	if err != nil {
		return err
	}
	plan.StandAtBack = !piece.Excerpt // a file may end anywhere, but ringers do not
	ring, err := t.ringFor(plan.Bells(), options.Tone)
	if err != nil {
		return err
	}
	t.mu.Lock()
	defer t.mu.Unlock()
	goOn, wait := t.run.going(), time.Duration(0)
	if goOn {
		wait = t.finishRow() + 2*breath
	}
	goOn = goOn && len(options.Practice.Bells) == 0 // a ringer must be given "look to"
	t.piece, t.options, t.plan, t.sounder = piece, options, plan, NewSounder(ring, speaker.Rate, options.Voice)
	t.begin(plan, wait)
	if goOn {
		t.start()
	}
	return nil
}

// Prepare does the slow part of [Tower.Load] and [Tower.SetTone] beforehand, and alters nothing that can be heard.
func (t *Tower) Prepare(piece what.Piece, options Options) error {
	plan, err := options.Plan(piece)
	if err != nil {
		return err
	}
	ring, err := t.ringFor(plan.Bells(), options.Tone)
	if err != nil {
		return err
	}
	t.mu.Lock()
	defer t.mu.Unlock()
	t.spare = casting{ring, plan.Bells(), options.Tone}
	return nil
}

// A casting is a ring, and what it was made for.
type casting struct {
	ring  *audio.Ring
	bells ringing.Stage
	tone  audio.Tone
}

// ringFor casts the bells outside the lock, so that the sound does not falter.
func (t *Tower) ringFor(bells ringing.Stage, tone audio.Tone) (*audio.Ring, error) {
	t.mu.Lock()
	hung, spare, replayed := casting{ring: t.sounder.Ring, tone: t.options.Tone}, t.spare, t.replayed
	if hung.ring != nil {
		hung.bells = t.plan.Bells()
	}
	t.mu.Unlock()
	for _, c := range []casting{hung, spare, replayed} {
		if c.bells == bells && c.tone == tone {
			return c.ring, nil
		}
	}
	if t.Cast != nil {
		return t.Cast(bells, tone)
	}
	if hung.ring == nil { // nothing is ringing yet, and "look to" leaves time to finish
		return audio.StartRing(bells, tone, speaker.Rate)
	}
	return audio.NewRing(bells, tone, speaker.Rate)
}

// begin puts a new run, not yet started, in place of the last.
func (t *Tower) begin(plan band.Plan, wait time.Duration) {
	t.retire()
	t.run = &run{band: band.New(plan, t.pace(), wait)}
	t.run.record = Record{Piece: t.piece, Bells: plan.Bells(), Practice: t.options.Practice}
	t.run.band.Leave(t.options.Practice.Bells, t.options.Practice.Manner)
}

func (t *Tower) pace() band.Pace { return t.options.PaceOn(t.plan.Bells()) }

// Piece returns the piece that is loaded, and how it is rung.
func (t *Tower) Piece() (what.Piece, Options) {
	t.mu.Lock()
	defer t.mu.Unlock()
	return t.piece, t.options
}
