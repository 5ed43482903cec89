package learn_test

import (
	"reflect"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/hajimehoshi/ebiten/v2"

	"lookto/internal/lesson"
	"lookto/internal/session"
	"lookto/internal/slow"
	"lookto/internal/store"
	"lookto/internal/tower"
	"lookto/internal/what"
	"lookto/render/diagram"
	"lookto/render/internal/nav"
	"lookto/render/internal/shell/shelltest"
	"lookto/ringing"
	"lookto/ringing/band"
)

func onTime(int) time.Duration { return 0 }

func taskOf(name string, stage int) lesson.Task {
	return lesson.Task{Lesson: slices.IndexFunc(lesson.Path, func(l lesson.Lesson) bool { return l.Name == name }), Stage: stage}
}

func TestEachStageOpensStandingAndItsRunWouldPassIt(t *testing.T) {
	u := shelltest.Launched(t, session.Launch{})
	u.Learner.SetConductor(store.AtRandom)
	u.Click("Practise")
	for i, l := range lesson.Path {
		for j := 1; j < len(l.Stages) && !l.ByEar(); j++ {
			task := lesson.Task{Lesson: i, Stage: j}
			u.Learner.OpenLesson(task)
			u.Look()
			u.Look()
			u.MustRing(task.Bell())
			view, aids := u.View(), u.Learner.Choices().Aids()
			changes := int(view.Rung.Rows().Changes().Int64())
			run := store.Run{
				Title: view.Rung.Title, Stage: view.Stage(), Changes: changes, Blows: changes, Finished: true,
				Hands: []store.Hand{{Bell: task.Bell()}}, Band: view.Part.Manner, Aids: &aids,
			}
			if view.Method != nil {
				run.Method = view.Method.Title
			}
			for _, mark := range ringing.Rows(view.Rung.Sequence) {
				if mark.Call == ringing.Bob || mark.Call == ringing.Single {
					run.Bobs++
				}
			}
			if ticks := lesson.TicksOf(store.History{run}); ticks[i] != j+1 || !view.Standing() {
				t.Errorf("%v: %+v earns %v", task, run, ticks)
			}
		}
	}
}

func TestEveryLessonFitsTheSmallestWindow(t *testing.T) {
	u := shelltest.Launched(t, session.Launch{})
	u.Click("Learn")
	u.CheckSizes(false)
	u.Size = diagram.Pt(640, 480)
	u.UI.Focus("lessons")
	for _, l := range lesson.Path {
		u.Press(ebiten.KeyEnter)
		u.Sees(l.About[0][:12])
		u.CheckLayout(false)
		u.Press(ebiten.KeyArrowDown)
	}
}

func TestNextLeadsThroughALessonAndLeavesTheUsersChoicesAlone(t *testing.T) {
	u := shelltest.OnBells(t, 4)
	u.Learner.SetBand(band.Follows)
	u.Learner.TakeBells(1, 2)
	own := u.Learner.Choices()
	u.Click("Learn", "Next")
	if u.Screen() != nav.Listen || u.View().State != tower.LookingTo || u.Player.Followed() != 3 {
		t.Errorf("on %s, following the %d in state %d", u.Screen(), u.Player.Followed(), u.View().State)
	}
	for _, news := range []string{"Rounds: Line and words. Next, under Learn, is Rounds: No help.", "Rounds. Next, under Learn, is Hearing a fault: On four."} {
		u.Control(ebiten.KeyN)
		u.Click("Next")
		u.RingToTheEnd(onTime)
		if n, _ := u.Notices.Latest(); !strings.Contains(n.Text, "That ticks off "+news) {
			t.Fatalf("the notice is %q, after %+v", n.Text, u.Logbook.Runs())
		}
	}
	u.Learner.SetBand(band.Waits)
	u.Player.Open(what.First())
	u.Look()
	if got := u.Learner.Choices(); !reflect.DeepEqual(got, own) {
		t.Errorf("their choices were %+v, and are now %+v", own, got)
	}
	u = shelltest.Launched(t, session.Launch{Spec: what.First(), Store: u.Store})
	u.Click("Learn")
	u.Sees("Hearing a fault: On four")
}

func TestAGlanceAtTheLineCountsAsHelp(t *testing.T) {
	u, task := shelltest.OnBells(t, 4), taskOf("Plain Hunt", 2)
	u.Click("Learn", "Plain Hunt", "Words only")
	u.RingToTheEnd(func(blow int) time.Duration {
		if blow == 5 {
			u.Learner.SetAhead(store.AllAhead)
			u.Look()
			u.Learner.SetAhead(store.NoneAhead)
		}
		return 0
	})
	if got := u.Logbook.Ticks()[task.Lesson]; got != 2 {
		t.Errorf("%d stages are ticked after %+v", got, u.Logbook.Runs())
	}
}

func TestATouchIsTickedByItsCalls(t *testing.T) {
	slow.Test(t)
	u, task := shelltest.OnBells(t, 4), taskOf("Bob Doubles touch", 1)
	u.Player.SetSpeed(band.Speed(2 * time.Hour))
	u.Click("Learn", "Bob Doubles touch", "Line and words")
	u.RingToTheEnd(onTime)
	if run := u.Logbook.Runs()[0]; run.Bobs != 3 || u.Logbook.Ticks()[task.Lesson] != 2 {
		t.Errorf("%+v earns %v", run, u.Logbook.Ticks())
	}
}

func TestALessonOpensOnStudy(t *testing.T) {
	u := shelltest.OnBells(t, 4)
	u.Click("Learn", "Grandsire Doubles", "Study it")
	if title := u.View().Chosen.Title; u.Screen() != nav.Study || title != "Grandsire Doubles" || u.Player.Followed() != 3 {
		t.Errorf("%s shows the %d in %s", u.Screen(), u.Player.Followed(), title)
	}
}

func TestEnterBeginsTheNextStage(t *testing.T) {
	u := shelltest.Launched(t, session.Launch{})
	u.Click("Learn to ring")
	u.Press(ebiten.KeyEnter)
	u.Look()
	if u.Screen() != nav.Listen || u.View().Chosen.Title != "Rounds on 6" {
		t.Errorf("%s is open on %v", u.View().Chosen.Title, u.Screen())
	}
}
