package paper

import (
	"image"
	"image/color"
	"image/draw"
	"image/png"
	"io"
	"iter"

	"lookto/internal/raster"
	"lookto/render/diagram"
)

func writePNG(w io.Writer, size diagram.Point, count int, pages iter.Seq[diagram.Page]) error {
	scale := 3.0 // pixels to a point
	if count > 1 {
		scale = 2
	}
	next, stop := iter.Pull(pages)
	defer stop()
	page := image.Rect(0, 0, int(size.X*scale), int(size.Y*scale)/count)
	return png.Encode(w, &scroll{
		Canvas: raster.Canvas{RGBA: image.NewRGBA(page)},
		scale:  scale, next: next, count: count,
	})
}

// A scroll is pages one under another, to be read from the top down. It holds
// the pixels of only one.
type scroll struct {
	raster.Canvas
	scale          float64
	next           func() (diagram.Page, bool)
	count, painted int
}

func (s *scroll) Opaque() bool { return true }

func (s *scroll) Bounds() image.Rectangle { return image.Rect(0, 0, s.Rect.Dx(), s.Rect.Dy()*s.count) }

func (s *scroll) At(x, y int) color.Color {
	for ; y >= s.painted*s.Rect.Dy(); s.painted++ {
		// Once cancelled, the last page repeats. Blank ones would compress so
		// well that the encoder would be long in coming to a write, and failing.
		if page, ok := s.next(); ok {
			s.paint(page.Shapes)
		}
	}
	if c := s.RGBAAt(x, y-(s.painted-1)*s.Rect.Dy()); c != (color.RGBA{0xFF, 0xFF, 0xFF, 0xFF}) {
		return c
	}
	return color.White // which needs no allocation
}

func (s *scroll) paint(shapes []diagram.Shape) {
	draw.Draw(s.RGBA, s.Rect, image.White, image.Point{}, draw.Src)
	for _, shape := range shapes {
		if mark, visible := raster.Place(shape, s.scale, raster.Paper); visible {
			s.Paint(mark, s.Rect)
		}
	}
}
