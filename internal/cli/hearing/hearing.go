// Package hearing lays out what the hear command found, as text or JSON.
package hearing

import (
	"lookto/internal/heard"
	"lookto/internal/what"
	"lookto/ringing"
)

// A Hearing is a recording, and the touch that is asked about.
type Hearing struct {
	heard.Recording
	Chosen    int
	Only      bool                   // the others are to be left out
	Arguments func(what.Spec) string // spells the WHAT and flags that ring a touch
}

// Touch returns the chosen one.
func (h Hearing) Touch() *heard.Touch { return h.Touches[h.Chosen] }

// Blows returns those of every touch that is shown.
func (h Hearing) Blows() (blows []ringing.Blow) {
	for i, touch := range h.Touches {
		if h.shows(i) {
			blows = append(blows, touch.Blows()...)
		}
	}
	return blows
}

func (h Hearing) shows(touch int) bool { return !h.Only || touch == h.Chosen }
