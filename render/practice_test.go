package render

import (
	"fmt"
	"maps"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/hajimehoshi/ebiten/v2"

	"lookto/internal/practice"
	"lookto/internal/store"
	"lookto/internal/tower"
	"lookto/internal/what"
	"lookto/render/diagram"
	"lookto/render/widget"
	"lookto/ringing"
	"lookto/ringing/band"
)

// withRopes opens the Practise screen, standing, with a steady band.
func withRopes(t *testing.T, spec what.Spec, bells ...ringing.Bell) *user {
	t.Helper()
	return launched(t, Launch{Spec: spec, Bells: bells, Band: new(band.Steady), Store: store.At(t.TempDir())})
}

var bobMinor = what.Spec{What: "Plain Bob Minor"}

// ringRows presses the user's keys for so many rows, each within 10 ms of being late by so much.
func (u *user) ringRows(rows int, late time.Duration) {
	for range rows * len(u.ringers()) {
		for n := len(u.practice.attempts); len(u.practice.attempts) == n; {
			u.listen(10 * time.Millisecond)
		}
		turn := u.practice.attempts[len(u.practice.attempts)-1]
		u.listen(late)
		u.press(u.keyFor(turn.Bell).Key)
	}
}

func (u *user) strikes() int {
	return len(slices.DeleteFunc(u.tower.Blows(), func(b ringing.Blow) bool { return !slices.Contains(u.ringers(), b.Bell) }))
}

func (u *user) mustRing(bells ...ringing.Bell) {
	u.t.Helper()
	if _, options := u.tower.Piece(); !slices.Equal(options.Practice.Bells, bells) || !slices.Equal(u.ringers(), bells) {
		u.t.Fatalf("the tower leaves the user %v and the window %v; want %v", options.Practice.Bells, u.ringers(), bells)
	}
}

func TestEachHandIsScoredAndHelped(t *testing.T) {
	u := withRopes(t, bobMinor, 4, 3)
	u.mustRing(3, 4)
	u.press(ebiten.KeyL)
	u.ringRows(10, 60*time.Millisecond)
	var scores int
	for _, text := range u.texts() {
		var ms int
		if _, err := fmt.Sscanf(text.Text, "%d ms RMS", &ms); err == nil {
			if scores++; ms < 60 || ms > 70 {
				t.Errorf("blows 60 to 70 ms late scored %q", text.Text)
			}
		}
	}
	if scores != 2 {
		t.Errorf("%d scores for a pair", scores)
	}
	u.sees("Make seconds")
	u.sees("Dodge 5-6 down")
}

func TestEachPressRingsOnce(t *testing.T) {
	u := withRopes(t, bobMinor, 3)
	u.tower.KeepBlows()
	j := widget.Keystroke{Chord: widget.Chord{Key: ebiten.KeyJ}}
	for _, step := range []struct {
		name  string
		blows int
		do    func()
	}{
		{"J and Space", 2, func() { u.press(ebiten.KeyJ, ebiten.KeySpace) }},
		{"a held key", 0, func() { u.do(widget.Input{Keys: []widget.Keystroke{{Chord: j.Chord, Repeat: true}}}) }},
		{"a key overheard before its tick", 1, func() { u.overhear(j.Key, 0); u.do(widget.Input{Now: time.Now(), Keys: []widget.Keystroke{j}}) }},
		{"the rope and the button", 2, func() { u.click("you"); u.click("Ring the 3") }},
		{"typing", 0, func() { u.press(ebiten.KeySlash, ebiten.KeyJ); u.overhear(j.Key, 0); u.press(ebiten.KeyEscape) }},
		{"a dialogue", 0, func() { u.press(ebiten.KeyC, ebiten.KeyJ, ebiten.KeyEscape) }},
	} {
		before := u.strikes()
		if step.do(); u.strikes()-before != step.blows {
			t.Errorf("%s rang %d blows, not %d", step.name, u.strikes()-before, step.blows)
		}
	}
}

func TestAPressIsTakenToBeHalfATickOld(t *testing.T) {
	u := withRopes(t, bobMinor, 3)
	u.tower.KeepBlows()
	u.listen(time.Second)
	u.do(widget.Input{Now: time.Time{}.Add(20 * time.Millisecond), Keys: []widget.Keystroke{{Chord: widget.Chord{Key: ebiten.KeyJ}}}})
	if blows := u.tower.Blows(); len(blows) != 1 || blows[0].At != 990*time.Millisecond {
		t.Errorf("struck %v", blows)
	}
}

