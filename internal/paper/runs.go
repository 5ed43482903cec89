package paper

import (
	"iter"

	"lookto/render/diagram"
)

// runs yields shapes that can share one statement of their colour, width and font.
func runs(shapes []diagram.Shape) iter.Seq[[]diagram.Shape] {
	return func(yield func([]diagram.Shape) bool) {
		for from, to := 0, 1; to <= len(shapes); to++ {
			if to < len(shapes) && alike(shapes[from], shapes[to]) {
				continue
			}
			if !yield(shapes[from:to]) {
				return
			}
			from = to
		}
	}
}

func alike(a, b diagram.Shape) bool {
	return a.Kind == b.Kind && a.Colour == b.Colour && a.Width == b.Width && a.Font == b.Font
}
