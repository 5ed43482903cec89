package hear

import (
	"time"

	"lookto/audio"
	"lookto/ringing"
)

// A Touch is one stretch of ringing, from pulling off to standing, or as much
// of it as could be followed.
type Touch struct {
	Nominals []audio.Hertz // treble first
	Rows     []Row         // the rounds at either end included

	// Uncertainty estimates the RMS error of the blows' times. It is the
	// hearing's fault and not the band's, yet it swells the band's score.
	Uncertainty time.Duration

	Lost bool // the ringing went on, but could not be followed
	Cut  bool // the recording ended while the bells were ringing
}

// A Row is one blow of each bell.
type Row struct {
	Blows    []ringing.Blow // in order of time, from the start of the recording
	Doubtful bool           // a blow was hard to hear, or another order fitted nearly as well
}

// Stage returns how many bells rang.
func (t Touch) Stage() ringing.Stage { return ringing.Stage(len(t.Nominals)) }
