package render

import (
	"math"
	"slices"
	"testing"

	"github.com/hajimehoshi/ebiten/v2"

	"lookto/internal/store"
	"lookto/internal/what"
	"lookto/render/diagram"
	"lookto/render/widget"
	"lookto/ringing"
)

func TestPermutohedra(t *testing.T) {
	for stage, want := range map[ringing.Stage][2]int{3: {6, 6}, 4: {24, 36}, 5: {120, 240}} {
		p := newPermutohedron(stage)
		if got := [2]int{len(p.corners), len(p.edges)}; got != want {
			t.Errorf("on %d, corners and edges are %v, want %v", stage, got, want)
		}
		n := float64(stage)
		for _, edge := range p.edges {
			length := 0.0
			for axis, from := range p.corners[edge[0]].at {
				length = math.Hypot(length, from-p.corners[edge[1]].at[axis])
			}
			if want := math.Sqrt(24 / (n*n*n - n)); math.Abs(length-want) > 1e-9 {
				t.Errorf("on %d, edge %v is %v long, want %v", stage, edge, length, want)
			}
		}
	}
}

// litCorner returns the middle of the first lit shape, since the solid is drawn first.
func (u *user) litCorner() diagram.Point {
	i := slices.IndexFunc(u.ui.Shapes, func(s diagram.Shape) bool { return s.Colour == u.ui.Theme.Lit })
	return u.ui.Shapes[i].Bounds.Centre()
}

func TestAClickOnACornerSeeksAndADragTurns(t *testing.T) {
	u := onBells(t, 4)
	u.press(ebiten.KeyArrowRight, ebiten.KeyArrowRight)
	corner := u.litCorner()
	u.press(ebiten.KeyHome)
	u.clickAt(corner)
	u.sees("Row 2 of 24")

	u.press(ebiten.KeyHome)
	rounds := u.litCorner()
	u.tick(widget.Input{Size: u.size, Pointer: corner, Pressed: true, Down: true})
	u.do(widget.Input{Pointer: corner.Add(diagram.Pt(8, 0))})
	if u.sees("Row 0 of 24"); u.litCorner() == rounds {
		t.Error("a drag did not turn the solid")
	}
}

func TestKeysSeekACorner(t *testing.T) {
	u := onBells(t, 4)
	u.ui.Focus(solidID)
	u.press(ebiten.KeyArrowRight, ebiten.KeyC, ebiten.KeyC, ebiten.KeyEnter)
	u.sees("Row 7 of 24") // 1324
}

func TestTheHuntSwitchAndTheBellsDropTheFirstRow(t *testing.T) {
	u := launched(t, Launch{Spec: what.Spec{What: "plain-changes", First: "1423"}, Store: store.At(t.TempDir())})
	u.press(ebiten.KeyEqual)
	u.click("Treble hunts")
	u.sees("Plain changes on 5, treble hunting")
	u.sees("Larger bells")
}

func TestAnOrderThatJumpsSaysSoAndFits(t *testing.T) {
	u := launched(t, Launch{Spec: what.Spec{What: "heap"}, Store: store.At(t.TempDir())})
	for _, u.size = range []diagram.Point{{X: minWidth, Y: minHeight}, {X: 1280, Y: 800}, {X: 1920, Y: 1080}} {
		for range 8 {
			u.solid.attitude.turn(diagram.Pt(0.5, 0.3))
			u.press(ebiten.KeyArrowRight)
			u.sees("Real bells could not")
			u.checkLayout(false)
		}
	}
}
