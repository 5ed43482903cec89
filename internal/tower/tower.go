// Package tower holds the state of one run of ringing, with no window in it.
// The speaker pulls sound from a Tower, and the window takes snapshots of it.
// Both go by one clock, the count of samples.
package tower

import (
	"math/big"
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
	output Output
	mute   error // why there is no sound device, if there is none

	mu       sync.Mutex
	mixer    *audio.Mixer
	piece    what.Piece
	options  Options
	plan     band.Plan
	sounder  Sounder
	run      *run
	replay   *replay // nil unless one has been asked for
	volume   float64
	latency  time.Duration
	finished []Record
	blows    []ringing.Blow // nil unless they are being kept
	busy     time.Duration  // when there was last anything to hear
}

// Load makes piece the one to ring. If the bells are ringing, they finish
// their row and, unless a ringer is to take part, go on with it. After an error, nothing has altered.
func (t *Tower) Load(piece what.Piece, options Options) error {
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

// ringFor casts the bells outside the lock, so that the sound does not falter.
func (t *Tower) ringFor(bells ringing.Stage, tone audio.Tone) (*audio.Ring, error) {
	t.mu.Lock()
	ring := t.sounder.Ring
	same := ring != nil && t.plan.Bells() == bells && t.options.Tone == tone
	t.mu.Unlock()
	if same {
		return ring, nil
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

// LookTo starts standing bells from the beginning, or paused ones from where they are.
func (t *Tower) LookTo() {
	t.mu.Lock()
	defer t.mu.Unlock()
	if t.run.going() {
		return
	}
	if t.run.state != Paused {
		t.begin(t.plan, LookToTime)
		t.add(t.sounder.LookTo(t.now() + LookToTime))
	}
	t.start()
}

// Pause holds the bells between two blows, or lets paused bells go on.
func (t *Tower) Pause() {
	t.mu.Lock()
	defer t.mu.Unlock()
	if t.run.state == Paused {
		t.start()
	} else if t.run.going() {
		t.run.hold(t.now(), Paused)
		t.hush()
	}
}

// Stand stops the bells after a backstroke, or at once if they are not sounding.
func (t *Tower) Stand() {
	t.mu.Lock()
	defer t.mu.Unlock()
	switch awaited, _ := t.run.band.Awaited(); {
	case t.run.state == Paused:
		t.run.state = Standing
	case t.run.going() && (len(t.run.struck) == 0 || awaited != 0):
		t.run.hold(t.now(), Standing)
		t.hush()
	default:
		t.run.band.Stand()
	}
}

// Seek moves to a row of the sequence, or the nearest that the piece has.
// Bells that are not ringing are left paused there.
func (t *Tower) Seek(index *big.Int) {
	t.mu.Lock()
	defer t.mu.Unlock()
	plan := t.plan
	plan.Bidden = plan.Bidden && index.Cmp(t.piece.From) <= 0
	if index.Cmp(t.piece.From) > 0 {
		plan.From, plan.Opening = new(big.Int).Set(index), 0
		if plan.To != nil && index.Cmp(plan.To) > 0 {
			plan.From = plan.To
		}
	}
	goOn := t.run.going()
	t.begin(plan, breath)
	t.run.state = Paused
	if goOn {
		t.start()
	}
}

// SetSpeed alters the speed from the next blow on. Zero is the stage's usual.
func (t *Tower) SetSpeed(speed band.Speed) {
	t.mu.Lock()
	defer t.mu.Unlock()
	t.options.Pace.Speed = speed
	t.run.band.SetPace(t.pace())
}

// SetPace alters the whole rhythm from the next blow on.
func (t *Tower) SetPace(pace band.Pace) {
	t.mu.Lock()
	defer t.mu.Unlock()
	t.options.Pace = pace
	t.run.band.SetPace(t.pace())
}

// SetTone casts other bells, which take over from the next blow. It is slow,
// but the ringing goes on meanwhile. After an error, nothing has altered.
func (t *Tower) SetTone(tone audio.Tone) error {
	for {
		t.mu.Lock()
		bells := t.plan.Bells()
		t.mu.Unlock()
		ring, err := t.ringFor(bells, tone)
		if err != nil || t.hang(ring, bells, tone) {
			return err
		}
	}
}

// hang puts ring in the tower, unless a piece on other bells has been loaded since it was cast.
func (t *Tower) hang(ring *audio.Ring, bells ringing.Stage, tone audio.Tone) bool {
	t.mu.Lock()
	defer t.mu.Unlock()
	if bells != t.plan.Bells() {
		return false
	}
	t.options.Tone, t.sounder.Ring = tone, ring
	t.run.band.SetPace(t.pace())
	return true
}

// SetVoice lets the conductor be heard, or not, from the next call on.
func (t *Tower) SetVoice(on bool) {
	t.mu.Lock()
	defer t.mu.Unlock()
	t.options.Voice, t.sounder = on, NewSounder(t.sounder.Ring, speaker.Rate, on)
}

// SetVolume sets the loudness, from 0 to 1.
func (t *Tower) SetVolume(volume float64) {
	t.mu.Lock()
	defer t.mu.Unlock()
	t.volume = volume
	t.mixer.SetVolume(volume)
}
