package ringing

import "time"

// A Stroke is one pull of the rope: the sally at handstroke, the tail end at
// backstroke. The zero Stroke is Handstroke.
type Stroke uint8

// The two strokes of a whole pull, in order.
const (
	Handstroke Stroke = iota
	Backstroke
)

// Next returns the stroke of the following row.
func (s Stroke) Next() Stroke { return s ^ 1 }

// String returns "handstroke" or "backstroke".
func (s Stroke) String() string {
	if s == Handstroke {
		return "handstroke"
	}
	return "backstroke"
}

// A Blow is one bell sounding once.
type Blow struct {
	Bell   Bell
	Stroke Stroke
	At     time.Duration // since the sound or the record began
}
