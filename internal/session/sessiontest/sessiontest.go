// Package sessiontest runs a session for tests, with a speaker that plays only
// when it is told to, and no hardware.
package sessiontest

import (
	"context"
	"slices"
	"sync"
	"testing"
	"time"

	"lookto/audio"
	"lookto/audio/speaker"
	"lookto/internal/heard"
	"lookto/internal/sensor"
	"lookto/internal/session"
	"lookto/internal/session/equipment"
	"lookto/internal/session/hearing"
	"lookto/internal/session/player"
	"lookto/internal/store"
	"lookto/internal/tower"
	"lookto/methods"
	"lookto/ringing"
	"lookto/ringing/band"
)

// A Rig is a session, and the world outside it.
type Rig struct {
	*session.Session
	Store  *store.Store
	Tower  *tower.Tower
	Mute   error         // what is wrong with the speaker
	Buffer time.Duration // what the speaker has been asked for
	Pads   []sensor.Pad  // the controllers that are plugged in
	Plugs  chan Plug     // gets each port that is listened to; there are COM3 and COM4
	Ear    hearing.Ear   // what hears a recording

	heard   audio.Frame
	closing bool
}

// A Plug is a port that the session has asked for, which the test plays.
type Plug struct {
	sensor.Listener
	Ctx  context.Context
	Port string
}

// Open opens launch, on a new store if it names none. The Council's library is at url.
func Open(t testing.TB, launch session.Launch, url string) *Rig {
	t.Helper()
	if launch.Store == nil {
		launch.Store = store.At(t.TempDir())
	}
	r := &Rig{Store: launch.Store, Plugs: make(chan Plug, 4), Ear: heard.Listen}
	r.Tower = tower.New(output{r})
	r.Tower.Cast = castOnce
	s, err := session.Open(t.Context(), launch, session.Outside{Tower: r.Tower, LibraryURL: url, Hardware: equipment.Hardware{
		Pads:   func() []sensor.Pad { return r.Pads },
		Ports:  func() ([]string, error) { return []string{"COM3", "COM4"}, nil },
		Listen: func(ctx context.Context, port sensor.Port, l sensor.Listener) { r.Plugs <- Plug{l, ctx, port.Name} },
	}, Ear: func(ctx context.Context, path string, library *methods.Library, o heard.Options) (heard.Recording, error) {
		return r.Ear(ctx, path, library, o)
	}})
	if err != nil {
		t.Fatal(err)
	}
	r.Session = s
	t.Cleanup(s.Jobs.Close)
	return r
}

type ringKey struct {
	bells ringing.Stage
	tone  audio.Tone
}

var rings = struct {
	sync.Mutex
	cast map[ringKey]func() (*audio.Ring, error)
}{cast: map[ringKey]func() (*audio.Ring, error){}}

// castOnce shares bells among the tests, since casting them takes longer than most tests do.
func castOnce(bells ringing.Stage, tone audio.Tone) (*audio.Ring, error) {
	key := ringKey{bells, tone}
	rings.Lock()
	if rings.cast[key] == nil {
		rings.cast[key] = sync.OnceValues(func() (*audio.Ring, error) { return audio.NewRing(bells, tone, speaker.Rate) })
	}
	cast := rings.cast[key]
	rings.Unlock()
	return cast()
}

type output struct{ rig *Rig }

func (o output) Heard() audio.Frame {
	if o.rig.closing {
		return o.rig.heard + speaker.Rate.Frame(time.Second/10)
	}
	return o.rig.heard
}

func (o output) Err() error  { return o.rig.Mute }
func (output) Close()        {}
func (output) Wake()         {}
func (output) Sound([]int16) {}
func (output) Rest()         {}

func (o output) SetBuffer(buffer time.Duration) { o.rig.Buffer = buffer }

// Close lets the speaker play on, so that the tower need not wait to hear its bells fade.
func (r *Rig) Close() error {
	r.closing = true
	return r.Session.Close()
}

// View is short for the player's.
func (r *Rig) View() *player.View { return r.Player.View() }

// Play has the speaker play for a while, and returns the sound.
func (r *Rig) Play(d time.Duration) []int16 {
	frames := speaker.Rate.Frame(d)
	sound := make([]int16, 2*frames)
	r.Tower.Fill(sound)
	r.heard += frames
	return sound
}

// Played returns how long the speaker has played in all.
func (r *Rig) Played() time.Duration { return speaker.Rate.Duration(r.heard) }

// Settle calls tick until there is no job left, and nothing left for one to do.
func (r *Rig) Settle(tick func()) {
	for settled := false; !settled; {
		r.Jobs.Wait()
		tick()
		settled = !r.Jobs.Busy() && r.Player.Settled()
	}
}

// Ring strikes the user's blows in the first so many rows, from a "look to" that has just been
// said. Late says how late each is, given the time between blows. Wait lets time pass.
func (r *Rig) Ring(rows band.Number, late func(blow band.Blow, interval time.Duration) time.Duration, wait func(time.Duration)) {
	piece, options := r.Tower.Piece()
	plan, _ := options.Plan(piece) // it has been loaded
	pace := options.PaceOn(plan.Bells())
	var blows []ringing.Blow
	for blow := range band.New(plan, pace, tower.LookToTime).Ring(time.Hour) {
		if blow.Turn.Row < rows && slices.Contains(options.Practice.Bells, blow.Bell) {
			blow.At += late(blow, pace.Interval(plan.Bells()))
			blows = append(blows, blow.Blow)
		}
	}
	slices.SortFunc(blows, func(a, b ringing.Blow) int { return int(a.At - b.At) })
	start := r.Played()
	for _, blow := range blows {
		wait(blow.At - (r.Played() - start))
		r.Learner.Strike(blow.Bell, 0)
	}
}
