package render

import (
	"fmt"
	"math"
	"slices"
	"time"

	"github.com/hajimehoshi/ebiten/v2"

	"lookto/internal/tower"
	"lookto/render/diagram"
	"lookto/render/widget"
	"lookto/ringing"
)

// A pull is the latest that the ringer has made on one of their ropes.
type pull struct {
	next ringing.Stroke
	at   time.Time
}

// showYourRopes draws every rope, over a button for each of the ringer's.
func (w *window) showYourRopes(r diagram.Rect) {
	const leastRopes = 60
	w.ui.Fill(r, 14, w.ui.Theme.Panel)
	r = r.Inset(12, 0)
	r.CutBottom(10)
	buttons, yours := r.CutBottom(min(max(r.Dy()*0.13, 28), 56)), w.ringers()
	if r.CutBottom(4); r.Dy() >= leastRopes {
		for bell, lane := range w.lanes(r) {
			w.showPracticeRope(lane, bell)
		}
	}
	for i := range yours { // the higher bell is in the right hand
		w.showPull(buttons.Column(i, len(yours), 8), yours[len(yours)-1-i])
	}
}

func (w *window) showPracticeRope(lane diagram.Rect, bell ringing.Bell) {
	ui, hand := &w.ui, slices.Index(w.ringers(), bell)
	if ui.Input.Pointer.In(lane) && (hand >= 0 || w.standing()) {
		if ui.Cursor = ebiten.CursorShapePointer; ui.Input.Pressed && hand >= 0 {
			w.strike(bell, w.practice.ago)
		} else if ui.Input.Pressed {
			w.takeRope(bell)
		}
	}
	turn, label := w.turnOf(bell), lane.CutBottom(26)
	if hand >= 0 && !w.now.StandingIn {
		turn = w.yourTurn(hand)
	}
	font := diagram.Font{Size: ui.Theme.Small.Size, Bold: true}
	if hand >= 0 && font.Width("you") <= label.Dx() {
		ui.Text(label.Centre(), diagram.Centre, "you", font, ui.Theme.Followed(hand))
	} else {
		w.showRopeNumber(label, bell, hand)
	}
	w.showRope(lane, turn, hand >= 0)
}

// takeRope gives the ringer that bell or, for a pair, it and its usual partner.
func (w *window) takeRope(bell ringing.Bell) {
	if len(w.ringers()) == 1 {
		w.takeBells(bell)
	} else {
		w.takeBells(w.pairWith(bell)...)
	}
}

// yourTurn is turnOf for one of the ringer's bells. It sounds as they press the
// key, so its rope hurries through the pull that should have come before.
func (w *window) yourTurn(hand int) float64 {
	const pullTime, catchUp = 1.4, 0.22 // seconds
	swing, last := w.now.Swings[w.ringers()[hand]-1], &w.practice.pulls[hand]
	if swing.Stroke != last.next {
		*last = pull{swing.Stroke, w.ui.Input.Now}
	}
	if swing.Since != tower.Never {
		since := w.ui.Input.Now.Sub(last.at).Seconds() // the band's clock stops while it stands
		swing.Since = time.Duration(min(since-pullTime*math.Exp(-since/catchUp), 60) * float64(time.Second))
	}
	return turned(swing, w.rowTime())
}

// keyFor returns the key that rings one of the ringer's bells.
func (w *window) keyFor(bell ringing.Bell) widget.Chord {
	if slices.Index(w.ringers(), bell) == 1 {
		return w.keyOf(lowerBellKey)
	}
	return w.keyOf(bellKey)
}

// showPull strikes as the button goes down: a click, which ends as it comes up, would be late.
func (w *window) showPull(r diagram.Rect, bell ringing.Bell) {
	ui := &w.ui
	label := fmt.Sprintf("Ring the %d  ·  %v", bell, w.keyFor(bell))
	if ui.Theme.Strong.Width(label) > r.Dx()-8 {
		label = fmt.Sprintf("Ring the %d", bell)
	}
	id := widget.ID(fmt.Sprint("pull ", bell))
	if ui.Button(id, r, label, widget.Primary) && ui.Focused(id) || ui.Input.Pressed && ui.Input.Pointer.In(r) {
		w.strike(bell, w.practice.ago)
	}
}
