package widget

import (
	"image"
	"image/color"
	"math"

	"github.com/hajimehoshi/ebiten/v2"

	"lookto/render/diagram"
)

// worthFilling is the area, in pixels, that repays breaking a batch for a plain fill.
const worthFilling = 5000

// A Painter puts pictures on a screen that is not cleared between frames, and
// touches only what has changed. Everything is plain triangles from one
// texture, which is quick even without a graphics card. The zero Painter is
// ready to use.
type Painter struct {
	damage  damage
	atlas   atlas
	scale   float64
	screen  *ebiten.Image
	clip    image.Rectangle // of the shape being painted
	scissor image.Rectangle // of the triangles that are waiting
	mesh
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

// Present puts what was last painted on the monitor, which keeps nothing from
// frame to frame. Tiles of one colour, as most are, are filled and not copied.
func (p *Painter) Present(monitor ebiten.FinalScreen, screen *ebiten.Image, fit ebiten.GeoM) {
	if screen != p.screen || fit != (ebiten.GeoM{}) {
		ebiten.DefaultDrawFinalScreen(monitor, screen, fit)
		return
	}
	for r, colour := range p.damage.runs {
		if colour != mixed {
			p.rectangle(r, r, colour)
		}
	}
	p.fill(monitor)
	for r, colour := range p.damage.runs {
		if colour == mixed {
			p.rectangle(r, r, diagram.RGB(0xFFFFFF))
		}
	}
	p.draw(monitor, screen, ebiten.BlendCopy)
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
	if src == solid && c.A == 0xFF && dst.Dx()*dst.Dy() > worthFilling {
		p.flush()
		p.rectangle(dst, src, c)
		p.fill(p.screen)
		return
	}
	p.rectangle(dst, src, c)
}

func (p *Painter) batchWithin(r image.Rectangle) {
	if r != p.scissor {
		p.flush()
		p.scissor = r
	}
}

func (p *Painter) flush() {
	if len(p.indices) > 0 && !p.scissor.Empty() {
		p.draw(p.screen.SubImage(p.scissor).(*ebiten.Image), p.atlas.texture, ebiten.BlendSourceOver)
	}
	p.clear()
}
