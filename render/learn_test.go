package render

import (
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/hajimehoshi/ebiten/v2"

	"lookto/internal/store"
	"lookto/internal/tower"
	"lookto/internal/what"
	"lookto/render/diagram"
	"lookto/render/widget"
	"lookto/ringing"
)

// ringToTheEnd strikes every blow as it falls due, give or take what late adds.
func (u *user) ringToTheEnd(late func(blow int) time.Duration) {
	runs := len(u.logbook.runs)
	u.press(ebiten.KeyL)
	for blow := 0; len(u.logbook.runs) == runs; {
		if u.listen(40 * time.Millisecond); len(u.practice.attempts) > blow {
			u.listen(late(blow))
			u.press(ebiten.KeyJ)
			blow++
		}
	}
}

func TestEachLessonOpensStandingAndItsRunWouldPassIt(t *testing.T) {
	u := launched(t, Launch{Store: store.At(t.TempDir())})
	u.size, u.settings.Practice.Conductor = diagram.Pt(minWidth, minHeight), store.AtRandom
	u.listen(5 * time.Second)
	for i, l := range lessons {
		u.click("Learn")
		u.notices.add(passing, "A notice takes some of the room.")
		u.do(widget.Input{})
		u.click(l.name)
		u.checkLayout(false)
		u.click("Ring it")
		u.mustRing(l.bell)
		if !slices.ContainsFunc(u.texts(), func(s diagram.Shape) bool {
			return s.Colour == u.ui.Theme.Accent && strings.HasPrefix(s.Text, l.subject)
		}) {
			t.Errorf("the sidebar does not mark %s", l.name)
		}
		piece := u.arranged.rung
		if changes := piece.Rows().Changes().Int64(); u.screen != practiseScreen || !u.standing() || changes != int64(l.changes) {
			t.Errorf("%s has %d changes, on screen %d in state %d", l.name, changes, u.screen, u.now.State)
		}
		run := store.Run{
			Title: piece.Title, Method: u.method.Title, Stage: piece.Sequence.Stage(),
			Changes: l.changes, Blows: l.changes, Finished: true, Hands: []store.Hand{{Bell: l.bell}},
		}
		if passed := lessonsPassed(store.History{run}); slices.Index(passed, true) != i {
			t.Errorf("%+v passes %v", run, passed)
		}
	}
}

func TestALessonIsHeardRungAndTickedOff(t *testing.T) {
	u := onBells(t, 4)
	u.click("Learn")
	u.click("Plain Hunt")
	if u.click("Listen first"); u.now.State != tower.LookingTo || u.followed() != ringing.Treble {
		t.Errorf("following the %d in state %d", u.followed(), u.now.State)
	}
	u.click("Practise")
	u.ringToTheEnd(func(int) time.Duration { return 0 })
	u.sees("You struck to")
	u = launched(t, Launch{Spec: what.First(), Store: u.store})
	u.click("Learn")
	u.sees("Hunt until the treble leads")
	u.click("Next")
	u.sees("Plain Bob Doubles")
	u.mustRing(2)
}

func TestWhatDoesNotPassALesson(t *testing.T) {
	for name, spoil := range map[string]func(*store.Run){
		"a mistake":        func(r *store.Run) { r.Mistakes = 1 },
		"standing early":   func(r *store.Run) { r.Finished = false },
		"the last lead":    func(r *store.Run) { r.Changes = 10 },
		"the band ringing": func(r *store.Run) { r.Blows = 20 },
		"the treble":       func(r *store.Run) { r.Hands[0].Bell = 1 },
		"the cover":        func(r *store.Run) { r.Hands[0].Bell = 6 },
		"another method":   func(r *store.Run) { r.Method = "Reverse Plain Bob Doubles" },
	} {
		run := store.Run{Method: "Plain Bob Doubles", Stage: 5, Changes: 120, Blows: 128, Finished: true, Hands: []store.Hand{{Bell: 4}}}
		good := slices.Contains(lessonsPassed(store.History{run}), true)
		if spoil(&run); !good || slices.Contains(lessonsPassed(store.History{run}), true) {
			t.Errorf("with %s it passes, or without it does not", name)
		}
	}
}

func TestTheWelcomeStaysUntilItIsAnswered(t *testing.T) {
	for _, answer := range []string{"Dismiss", "Learn to ring"} {
		home := store.At(t.TempDir())
		if err := launched(t, Launch{Store: home}).saveOnClosing(); err != nil {
			t.Fatal(err)
		}
		u := launched(t, Launch{Store: home})
		u.size = diagram.Pt(minWidth, minHeight)
		u.do(widget.Input{})
		u.checkLayout(false)
		u.click(answer)
		if err := u.saveOnClosing(); err != nil {
			t.Fatal(err)
		}
		if again := launched(t, Launch{Store: home}); len(u.notices.waiting)+len(again.notices.waiting) > 0 {
			t.Errorf("the welcome outlives %q", answer)
		}
	}
}
