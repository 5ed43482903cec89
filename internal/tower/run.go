package tower

import (
	"slices"
	"time"

	"lookto/ringing/band"
)

// A State is what the bells are doing.
type State uint8

// The states of a tower.
const (
	Standing  State = iota
	LookingTo       // about to pull off
	Ringing
	Paused
)

// A run is a band and its own clock, which keeps step with the tower's while
// the bells ring and stops while they do not.
type run struct {
	band   *band.Band
	state  State         // never LookingTo, which is Ringing before any blow is heard
	offset time.Duration // the tower's time less the band's, while ringing
	held   time.Duration // the band's time when its clock last stopped
	struck []band.Blow   // the latest blows, some not yet heard
}

// keptBlows covers two whole pulls on the most bells, and the speaker's buffer.
const keptBlows = 128

func newRun(plan band.Plan, pace band.Pace, wait time.Duration) *run {
	return &run{band: band.New(plan, pace, wait)}
}

// going reports whether there are blows still to come with no more bidding.
func (r *run) going() bool { return r != nil && r.state == Ringing && !r.band.Stood() }

func (r *run) start(now time.Duration) { r.state, r.offset = Ringing, now-r.held }

func (r *run) hold(now time.Duration, state State) { r.state, r.held = state, now-r.offset }

// timeAt returns the band's time when the listener has heard so much. The
// listener is behind the mixer, so may not have reached a hold or a start yet.
func (r *run) timeAt(heard time.Duration) time.Duration {
	if r.state == Ringing {
		return max(heard-r.offset, r.held)
	}
	return min(heard-r.offset, r.held)
}

func (r *run) note(blow band.Blow) {
	if len(r.struck) == 2*keptBlows {
		r.struck = slices.Delete(r.struck, 0, keptBlows)
	}
	r.struck = append(r.struck, blow)
}
