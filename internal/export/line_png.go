package export

import (
	"image"
	"image/color"
	"image/draw"
	"image/png"
	"io"
	"iter"
	"math"

	"golang.org/x/image/font"
	"golang.org/x/image/font/opentype"
	"golang.org/x/image/math/fixed"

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
		canvas: canvas{image.NewRGBA(page), scale, map[diagram.Font]font.Face{}},
		next:   next, count: count,
	})
}

// A scroll is pages one under another, to be read from the top down. It holds
// the pixels of only one.
type scroll struct {
	canvas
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

type canvas struct {
	*image.RGBA
	scale float64
	faces map[diagram.Font]font.Face
}

func (c canvas) paint(shapes []diagram.Shape) {
	draw.Draw(c.RGBA, c.Rect, image.White, image.Point{}, draw.Src)
	for _, s := range shapes {
		if s.Kind == diagram.Text {
			c.write(s)
		} else {
			c.fill(s)
		}
	}
}

func (c canvas) write(s diagram.Shape) {
	face, ok := c.faces[s.Font]
	if !ok {
		face, _ = opentype.NewFace(s.Font.Outlines(), &opentype.FaceOptions{Size: s.Font.Size, DPI: 72 * c.scale}) // it never fails
		c.faces[s.Font] = face
	}
	pen := s.From.Mul(c.scale * 64)
	dot := fixed.Point26_6{X: fixed.Int26_6(pen.X), Y: fixed.Int26_6(pen.Y)}
	(&font.Drawer{Dst: c.RGBA, Src: image.NewUniform(s.Colour), Face: face, Dot: dot}).DrawString(s.Text)
}

// fill colours each pixel by how far its centre is inside s.
func (c canvas) fill(s diagram.Shape) {
	from, to := s.Bounds.Min.Mul(c.scale), s.Bounds.Max.Mul(c.scale)
	area := image.Rect(int(from.X)-1, int(from.Y)-1, int(to.X)+2, int(to.Y)+2).Intersect(c.Rect)
	for y := area.Min.Y; y < area.Max.Y; y++ {
		for x := area.Min.X; x < area.Max.X; x++ {
			centre := diagram.Pt(float64(x)+0.5, float64(y)+0.5).Mul(1 / c.scale)
			if cover := min(depthIn(s, centre)*c.scale+0.5, 1); cover > 0 {
				c.SetRGBA(x, y, color.RGBA(diagram.Mix(color.NRGBA(c.RGBAAt(x, y)), s.Colour, cover)))
			}
		}
	}
}

// depthIn returns how far p is inside a line or a box; outside, it is negative.
func depthIn(s diagram.Shape, p diagram.Point) float64 {
	if s.Kind == diagram.Line {
		span, p := s.To.Sub(s.From), p.Sub(s.From)
		along := (p.X*span.X + p.Y*span.Y) / (span.X*span.X + span.Y*span.Y)
		return s.Width/2 - p.Sub(span.Mul(min(max(along, 0), 1))).Len()
	}
	p = p.Sub(s.Bounds.Centre())
	x, y := math.Abs(p.X)-s.Bounds.Dx()/2+s.Radius, math.Abs(p.Y)-s.Bounds.Dy()/2+s.Radius
	depth := s.Radius - math.Hypot(max(x, 0), max(y, 0)) - min(max(x, y), 0)
	if s.Width > 0 {
		return min(depth, s.Width-depth)
	}
	return depth
}
