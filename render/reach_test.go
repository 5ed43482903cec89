package render

import (
	"fmt"
	"math/big"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/hajimehoshi/ebiten/v2"

	"lookto/internal/what"
	"lookto/render/diagram"
	"lookto/render/widget"
)

// outlines returns where the boxes are that are outlined as controls, or as the focus.
func (u *user) outlines() (controls, rings []diagram.Rect) {
	t := u.ui.Theme
	for i, s := range u.ui.Shapes {
		switch {
		case s.Kind != diagram.Box:
		case s.Width == 0 && s.Bounds == u.ui.Bounds(): // a dialogue covers all before it
			controls = nil
		case u.screen == exportScreen && s.Bounds.Dy() > 400: // the preview
		case s.Width > 0 && s.Colour == t.Accent:
			rings = append(rings, s.Bounds.Inset(-1, -1))
		case s.Width > 0 && s.Colour == t.Edge && u.ui.Shapes[i-1].Colour != t.Panel: // not disabled
			controls = append(controls, s.Bounds)
		}
	}
	return controls, rings
}

func (u *user) tabToEveryControl(page string) {
	u.t.Helper()
	u.ui.Focus("")
	u.do(widget.Input{})
	left, _ := u.outlines()
	if len(left) == 0 {
		u.t.Errorf("%s has no controls", page)
	}
	for tabs := 0; tabs < 150 && len(left) > 0; tabs++ {
		u.press(ebiten.KeyTab)
		_, rings := u.outlines()
		left = slices.DeleteFunc(left, func(control diagram.Rect) bool { return slices.ContainsFunc(rings, control.Centre().In) })
	}
	if u.ui.Focus(""); len(left) > 0 {
		u.t.Errorf("on %s, Tab does not reach %v", page, left)
	}
}

func TestTabReachesEveryControl(t *testing.T) {
	u := withRopes(t, what.Spec{What: "Plain Hunt Minor"}, 3)
	u.size = diagram.Pt(1920, 1080)
	u.ringToTheEnd(func(int) time.Duration { return 0 })
	for i, s := range screens {
		u.screen = i
		u.tabToEveryControl(s.name)
	}
	for _, route := range []string{
		"Review/Progress", "Touch/Spliced", "Touch/Call changes", "Export/Diagram",
		"Settings/Band", "Settings/Equipment", "Settings/Latency", "Settings/Keys", "Settings/Window",
		"Practise/Choices", "More methods", "Open file", "…",
	} {
		u.clickAll(strings.Split(route, "/")...)
		u.tabToEveryControl(route)
		u.press(ebiten.KeyEscape)
	}
}

// state sums up whatever a key can alter.
func (u *user) state() string {
	return fmt.Sprint(u.screen, u.dialogue != nil, u.ui.Focused(searchField), u.piece.Title, u.now.State, u.now.Index, u.now.Speed,
		u.settings.Volume, u.settings.Theme, u.followed(), u.allLines, len(u.notices.waiting))
}

func TestEveryKeyHasAMousePath(t *testing.T) {
	click := func(text string) func(*user) { return func(u *user) { u.click(text) } }
	above := func(text string, dx float64, in widget.Input) func(*user) {
		return func(u *user) {
			in.Pointer = u.sees(text).Min.Add(diagram.Pt(dx, -18))
			u.do(in)
		}
	}
	stage := func(n float64) func(*user) {
		return func(u *user) { u.clickAt(u.sees("…").Centre().Sub(diagram.Pt((9-n)*38.5, 0))) }
	}
	bell := func(figure string) func(*user) {
		return func(u *user) {
			figures := slices.DeleteFunc(u.texts(), func(s diagram.Shape) bool { return s.Text != figure })
			u.clickAt(figures[len(figures)-1].Bounds.Centre())
		}
	}
	paths := map[string]func(*user){
		"Pause, or go on": click("Go on"), "Back to the start": above("Row", 0, widget.Input{Pressed: true}),
		"Back a row": above("Row", 0, widget.Input{Wheel: -1}), "On a row": above("Row", 0, widget.Input{Wheel: 1}),
		"Quieter": above("Volume", 9, widget.Input{Wheel: -1}), "Louder": above("Volume", 9, widget.Input{Wheel: 1}),
		"Slower": click("+"), "Faster": click("−"), "One bell fewer": stage(4), "One bell more": stage(6),
		"Follow the bell before": bell("2"), "Follow the bell after": bell("4"),
		"Open a file": click("Open file"), "Write a touch": click("Touch"), "All lines, or one": click("All lines"),
		"Treble or tenor hunts": click("Treble hunts"), "Dark or light": click("Dark"), "Dismiss a notice": click("Dismiss"), "These keys": click("?"),
	}
	paused := func(t *testing.T) *user {
		u := onBells(t, 5)
		u.follow = 3
		u.setSpeed(36 * speedStep)
		u.press(ebiten.KeyL, ebiten.KeyP)
		u.tower.Seek(big.NewInt(7))
		u.notices.add(lasting, "A notice")
		u.do(widget.Input{})
		return u
	}
	for _, a := range actions() {
		if a.name == "Quit" { // is the window's own close button
			continue
		}
		t.Run(a.name, func(t *testing.T) {
			t.Parallel()
			byKey, byMouse, path := paused(t), paused(t), paths[a.name]
			if path == nil {
				path = click(a.name)
			}
			if a.name == "Listen" {
				byKey.screen, byMouse.screen = exportScreen, exportScreen
			}
			before := byKey.state()
			byKey.do(widget.Input{Keys: []widget.Keystroke{{Chord: slices.Concat(a.keys, a.listening)[0]}}})
			if path(byMouse); byKey.state() != byMouse.state() || byKey.state() == before {
				t.Errorf("from %s, the key gives %s and the mouse %s", before, byKey.state(), byMouse.state())
			}
		})
	}
}
