package widget

import (
	"slices"
	"strings"
	"testing"

	"lookto/render/diagram"
)

func TestAnAreaSaysWhenItIsFull(t *testing.T) {
	for typed, full := range map[int]bool{maxField + 1: false, maxArea: false, maxArea + 1: true} {
		ui, area := UI{Theme: Light()}, Area{}
		ui.Focus("area")
		for _, in := range []Input{{Typed: []rune(strings.Repeat("p", typed))}, {}} {
			ui.Tick(in, func() { ui.Area("area", diagram.Rect{Max: diagram.Pt(300, 200)}, &area, "") })
		}
		told := slices.ContainsFunc(ui.Shapes, func(s diagram.Shape) bool { return s.Text == "Cut short at 250,000 characters" })
		if kept := len(area.Text()); kept != min(typed, maxArea) || told != full {
			t.Errorf("of %d characters it kept %d, and warned: %v", typed, kept, told)
		}
	}
}
