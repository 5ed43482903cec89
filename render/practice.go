package render

import (
	"context"
	"errors"
	"math/rand/v2"
	"time"

	"lookto/internal/coach"
	"lookto/internal/practice"
	"lookto/internal/store"
	"lookto/internal/what"
	"lookto/render/widget"
	"lookto/ringing"
	"lookto/ringing/band"
)

// A practiceDesk is the state of the Practise screen.
type practiceDesk struct {
	on      bool // the user has a rope, and keeps it until they go back to Listen
	seed    uint64
	stretch stretch
	drill   *what.Piece

	arranging int   // how many arrangements are on their way
	start     bool  // look to, once they have come
	failed    *role // that the piece could not be fitted to, and is not tried again
	rungOnce  bool  // so that the next random touch is another

	restarts int // counted, so that each is a new role even from the same lead

	ago      time.Duration  // since this tick's input came, on average
	attempts []band.Attempt // in this run
	reviewed []coach.Hand   // their scores, once the run has ended
	pulls    [2]pull
	remark   remark

	form      widget.Form
	rebinding string // the binding whose key is being chosen, if one is
}

// conductors are those who can decide the calls, in the order that they are offered.
var conductors = []struct {
	choice[store.Conductor]
	calling practice.Calling
	about   string
}{
	{choice[store.Conductor]{"As written", store.AsWritten}, practice.AsWritten, "The calls are the touch's own."},
	{choice[store.Conductor]{"At random", store.AtRandom}, practice.AtRandom, "Bobs and singles that still come round; another touch each time."},
	{choice[store.Conductor]{"Five minutes", store.Composed}, practice.Composed, "A true touch of about five minutes, with your bell affected."},
	{choice[store.Conductor]{"For work", store.ForWork}, practice.ForWork, "Bobs that give you the work below, until you say that's all."},
	{choice[store.Conductor]{"You call", store.ByRinger}, practice.ByRinger, "The band rings rounds until you say go, and obeys your calls."},
}

var works = map[store.Work]practice.Work{
	store.RunIn: practice.RunIn, store.RunOut: practice.RunOut, store.MakeTheBob: practice.MakeTheBob, store.Unaffected: practice.Unaffected,
}

// ringers returns the user's bells, the higher first, or none if they are listening.
func (w *window) ringers() []ringing.Bell { return w.arranged.part.Bells }

// strike sounds one of the user's bells, whose rope was pulled a moment ago.
// It may be called from any goroutine.
func (w *window) strike(bell ringing.Bell, ago time.Duration) { w.tower.Strike(bell, ago) }

// practisePiece goes to Practise with exactly this piece, and these bells.
func (w *window) practisePiece(piece what.Piece, bells []ringing.Bell) {
	w.screen, w.practice.drill = practiseScreen, &piece
	w.settings.Practice.Bells = numbersOf(bells)
}

func numbersOf(bells []ringing.Bell) (numbers []int) {
	for _, b := range bells {
		numbers = append(numbers, int(b))
	}
	return numbers
}

// wantedRole returns the role that the screen and the settings ask for.
func (w *window) wantedRole() role {
	desk, p := &w.practice, w.settings.Practice
	if desk.on = w.screen == practiseScreen || desk.on && w.screen != listenScreen; !desk.on {
		desk.drill = nil
		return role{}
	}
	r := role{
		practising: true, manner: p.Band, early: p.Early, calling: conductors[w.conductor()].calling,
		work: works[p.Work], seed: desk.seed, stretch: desk.stretch, drill: desk.drill, restarts: desk.restarts,
	}
	for i, number := range p.Bells {
		r.bells[i] = ringing.Bell(number)
	}
	return r
}

// conductor returns the index in conductors of the one that is chosen.
func (w *window) conductor() int {
	for i, c := range conductors {
		if c.value == w.settings.Practice.Conductor {
			return i
		}
	}
	return 0
}

// keepRole has the piece arranged again whenever the user's role has altered.
// It waits for any piece that is on its way.
func (w *window) keepRole() {
	desk, wanted := &w.practice, w.wantedRole()
	switch {
	case desk.arranging > 0:
	case wanted != w.arranged.role && (desk.failed == nil || wanted != *desk.failed):
		chosen := w.piece
		w.arrangeLater(w.supersede(&w.stopOpening), wanted, func() (what.Piece, error) { return chosen, nil }, func(err error) {
			if desk.failed = nil; err != nil && !errors.Is(err, context.Canceled) {
				desk.failed = &wanted
				w.notices.report(err)
			}
		})
	case desk.start:
		desk.start, desk.rungOnce, desk.remark = false, true, remark{}
		w.tower.LookTo()
	}
}

// lookTo starts the bells, as soon as the piece suits the user's role.
func (w *window) lookTo() {
	desk := &w.practice
	if !desk.on {
		w.tower.LookTo()
		return
	}
	calling := w.arranged.role.calling
	if byChance := calling != practice.AsWritten && calling != practice.ByRinger; byChance &&
		desk.rungOnce && desk.stretch == (stretch{}) && w.standing() {
		desk.seed = rand.Uint64()
	}
	desk.start = true
}
