package widget

import (
	"strings"
	"testing"

	"lookto/render/diagram"
)

func TestPointingAtAShortenedItemShowsItAll(t *testing.T) {
	const title = "In These Unprecedented and Challenging Times Our First Priority Is the Safety of Our Staff Alliance Minimus"
	for pointer, want := range map[diagram.Point]bool{diagram.Pt(50, 10): true, diagram.Pt(50, 300): false} {
		ui := UI{Theme: Light()}
		ui.Tick(Input{Size: diagram.Pt(900, 600), Pointer: pointer}, func() { ui.List("list", room, &List{}, []Item{{Label: title}}, false) })
		var lines []string
		for _, s := range ui.Shapes {
			lines = append(lines, s.Text)
		}
		if shown := strings.Join(lines, " "); strings.Contains(shown, title) != want {
			t.Errorf("pointing at %v shows %q", pointer, shown)
		}
	}
}
