package widget

import (
	"image"
	"math"

	"lookto/render/diagram"
)

// A Painter turns pictures into pixels, and touches only those that differ from
// the last picture's. It needs no graphics card. The zero Painter is ready to use.
type Painter struct {
	damage damage
	atlas  atlas
	scale  float64
	canvas canvas
}

// Paint returns picture, enlarged by scale, in an image of the given size, and
// the parts of it that have changed. The next call paints over the same image.
func (p *Painter) Paint(picture *diagram.Picture, size image.Point, scale float64) (painted *image.RGBA, changed []image.Rectangle) {
	if p.atlas == nil {
		p.atlas = atlas{}
	}
	bounds := image.Rectangle{Max: size}
	if p.canvas.RGBA == nil || p.canvas.Rect != bounds {
		p.canvas.RGBA = image.NewRGBA(bounds)
	}
	p.scale, changed = scale, p.damage.update(picture.Shapes, bounds, scale)
	for _, s := range picture.Shapes {
		r := reach(s, scale)
		for _, dirty := range changed {
			if r.Overlaps(dirty) {
				p.paint(s, dirty)
			}
		}
	}
	return p.canvas.RGBA, changed
}

func (p *Painter) paint(s diagram.Shape, dirty image.Rectangle) {
	p.canvas.clip, p.canvas.colour = dirty, s.Colour
	if s.Clip != (diagram.Rect{}) {
		p.canvas.clip = dirty.Intersect(pixels(s.Clip, p.scale))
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
		p.canvas.fill(dst)
		return
	}
	radius := min(pixel(s.Radius, p.scale), dst.Dx()/2, dst.Dy()/2)
	circle := p.atlas.sprite(stencil{radius: float64(radius), width: s.Width * p.scale})
	half := circle.Rect.Dx() / 2
	cuts := func(from, to int) [4]int { return [4]int{from, from + half, to - half, to} }
	dx, dy, src := cuts(dst.Min.X, dst.Max.X), cuts(dst.Min.Y, dst.Max.Y), cuts(0, circle.Rect.Dx())
	for slice := range 9 {
		x, y := slice%3, slice/3
		to := image.Rect(dx[x], dy[y], dx[x+1], dy[y+1])
		if x != 1 || y != 1 {
			p.canvas.stamp(to, circle.Alpha, image.Rect(src[x], src[y], src[x+1], src[y+1]))
		} else if s.Width == 0 {
			p.canvas.fill(to)
		}
	}
}

// line has square ends, and sides that fade to nothing in a pixel.
func (p *Painter) line(s diagram.Shape) {
	from := s.From.Mul(p.scale)
	along := s.To.Mul(p.scale).Sub(from)
	length := along.Len()
	if length == 0 {
		return
	}
	along = along.Mul(1 / length)
	edge := max(s.Width*p.scale-1, 0)/2 + 1
	r := reach(s, p.scale).Intersect(p.canvas.clip)
	for y := r.Min.Y; y < r.Max.Y; y++ {
		left, right, dy := r.Min.X, r.Max.X, float64(y)+0.5-from.Y
		if math.Abs(along.Y) > 0.01 { // only a stretch of this row is near the line
			middle, half := from.X+dy*along.X/along.Y, edge/math.Abs(along.Y)
			left, right = max(left, int(middle-half)), min(right, int(middle+half)+1)
		}
		for x := left; x < right; x++ {
			dx := float64(x) + 0.5 - from.X
			gone, depth := dx*along.X+dy*along.Y, edge-math.Abs(dy*along.X-dx*along.Y)
			if depth > 0 && gone >= 0 && gone < length {
				p.canvas.tint(p.canvas.PixOffset(x, y), uint8(255*min(depth, 1)+0.5))
			}
		}
	}
}

func (p *Painter) text(s diagram.Shape) {
	font := s.Font
	font.Size *= p.scale
	x, y := s.From.X*p.scale, pixel(s.From.Y, p.scale)
	for _, char := range s.Text {
		fine := pixel(x, subpixels)
		glyph := p.atlas.sprite(stencil{font: font, char: char, shift: fine & (subpixels - 1)})
		corner := image.Pt((fine&^(subpixels-1))/subpixels, y).Add(glyph.offset)
		p.canvas.stamp(glyph.Rect.Add(corner), glyph.Alpha, glyph.Rect)
		x += font.Advance(char)
	}
}
