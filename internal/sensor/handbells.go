package sensor

import (
	"slices"
	"time"
)

// A Pad is the state of one joystick, as which a motion controller appears.
type Pad struct {
	ID   int
	Axes []float64 // each from -1 to 1
}

// A Hand is Right or Left. Of a pair, the right holds the higher bell.
type Hand uint8

// The hands.
const (
	Right Hand = iota
	Left
)

func (h Hand) String() string { return [...]string{"right", "left"}[h] }

// Motion says what movement of a controller is a blow.
type Motion struct {
	Axis       int
	Handstroke float64       // which the axis rises past
	Backstroke float64       // which it falls past
	Lockout    time.Duration // after a blow, while the hand may rebound
	Swapped    bool          // whether the first controller is in the left hand
}

// A Controller is a pad in someone's hand.
type Controller struct {
	Value  float64   // of the axis
	Struck time.Time // when it last was

	id, axis int
	up       bool // its last blow was a handstroke
}

// Handbells are up to two controllers. Each stays in its hand while the other comes and goes.
type Handbells struct {
	held [2]*Controller // in order of plugging in
}

// In returns the controller in a hand, or nil.
func (h *Handbells) In(hand Hand, m Motion) *Controller { return h.held[m.slot(hand)] }

func (m Motion) slot(hand Hand) Hand {
	if m.Swapped {
		return Left - hand
	}
	return hand
}

// Move takes the pads as they now are. It returns the hands that have struck,
// and those whose controllers have been unplugged.
func (h *Handbells) Move(pads []Pad, m Motion, now time.Time) (struck, lost []Hand) {
	for _, hand := range []Hand{Right, Left} {
		c := h.In(hand, m)
		if c == nil {
			continue
		}
		if i := slices.IndexFunc(pads, c.is); i < 0 {
			h.held[m.slot(hand)], lost = nil, append(lost, hand)
		} else if c.move(pads[i], m, now) {
			struck = append(struck, hand)
		}
	}
	for _, pad := range pads {
		h.pickUp(pad, m)
	}
	return struck, lost
}

// pickUp puts a new pad in a free hand, unless it lacks the axis and so cannot be a handbell.
func (h *Handbells) pickUp(pad Pad, m Motion) {
	free := slices.Index(h.held[:], nil)
	if free >= 0 && m.Axis < len(pad.Axes) && !h.held[0].is(pad) && !h.held[1].is(pad) {
		h.held[free] = &Controller{id: pad.ID}
		h.held[free].settle(pad, m)
	}
}

func (c *Controller) is(pad Pad) bool { return c != nil && c.id == pad.ID }

// settle takes the controller as it is found, with no blow.
func (c *Controller) settle(pad Pad, m Motion) {
	c.axis, c.Value = m.Axis, pad.Axes[m.Axis]
	c.up = c.Value > m.Handstroke
}

// move reports whether the controller has struck. Strokes alternate, so a hand
// that wavers about one threshold rings once.
func (c *Controller) move(pad Pad, m Motion, now time.Time) bool {
	if m.Axis >= len(pad.Axes) {
		c.axis, c.Value = m.Axis, 0
		return false
	}
	if c.axis != m.Axis {
		c.settle(pad, m)
	}
	c.Value = pad.Axes[m.Axis]
	past := c.up && c.Value < m.Backstroke || !c.up && c.Value > m.Handstroke
	if !past || now.Sub(c.Struck) < m.Lockout {
		return false
	}
	c.up, c.Struck = !c.up, now
	return true
}
