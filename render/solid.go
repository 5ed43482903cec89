package render

import (
	"math/big"

	"github.com/hajimehoshi/ebiten/v2"

	"lookto/render/diagram"
	"lookto/render/widget"
)

const solidID widget.ID = "permutohedron"

var solidCard = card{
	heading: "Every row is a corner",
	height: func(w *window) float64 {
		if !w.hasSolid() {
			return 0
		}
		return w.ui.Snap(max(210, w.ui.Input.Size.Y*0.35))
	},
	grows: true,
	show:  (*window).showSolid,
}

// A solid is the permutohedron, as the user has turned it.
type solid struct {
	permutohedron
	attitude attitude
	grip     diagram.Point // where the pointer last held it
	dragged  bool          // since the button went down
	picked   int           // the corner that Enter goes to
}

func (w *window) hasSolid() bool {
	stage := w.piece.Sequence.Stage()
	return w.piece.Order != "" && 3 <= stage && stage <= 5
}

func (w *window) showSolid(r diagram.Rect) {
	ui, s := &w.ui, &w.solid
	if stage := w.piece.Sequence.Stage(); s.stage != stage {
		*s = solid{permutohedron: newPermutohedron(stage), attitude: restingAttitude(stage)}
	}
	response := ui.Sense(solidID, r)
	hint := "Drag to turn. Click a corner to go."
	if response.Focused {
		hint = "Arrows turn, C picks, Enter goes."
		w.workSolidByKeys()
	}
	if response.Held {
		s.drag(ui.Input)
	}
	ui.FocusRing(solidID, r)
	ui.Label(r.CutBottom(20), diagram.Left, hint, ui.Theme.Small, ui.Theme.Quiet)

	_, row, arrived := w.change()
	view := solidView{
		ui: ui, permutohedron: s.permutohedron, room: r, spots: s.project(s.attitude, r.Inset(20, 12)),
		path: w.pathSoFar(), arrived: arrived, current: s.cornerOf(row), pointed: -1,
	}
	if response.Focused {
		view.pointed = s.picked
	}
	if i := spotAt(view.spots, ui.Input.Pointer); i >= 0 && response.Hovered && !(response.Held && s.dragged) {
		view.pointed, ui.Cursor = i, ebiten.CursorShapePointer
		if response.Clicked {
			w.seekCorner(i)
		}
	}
	view.draw()
}

// drag turns the solid with the pointer, once that has moved too far for a click.
func (s *solid) drag(in widget.Input) {
	const slack, radiansAPixel = 4, 0.01
	if in.Pressed {
		s.grip, s.dragged = in.Pointer, false
	}
	if moved := in.Pointer.Sub(s.grip); s.dragged || moved.Len() > slack {
		s.attitude.turn(moved.Mul(radiansAPixel))
		s.grip, s.dragged = in.Pointer, true
	}
}

func (w *window) workSolidByKeys() {
	const radiansAKey = 0.12
	ui, s := &w.ui, &w.solid
	across, down := ui.Step(ebiten.KeyArrowLeft, ebiten.KeyArrowRight), ui.Step(ebiten.KeyArrowUp, ebiten.KeyArrowDown)
	s.attitude.turn(diagram.Pt(float64(across), float64(down)).Mul(radiansAKey))
	switch n := len(s.corners); {
	case ui.Take(widget.Chord{Key: ebiten.KeyC}):
		s.picked = (s.picked + 1) % n
	case ui.Take(widget.Chord{Key: ebiten.KeyC, Shift: true}):
		s.picked = (s.picked + n - 1) % n
	case ui.Take(widget.Chord{Key: ebiten.KeyEnter}):
		w.seekCorner(s.picked)
	}
}

func (w *window) seekCorner(i int) { w.tower.Seek(w.piece.IndexOf(w.solid.corners[i].row)) }

// pathSoFar returns the corners from the piece's first row to the one reached.
func (w *window) pathSoFar() (path []int) {
	steps := new(big.Int).Sub(w.now.Index, w.piece.From).Int64()
	for row := range w.piece.Sequence.From(w.piece.From) {
		if path = append(path, w.solid.cornerOf(row)); int64(len(path)) > steps {
			break
		}
	}
	return path
}
