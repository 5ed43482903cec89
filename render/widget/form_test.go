package widget

import (
	"slices"
	"testing"

	"lookto/render/diagram"
)

func TestTheWheelEitherScrollsAFormOrMovesItsSlider(t *testing.T) {
	for lines, scrolls := range map[int]bool{2: false, 20: true} {
		ui, form, moved := UI{Theme: Light()}, Form{}, false
		slider := Question{Show: func(r diagram.Rect) {
			_, slide := ui.Slider("slider", r, 0.5, 0.1)
			moved = moved || slide != Still
		}}
		ui.Tick(Input{Pointer: diagram.Pt(100, 20), Wheel: -1}, func() { ui.Form("form", room, &form, slices.Repeat([]Question{slider}, lines)) })
		if moved == scrolls || form.view.top > 0 != scrolls {
			t.Errorf("of %d lines, %d have scrolled; a slider moved: %t", lines, form.view.top, moved)
		}
	}
}