func TestTheUserKeepsABellThatExists(t *testing.T) {
	u := withRopes(t, what.First().On(8), 7, 8)
	u.open(what.First().On(4))
	u.do(widget.Input{})
	u.mustRing(3, 4)
	u.click("Settings")
	u.mustRing(3, 4)
	u.click("Listen")
	u.mustRing()
	u.click("Practise")
	u.press(ebiten.KeyC)
	u.click("One bell")
	u.mustRing(4)
	u.click("At random")
	u.sees("Plain changes on 4 is not one method")
	if u.saveOnClosing(); launched(t, Launch{Store: u.store}).settings.Practice.Conductor != store.AtRandom {
		t.Error("the conductor was forgotten")
	}
}

func TestWithNoLineAheadNothingGivesItAway(t *testing.T) {
	u := withRopes(t, bobMinor, 3)
	u.settings.Practice.Band = band.Waits
	u.press(ebiten.KeyV, ebiten.KeyV, ebiten.KeyL)
	u.ringRows(6, 0)
	u.listen(4 * time.Second) // the band is held up at the user's place
	rows, waiting := diagram.Rect{Min: diagram.Pt(270, 150), Max: diagram.Pt(700, 660)}, u.now.Rows[u.now.Current]
	figures := 0
	for _, text := range u.texts() {
		if text.Bounds.Centre().In(rows) && strings.Contains("123456", text.Text) {
			figures++
		}
		if strings.HasPrefix(text.Text, "Follow") || strings.HasPrefix(text.Text, "Make") {
			t.Errorf("%q shows", text.Text)
		}
	}
	if struck := 6*u.now.Current + int(waiting.Bells.PlaceOf(3)) - 1; figures != struck {
		t.Errorf("%d figures show after %d blows", figures, struck)
	}
	u.listen(2 * time.Second)
	u.sees("The band is waiting for the 3")
	u.listen(6 * time.Second)
	u.sees("The band is ringing for you")
}

func TestCallsAreObeyedOrExplained(t *testing.T) {
	u := withRopes(t, bobMinor, 3)
	u.press(ebiten.KeyB)
	u.sees("The bells are not ringing")
	u.press(ebiten.KeyL, ebiten.KeyB)
	u.sees("The conductor has the calls")
	u.press(ebiten.KeyC)
	u.click("You call")
	u.press(ebiten.KeyEscape, ebiten.KeyL, ebiten.KeyN)
	u.sees("A single needs changes")
	u.click("Go ")
	u.ringRows(4, 0)
	u.click("Bob")
	if !slices.ContainsFunc(u.now.Rows, func(r band.Row) bool { return r.Bells.String() == "123564" && r.Mark.LeadHead }) {
		t.Errorf("no bobbed lead in %v", u.now.Rows)
	}
}

func TestRestartingAndLooping(t *testing.T) {
	u := withRopes(t, bobMinor, 3)
	startsIn := func(row string, state tower.State) {
		t.Helper()
		u.do(widget.Input{})
		if got := u.now.Rows[u.now.Current].Bells.String(); got != row || u.now.State != state {
			t.Fatalf("at %s in state %d, not %s in %d", got, u.now.State, row, state)
		}
	}
	u.press(ebiten.KeyPeriod)
	startsIn("135264", tower.Standing)
	u.press(ebiten.KeyL)
	u.listen(40 * time.Second)
	u.click("Redo lead 3")
	startsIn("156342", tower.LookingTo)
	u.press(ebiten.KeyComma, ebiten.KeyE)
	startsIn("135264", tower.LookingTo)
	if u.listen(3 * time.Minute); u.standing() || u.lead() != 1 {
		t.Errorf("the loop has got to lead %d, in state %d", u.lead()+1, u.now.State)
	}
}

func TestADrillIsRungAsItIs(t *testing.T) {
	u := onBells(t, 4)
	piece, _ := what.Resolve(t.Context(), bobMinor, u.store)
	drill, err := practice.Drill(piece, piece.Touch.Composition().Methods[0], 5, 3)
	if err != nil {
		t.Fatal(err)
	}
	u.practisePiece(drill, []ringing.Bell{5})
	u.do(widget.Input{})
	if u.mustRing(5); u.now.Rows[0].Bells.PlaceOf(5) != 3 {
		t.Errorf("the drill starts in %v", u.now.Rows[0].Bells)
	}
	u.click("Listen")
	u.sees("Plain changes on 4")
}

