package render

import (
	"math/big"
	"slices"
	"strings"
	"time"

	"lookto/internal/tower"
	"lookto/ringing"
	"lookto/ringing/band"
)

// A remark is said to the ringer for a while. Unlike a notice, it moves nothing on the screen.
type remark struct {
	text  string
	until time.Time
}

func (w *window) tellRinger(text string) {
	w.practice.remark = remark{text, w.ui.Input.Now.Add(4 * time.Second)}
}

func (w *window) standing() bool { return w.now.State == tower.Standing }

// call says something to the band, if they are ringing and there is nothing against it.
func (w *window) call(say func() (against string)) {
	if w.standing() || w.now.State == tower.Paused {
		w.tellRinger("The bells are not ringing: press " + w.keyOf(lookToKey).String() + " first.")
	} else {
		w.tellRinger(say())
	}
}

func (w *window) inChanges() bool { return w.now.Rows[w.now.Current].Part == band.Changes }

func (w *window) callGo() {
	w.call(func() string {
		if w.inChanges() {
			return "The changes have already begun."
		}
		w.tower.Go()
		return ""
	})
}

func (w *window) callThatsAll() { w.callEnd(w.tower.ThatsAll) }
func (w *window) callRounds()   { w.callEnd(w.tower.Rounds) }

func (w *window) callEnd(end func()) {
	w.call(func() string {
		if end(); !w.inChanges() {
			return "The bells are already in rounds."
		}
		return ""
	})
}

func (w *window) callBob()    { w.callEnding(ringing.Bobbed) }
func (w *window) callSingle() { w.callEnding(ringing.Singled) }

func (w *window) callEnding(e ringing.Ending) {
	call := strings.ToLower(string(e.Call()))
	w.call(func() string {
		_, callable := w.arranged.rung.Sequence.(band.Callable)
		switch {
		case w.tower.Call(e):
			return "The band will ring a " + call + " at the next chance."
		case w.method.Notation == nil || w.method.spliced:
			return "Only a single method can be called as it is rung."
		case !w.method.Calls.Has(e):
			return "This method has no " + call + ": give it one on the Touch screen."
		case w.practice.stretch.loop > 0 || w.practice.drill != nil:
			return "A loop takes no calls."
		case !callable:
			return "The conductor has the calls. To make your own, pick You call under Choices."
		}
		return "A " + call + " needs changes: say go first."
	})
}

// leads returns how many leads there are to start from: none in a drill.
func (w *window) leads() int { return max(len(w.arranged.leads)-1, 0) }

// lead returns the lead that is being rung, or else the one that will be first.
func (w *window) lead() int {
	from := w.practice.stretch.from
	if !w.standing() && w.arranged.role.stretch == w.practice.stretch && w.practice.stretch.loop == 0 {
		after, exact := slices.BinarySearchFunc(w.arranged.leads, w.now.Index, (*big.Int).Cmp)
		if !exact {
			after--
		}
		from = max(from, after)
	}
	return max(min(from, w.leads()-1), 0)
}

// restart looks to from this lead. From another, it does so only if the bells were ringing.
func (w *window) restart(step int) {
	desk := &w.practice
	desk.stretch.from = max(min(w.lead()+step, w.leads()-1), 0)
	if step == 0 || !w.standing() {
		desk.restarts++
		desk.start = true
	}
}

// switchLoop rings this lead over and over, or lets the ringing run on from it.
func (w *window) switchLoop() { w.setLoop(1 - min(w.practice.stretch.loop, 1)) }

func (w *window) setLoop(leads int) {
	desk := &w.practice
	desk.stretch = stretch{w.lead(), leads}
	desk.start = desk.start || !w.standing() && w.dialogue == nil
}

// backToStart forgets the lead that was chosen, if one was.
func (w *window) backToStart() {
	if desk := &w.practice; desk.on {
		desk.stretch.from, desk.start = 0, !w.standing()
		desk.restarts++
	} else {
		w.tower.Seek(w.piece.From)
	}
}

// stand leaves standing bells alone, so that one key can both start and stand them.
func (w *window) stand() {
	if !w.standing() {
		w.practice.start = false
		w.tower.Stand()
	}
}
