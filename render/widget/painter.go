package widget

import (
	"image"
	"image/color"
	"math"

	"github.com/hajimehoshi/ebiten/v2"

	"lookto/render/diagram"
)

// A Painter puts pictures on a screen that is not cleared between frames, and
// touches only what has changed. Everything is plain triangles from one
// texture, which is quick even without a graphics card. The zero Painter is
// ready to use.
type Painter struct {
	damage   damage
	atlas    atlas
	scale    float64
	screen   *ebiten.Image
	clip     image.Rectangle // of the shape being painted
	scissor  image.Rectangle // of the triangles that are waiting
	vertices []ebiten.Vertex
	indices  []uint32
}

// Paint brings screen up to date with picture, enlarged by scale.
func (p *Painter) Paint(screen *ebiten.Image, picture *diagram.Picture, scale float64) {
	if p.screen == nil {
		p.atlas.reset()
	}
	if p.screen != screen {
		p.damage = damage{}
	}
	p.screen, p.scale = screen, scale
	for _, dirty := range p.damage.update(picture.Shapes, screen.Bounds(), scale) {
		for _, s := range picture.Shapes {
			if reach(s, scale).Overlaps(dirty) {
				p.paint(s, dirty)
			}
		}
	}
	p.flush()
}

func (p *Painter) paint(s diagram.Shape, dirty image.Rectangle) {
	p.clip = dirty
	if s.Clip != (diagram.Rect{}) {
		p.clip = dirty.Intersect(pixels(s.Clip, p.scale))
	}
	// Boxes and glyphs are cropped as they are made, so that they can share a batch.
	if s.Kind == diagram.Line {
		p.batchWithin(p.clip)
	} else {
		p.batchWithin(dirty)
	}
	switch s.Kind {
	case diagram.Box:
		p.box(s)
	case diagram.Line:
		p.line(s)
	case diagram.Text:
		p.text(s)
	}
}

// box stretches a circle in nine slices, so that its quarters become corners.
func (p *Painter) box(s diagram.Shape) {
	dst := pixels(s.Bounds, p.scale)
	if s.Radius == 0 && s.Width == 0 {
		p.blit(dst, solid, s.Colour)
		return
	}
	radius := min(pixel(s.Radius, p.scale), dst.Dx()/2, dst.Dy()/2)
	src := p.sprite(stencil{radius: float64(radius), width: s.Width * p.scale}).src
	half := src.Dx() / 2
	cuts := func(from, to int) [4]int { return [4]int{from, from + half, to - half, to} }
	dx, dy := cuts(dst.Min.X, dst.Max.X), cuts(dst.Min.Y, dst.Max.Y)
	sx, sy := cuts(src.Min.X, src.Max.X), cuts(src.Min.Y, src.Max.Y)
	for slice := range 9 {
		x, y := slice%3, slice/3
		from := image.Rect(sx[x], sy[y], sx[x+1], sy[y+1])
		if x == 1 && y == 1 {
			if s.Width > 0 {
				continue
			}
			from = solid
		}
		p.blit(image.Rect(dx[x], dy[y], dx[x+1], dy[y+1]), from, s.Colour)
	}
}

// line paints a solid core between two strips that fade to nothing in a pixel.
func (p *Painter) line(s diagram.Shape) {
	from, to := s.From.Mul(p.scale), s.To.Mul(p.scale)
	along := to.Sub(from)
	across := diagram.Pt(-along.Y, along.X).Mul(1 / along.Len())
	core := max(s.Width*p.scale-1, 0) / 2
	for i, offset := range [...]float64{-core - 1, -core, core, core + 1} {
		colour := s.Colour
		if math.Abs(offset) > core {
			colour.A = 0
		}
		p.vertex(from.Add(across.Mul(offset)), solid.Min, colour)
		p.vertex(to.Add(across.Mul(offset)), solid.Min, colour)
		if i > 0 {
			p.join()
		}
	}
}

func (p *Painter) text(s diagram.Shape) {
	font := s.Font
	font.Size *= p.scale
	x, y := s.From.X*p.scale, pixel(s.From.Y, p.scale)
	for _, char := range s.Text {
		fine := pixel(x, subpixels)
		glyph := p.sprite(stencil{font: font, char: char, shift: fine & (subpixels - 1)})
		corner := image.Pt((fine&^(subpixels-1))/subpixels, y).Add(glyph.offset)
		p.blit(image.Rectangle{corner, corner.Add(glyph.src.Size())}, glyph.src, s.Colour)
		x += font.Advance(char)
	}
}

// sprite returns s's sprite, and starts the atlas afresh if it is full.
func (p *Painter) sprite(s stencil) sprite {
	found, ok := p.atlas.sprite(s)
	if !ok {
		p.flush()
		p.atlas.reset()
		found, _ = p.atlas.sprite(s)
	}
	return found
}

// blit copies src to dst. In each direction, src is as long as dst or is one pixel.
func (p *Painter) blit(dst, src image.Rectangle, c color.NRGBA) {
	seen := dst.Intersect(p.clip)
	if seen.Empty() {
		return
	}
	cropped := seen.Add(src.Min.Sub(dst.Min))
	if src.Dx() == dst.Dx() {
		src.Min.X, src.Max.X = cropped.Min.X, cropped.Max.X
	}
	if src.Dy() == dst.Dy() {
		src.Min.Y, src.Max.Y = cropped.Min.Y, cropped.Max.Y
	}
	dst = seen
	corner := func(x, y int) diagram.Point { return diagram.Pt(float64(x), float64(y)) }
	p.vertex(corner(dst.Min.X, dst.Min.Y), src.Min, c)
	p.vertex(corner(dst.Max.X, dst.Min.Y), image.Pt(src.Max.X, src.Min.Y), c)
	p.vertex(corner(dst.Min.X, dst.Max.Y), image.Pt(src.Min.X, src.Max.Y), c)
	p.vertex(corner(dst.Max.X, dst.Max.Y), src.Max, c)
	p.join()
}

func (p *Painter) vertex(dst diagram.Point, src image.Point, c color.NRGBA) {
	p.vertices = append(p.vertices, ebiten.Vertex{
		DstX: float32(dst.X), DstY: float32(dst.Y), SrcX: float32(src.X), SrcY: float32(src.Y),
		ColorR: float32(c.R) / 255, ColorG: float32(c.G) / 255, ColorB: float32(c.B) / 255, ColorA: float32(c.A) / 255,
	})
}

// join makes a quadrilateral of the last four vertices.
func (p *Painter) join() {
	i := uint32(len(p.vertices) - 4)
	p.indices = append(p.indices, i, i+1, i+2, i+1, i+3, i+2)
}

func (p *Painter) batchWithin(r image.Rectangle) {
	if r != p.scissor {
		p.flush()
		p.scissor = r
	}
}

func (p *Painter) flush() {
	if len(p.indices) > 0 && !p.scissor.Empty() {
		p.screen.SubImage(p.scissor).(*ebiten.Image).DrawTriangles32(p.vertices, p.indices, p.atlas.texture, nil)
	}
	p.vertices, p.indices = p.vertices[:0], p.indices[:0]
}