func TestKeysCanBeChosen(t *testing.T) {
	u := withRopes(t, bobMinor, 3)
	u.size = diagram.Pt(1280, 1080)
	u.click("Settings")
	u.click("Keys")
	u.practice.rebinding = bobKey
	u.press(ebiten.KeyG)
	if u.sees(`"Go" had G, and now has B`); !maps.Equal(u.settings.Practice.Keys, map[string]string{bobKey: "G", goKey: "B"}) {
		t.Errorf("the keys are %v", u.settings.Practice.Keys)
	}
	u.click("Space")
	u.press(ebiten.KeyD)
	if u.sees(`D is the key for "Dark or light"`); u.settings.Theme != store.Light {
		t.Error("the key that was refused did its own work")
	}
	u.click("Abel's")
	u.click("Practise")
	for _, want := range []tower.State{tower.LookingTo, tower.Standing} {
		if u.press(ebiten.KeyF9); u.now.State != want {
			t.Errorf("after F9 the state is %d, not %d", u.now.State, want)
		}
	}
}

func TestPractiseKeysDoNotClashAndFit(t *testing.T) {
	u := withRopes(t, bobMinor, 3)
	for _, b := range bindings() {
		if err := b.mayHave(widget.Chord{Key: b.usual}); err != nil {
			t.Error(err)
		}
	}
	u.size = diagram.Pt(minWidth, minHeight)
	for _, show := range []func(*window){(*window).showKeyHelp, (*window).showPracticeChoices} {
		u.ui.Tick(widget.Input{Size: u.size}, func() { show(u.window) })
		u.checkLayout(false)
	}
}

func TestPractiseFitsInMidTouch(t *testing.T) {
	for _, spec := range []what.Spec{what.First().On(2), {What: "Grandsire Doubles"}, {What: "Cambridge Surprise Major"}, {What: "Stedman Cinques"}, what.First().On(24)} {
		for _, bells := range [][]ringing.Bell{{2}, {1, 2}} {
			u := withRopes(t, spec, bells...)
			u.press(ebiten.KeyL)
			for range 4 {
				for _, u.size = range []diagram.Point{{X: minWidth, Y: minHeight}, {X: 1024, Y: 768}, {X: 1280, Y: 800}, {X: 900, Y: 1080}, {X: 1920, Y: 600}, {X: 1920, Y: 1080}} {
					u.do(widget.Input{})
					u.checkLayout(false)
					u.sees("Ring the 2")
				}
				u.listen(5300 * time.Millisecond)
				u.press(ebiten.KeyJ, ebiten.KeyF)
			}
		}
	}
}

func TestPractiseAndReviewGiveTheSameScore(t *testing.T) {
	u := withRopes(t, what.Spec{What: "Plain Hunt Minor"}, 3)
	u.ringToTheEnd(func(blow int) time.Duration { // lost for a while, and once in place by luck
		return map[int]time.Duration{6: 300, 7: 300, 8: 180, 9: 300, 10: 300}[blow] * time.Millisecond
	})
	var ms int
	if _, err := fmt.Sscanf(u.review.invitation, "You struck to %d ms", &ms); err != nil || u.logbook.runs[0].Mistakes == 0 {
		t.Fatalf("%q after %+v", u.review.invitation, u.logbook.runs)
	}
	u.listen(5 * time.Second)
	u.sees(fmt.Sprint(ms, " ms RMS"))
	u.press(ebiten.KeyL)
	u.sees("No blows yet")
}

func TestAskingForTheCoverBringsOne(t *testing.T) {
	home := store.At(t.TempDir())
	if err := home.UpdateSettings(func(s *store.Settings) { s.Sound.Cover = new(false) }); err != nil {
		t.Fatal(err)
	}
	u := launched(t, Launch{Spec: what.Spec{What: "bob doubles"}, Bells: []ringing.Bell{6}, Store: home})
	u.mustRing(6)
	if err := u.saveOnClosing(); err != nil || *launched(t, Launch{Store: home}).settings.Sound.Cover {
		t.Errorf("the cover was saved: %v", err)
	}
}
