package practise_test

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
	"lookto/render/internal/shell/shelltest"
	"lookto/ringing/band"
)

// ringTo lets the band ring a little way into a row, and strikes the user's blows as they fall due.
func ringTo(u *shelltest.User, row band.Number) {
	u.T.Helper()
	for ticks := 0; u.View().State != tower.Ringing || u.View().Row().Number < row; ticks++ {
		if ticks > 5000 {
			u.T.Fatalf("row %d never came", row)
		}
		turns := len(u.Learner.Run.Attempts())
		u.Listen(50 * time.Millisecond)
		if len(u.Learner.Run.Attempts()) > turns {
			u.Press(ebiten.KeyJ)
		}
	}
}

func shows(u *shelltest.User, text string) bool {
	return slices.ContainsFunc(u.Texts(), func(s diagram.Shape) bool { return strings.Contains(s.Text, text) })
}

func choose(u *shelltest.User, labels ...string) {
	u.T.Helper()
	u.Press(ebiten.KeyC)
	u.Click(labels...)
	u.Press(ebiten.KeyEscape)
}

func TestCallingChanges(t *testing.T) {
	u := shelltest.WithRopes(t, what.Spec{What: what.CallChanges}, 3)
	choose(u, "You call")
	u.Press(ebiten.KeyL)
	ringTo(u, 2)
	u.Press(ebiten.KeyDigit2, ebiten.KeyDigit5)
	u.Sees("The 2 and the 5 are not next to each other in 123456.")
	u.Press(ebiten.KeyDigit2, ebiten.KeyDigit3)
	u.Sees("You called “2 to 3”")
	ringTo(u, 3)
	u.Sees("2 to 3: move down")
	u.Press(ebiten.KeyDigit4, ebiten.KeyDigit5)
	u.Sees("Too late for this pull: “4 to 5”")
	u.Press(ebiten.KeyDigit2, ebiten.KeyDigit5)
	u.Sees("Too late for this pull, and 4 to 5 is waiting")
	for i, want := range []string{"123456", "132456", "132456", "132546"} {
		ringTo(u, band.Number(3+i))
		if got := u.View().Row().Bells.String(); got != want {
			t.Fatalf("row %d is %s, not %s", 3+i, got, want)
		}
	}
	u.Sees("2 to 3")                            // beside the row that it was called in
	u.Press(ebiten.KeyDigit5, ebiten.KeyDigit3) // called down
	ringTo(u, 9)
	u.Sees("That's Queens.")
	u.Press(ebiten.KeyT)
	ringTo(u, 11)
	u.Listen(10 * time.Second)
	if report := u.Logbook.Reviewed().Report; report.MethodErrors() != 0 || report.Changes < 10 {
		t.Errorf("the coach finds %+v in %d changes", report.Faults, report.Changes)
	}
}

func TestCallingDownWithNoRope(t *testing.T) {
	u := shelltest.WithRopes(t, what.Spec{What: what.CallChanges}, 3)
	choose(u, "You call", "Down: ", "No bell")
	u.MustRing()
	u.Press(ebiten.KeyL)
	ringTo(u, 0)
	for _, figure := range []string{"1", "2"} { // the first of each is in the rows or on a rope
		texts := u.Texts()
		u.ClickAt(texts[slices.IndexFunc(texts, func(s diagram.Shape) bool { return s.Text == figure && s.Bounds.Min.X > 300 })].Bounds.Centre())
	}
	u.Sees("You called “2 to lead”")
	u.Prefs.Set("view", func(s *store.Settings) { s.View = store.TowerView })
	u.Look()
	u.Sees("You called") // and the chamber can be drawn from no rope
	choose(u, "One bell")
	u.MustRing(3)
}

func TestConductingATouch(t *testing.T) {
	u := shelltest.WithRopes(t, what.Spec{What: "Plain Bob Minor", Leads: "bbbbbb"}, 6)
	choose(u, "Learn to call it", "The coursing order")
	u.Sees("Calling: bbbbbb")
	u.Sees("Coursing order 5324")
	choose(u, "The calling")
	u.Press(ebiten.KeyL)
	for _, step := range []struct {
		row  band.Number // change 1 is row 4, so the bobs are due in 13, 25, 37…
		key  ebiten.Key
		told string
	}{
		{2, ebiten.KeyG, "“Go” was in time"},
		{13, ebiten.KeyB, "“Bob” was in time"},
		{23, ebiten.KeyB, "“Bob” was 2 rows early: it comes at backstroke, in row 22."},
		{38, ebiten.KeyB, "“Bob” was 1 row late"},
		{49, ebiten.KeyN, "You said “Single” for “Bob” in row 46."},
		{55, ebiten.KeyB, "“Bob” was not due"},
		{64, ebiten.KeyF12, "You missed “Bob” in row 58."},
		{73, ebiten.KeyB, "“Bob” was in time"},
		{74, ebiten.KeyH, "“That's all” was in time"},
	} {
		ringTo(u, step.row)
		if step.row == 13 && (shows(u, "Bob:") || shows(u, "Calling")) {
			t.Error("the hidden calling is given away")
		}
		u.Press(step.key)
		u.Sees(step.told)
	}
	ringTo(u, 78)
	u.Press(ebiten.KeyT)
	u.Listen(10 * time.Second)
	u.Press(ebiten.KeyS)
	u.Sees("No method errors. No hold-ups. 4 of 9 calls in time: 1 early, 1 late")
	u.Sees("“Bob” was 2 rows early")
}

func TestSplicedAtRandom(t *testing.T) {
	u := shelltest.WithRopes(t, bobMinor, 3)
	choose(u, "Spliced")
	u.Sees("Spliced needs from 2")
	choose(u, "Tick the methods", "Plain Bob Minor", "Kent Treble Bob Minor")
	u.Press(ebiten.KeyEscape, ebiten.KeyL)
	u.Sees("Spliced Minor, 2 methods")
	called := 0
	for row := band.Number(0); called < 2; row++ {
		ringTo(u, row)
		v := u.View()
		notes := strings.Join(u.Learner.Run.Hint(0).Notes, " ")
		if next := v.Rows[v.Current+band.WarningRows+1].Mark.Method; next != "" && strings.Contains(notes, next) {
			t.Errorf("row %d: the card says %q before %s is called", row, notes, next)
		}
		if next := v.Rows[v.Current+band.WarningRows].Mark.Method; next != "" && slices.Contains(v.Row().Says, next) {
			called++
		}
	}
	ringTo(u, u.View().Row().Number+4)
	u.Press(ebiten.KeyT)
	u.Listen(10 * time.Second)
	var tallied []string
	for _, tally := range u.Logbook.Runs()[0].PlaceBells {
		tallied = append(tallied, tally.Method)
	}
	if got := slices.Compact(tallied); !slices.Equal(got, []string{"Kent Treble Bob Minor", "Plain Bob Minor"}) {
		t.Errorf("the leads are tallied under %q", got)
	}
}

func TestWhatAConductorLeavesOutIsSaid(t *testing.T) {
	u := shelltest.WithRopes(t, what.Spec{What: "Plain Bob Minor", Leads: "bbb", First: "135246", Limit: "20"}, 6)
	u.Learner.SetConductor(store.ByRinger)
	u.Look()
	u.Sees("This conductor does not use the written calling or the rows to start and stop at.")
	if row := u.View().Row().Bells.String(); row != "135246" {
		t.Errorf("the bells start in %s", row)
	}
}
