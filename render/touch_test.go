package render

import (
	"fmt"
	"math/big"
	"slices"
	"testing"

	"github.com/hajimehoshi/ebiten/v2"

	"lookto/internal/store"
	"lookto/internal/tower"
	"lookto/internal/what"
	"lookto/render/diagram"
	"lookto/render/widget"
	"lookto/ringing"
)

func opened(t testing.TB, spec what.Spec) *user {
	t.Helper()
	return launched(t, Launch{Spec: spec, Store: store.At(t.TempDir())})
}

func (u *user) control(key ebiten.Key) {
	u.do(widget.Input{Keys: []widget.Keystroke{{Chord: ctrl(key)[0]}}})
	u.do(widget.Input{})
}

// call replaces the calling on the Touch screen.
func (u *user) call(calling string) {
	u.control(ebiten.KeyT)
	u.control(ebiten.KeyA)
	u.write(calling)
}

func TestProofAsYouType(t *testing.T) {
	for _, c := range []struct {
		method, calling string
		want            []string
	}{
		{"Plain Bob Doubles", "3(pppb)", []string{"120 changes", "True, comes round", "Auto: leads", "14235    H"}},
		{"Plain Bob Doubles", "pppb", []string{"40 changes", "True, round in 3 parts"}},
		{"Plain Bob Doubles", "pppppppp", []string{"80 changes", "False", "It is false"}},
		{"Plain Bob Minor", "2(W H)", []string{"120 changes", "Auto: positions", "123456    W H"}},
		{"Plain Bob Minor", "W H\n- -\n2 parts", []string{"120 changes", "Auto: positions"}},
		{"Plain Bob Minor", "W Q", []string{"Not a touch yet", "Q"}},
		{"Stedman Triples", "s2 / s2", []string{"168 changes", "1234567    s2"}},
		{"call-changes", "2 to 3, 3 to 2", []string{"2 calls", "132456    2 to 3"}},
	} {
		u := opened(t, what.Spec{What: c.method})
		u.call(c.calling)
		for _, want := range c.want {
			u.sees(want)
		}
	}
}

func TestTypingACallingDoesNotRing(t *testing.T) {
	u := opened(t, what.Spec{What: "Plain Bob Doubles"})
	u.control(ebiten.KeyT)
	u.press(ebiten.KeyL, ebiten.KeyM, ebiten.KeyMinus, ebiten.KeyArrowDown)
	if u.now.State != tower.Standing || u.dialogue != nil || u.sidebar.stage != 5 || len(u.unsaved) != 1 {
		t.Error("a key escaped from the calling")
	}
}

func TestATouchIsRungSavedAndOpened(t *testing.T) {
	u := opened(t, what.Spec{What: "Plain Bob Doubles", Bob: "123"})
	u.folder = t.TempDir()
	u.call("pb")
	u.click("Save")
	u.press(ebiten.KeyEnter)
	u.sees("Saved as")
	saved, _ := u.touch.draft().spec()
	u.click("Plain course")
	u.sees("40 changes")
	u.click("Open file")
	u.click("plain-bob-doubles.toml")
	if got, _ := u.touch.draft().spec(); !got.Equal(saved) {
		t.Errorf("saved %+v, and opened %+v", saved, got)
	}
	u.click("Touch")
	u.click("Ring this")
	if u.sees("20 changes"); u.now.State == tower.Standing {
		t.Error("the bells did not start")
	}
}

func TestSplicedIsWritten(t *testing.T) {
	u := onBells(t, 8)
	u.click("Touch")
	u.sees("40,320 changes")
	u.sees("Only a method")
	u.click("Spliced")
	u.click("A method to a line")
	u.write("C=Cambridge\nY=Yorkshire")
	u.call("CY.")
	u.sees("64 changes")
	u.control(ebiten.KeyEnter)
	u.sees("64 changes · Cambridge and Yorkshire")
}

func TestAMethodIsKeptOnOtherStages(t *testing.T) {
	u := onBells(t, 6)
	u.press(ebiten.KeySlash)
	u.write("cambridge")
	u.press(ebiten.KeyEnter, ebiten.KeyEqual)
	if u.sees("There is nothing like"); u.piece.Title != "Cambridge Surprise Minor" || u.now.State == tower.Standing {
		t.Errorf("on seven, the piece is %s, in state %v", u.piece.Title, u.now.State)
	}
	if u.press(ebiten.KeyEqual); u.piece.Title != "Cambridge Surprise Major" {
		t.Errorf("on eight, the piece is %s", u.piece.Title)
	}
}

func TestHuntBellsAreRed(t *testing.T) {
	for title, want := range map[string][]string{"Grandsire Triples": {"1", "2"}, "Stedman Triples": nil, "Plain Bob Minor": {"1"}} {
		u := opened(t, what.Spec{What: title})
		var red []string
		for _, text := range u.texts() {
			if text.Colour == u.ui.Theme.Red {
				red = append(red, text.Text)
			}
		}
		if slices.Sort(red); !slices.Equal(slices.Compact(red), want) {
			t.Errorf("in %s the red bells are %q, want %q", title, slices.Compact(red), want)
		}
	}
}

func TestABobChangesGrandsiresHuntBell(t *testing.T) {
	m := opened(t, what.Spec{What: "Grandsire Triples", Leads: "bp"}).method
	if before, after := m.huntsAt(13), m.huntsAt(14); !slices.Equal(before, []ringing.Bell{1, 2}) || !slices.Equal(after, []ringing.Bell{1, 7}) {
		t.Errorf("the hunt bells are %v and then %v", before, after)
	}
}

func TestYouAreHere(t *testing.T) {
	u := opened(t, what.Spec{What: "Cambridge Surprise Major"})
	u.sees("You are here: 8th's")
	u.tower.Seek(big.NewInt(40))
	u.do(widget.Input{})
	u.sees("You are here: 5th's")
}

func TestMethodsFitEveryWindow(t *testing.T) {
	for _, spec := range []what.Spec{
		{What: "Double Norwich Court Bob Major", Calling: "3H"},
		{What: "Bristol Surprise Maximus"},
		{What: "Stedman Triples", Leads: "bbpsb"},
		{What: what.CallChanges},
		{What: what.Spliced, Method: []string{"C=Cambridge Major", "Y=Yorkshire"}, Leads: "CY."},
	} {
		t.Run(fmt.Sprint(spec.What), func(t *testing.T) {
			t.Parallel()
			u := opened(t, spec)
			for u.screen = range screens {
				for _, u.size = range []diagram.Point{{X: minWidth, Y: minHeight}, {X: 1280, Y: 800}, {X: 1920, Y: 1080}} {
					u.do(widget.Input{})
					u.checkLayout(false)
				}
			}
		})
	}
}
