package render

import (
	"testing"

	"github.com/hajimehoshi/ebiten/v2"

	"lookto/internal/store"
	"lookto/internal/what"
	"lookto/render/widget"
)

func TestComposeFillsInTheCalling(t *testing.T) {
	u := opened(t, what.Spec{What: "Cambridge Surprise Minor"})
	u.control(ebiten.KeyT)
	u.click("Compose")
	u.sees("1,296 changes")
	u.sees("True, comes round")
	u.click("Ring this")
	if u.piece.To.Int64() != 1296 {
		t.Errorf("%v changes are being rung", u.piece.To)
	}
}

func TestComposeCanBeCancelled(t *testing.T) {
	u := opened(t, what.Spec{What: "Erin Triples", Leads: "bb"})
	u.control(ebiten.KeyT)
	u.touch.composer.length.SetText("peal") // which it will not find
	u.tick(widget.Input{Size: u.size, Pointer: u.sees("Compose").Centre(), Pressed: true})
	u.tick(widget.Input{Size: u.size})
	u.click("Cancel")
	u.sees("Compose")
	if got := u.touch.draft().calling.Text(); got != "bb" {
		t.Errorf("the calling has become %q", got)
	}
}

func TestPractisingAComposedTouch(t *testing.T) {
	u := opened(t, what.Spec{What: "Plain Bob Major"})
	u.screen, u.settings.Practice.Conductor = practiseScreen, store.Composed
	u.do(widget.Input{})
	if seconds := u.now.SecondsLeft; u.arranged.refusal != nil || u.arranged.rung.Touch.Composition().Leads == nil || seconds < 240 || seconds > 400 {
		t.Errorf("the touch lasts %.0f s: %v", seconds, u.arranged.refusal)
	}
}
