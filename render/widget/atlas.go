package widget

import (
	"image"
	"image/draw"
	"math"

	"github.com/hajimehoshi/ebiten/v2"
	"golang.org/x/image/font/opentype"
	"golang.org/x/image/math/fixed"

	"lookto/render/diagram"
)

const (
	atlasSide = 1024
	subpixels = 4 // positions of a glyph within a pixel
)

// A stencil names a glyph or, if it has no font, a circle. Sizes are in pixels
// of the screen.
type stencil struct {
	font          diagram.Font
	char          rune
	shift         int // subpixels to the right
	radius, width float64
}

// A sprite is a stencil's place in the atlas.
type sprite struct {
	src    image.Rectangle
	offset image.Point // of a glyph's corner from the pen
}

// An atlas is one white texture that holds every soft edge, each worked out once.
type atlas struct {
	texture *ebiten.Image
	sprites map[stencil]sprite
	next    image.Point // where the next sprite goes
	floor   int         // the bottom of the shelf that is being filled
}

// solid is a pixel of the atlas that is always white.
var solid = image.Rect(1, 1, 2, 2)

// reset empties the atlas.
func (a *atlas) reset() {
	if a.texture == nil {
		a.texture = ebiten.NewImage(atlasSide, atlasSide)
	}
	a.sprites, a.next, a.floor = map[stencil]sprite{}, image.Point{}, 0
	a.place(image.Opaque, solid.Inset(-1))
}

// sprite returns s's sprite, or false if the atlas is too full to make it.
func (a *atlas) sprite(s stencil) (sprite, bool) {
	found, ok := a.sprites[s]
	if ok {
		return found, true
	}
	var mask image.Image
	if s.font == (diagram.Font{}) {
		mask = circleMask(s.radius, s.width)
	} else {
		mask, found.offset = glyphMask(s)
	}
	if found.src, ok = a.place(mask, mask.Bounds()); ok {
		a.sprites[s] = found
	}
	return found, ok
}

func (a *atlas) place(mask image.Image, part image.Rectangle) (image.Rectangle, bool) {
	if a.next.X+part.Dx() > atlasSide {
		a.next = image.Pt(0, a.floor)
	}
	r := image.Rectangle{a.next, a.next.Add(part.Size())}
	if r.Empty() || !r.In(a.texture.Bounds()) {
		return image.Rectangle{}, r.Empty()
	}
	white := image.NewRGBA(r)
	draw.DrawMask(white, r, image.White, image.Point{}, mask, part.Min, draw.Src)
	a.texture.SubImage(r).(*ebiten.Image).WritePixels(white.Pix)
	a.next.X, a.floor = r.Max.X+1, max(a.floor, r.Max.Y+1)
	return r, true
}

func glyphMask(s stencil) (mask image.Image, offset image.Point) {
	face, _ := opentype.NewFace(s.font.Outlines(), &opentype.FaceOptions{Size: s.font.Size, DPI: 72}) // it never fails
	r, mask, _, _, _ := face.Glyph(fixed.Point26_6{X: fixed.I(s.shift) / subpixels}, s.char)
	if mask == nil {
		return &image.Alpha{}, image.Point{}
	}
	return mask, r.Min
}

// circleMask returns a disc, or a ring of the given width, split by one more
// row and column of pixels, which stretch to make a rounded rectangle.
func circleMask(radius, width float64) *image.Alpha {
	half := int(math.Ceil(max(radius, width)))
	mask := image.NewAlpha(image.Rect(0, 0, 2*half+1, 2*half+1))
	beyond := func(i int) float64 { return math.Abs(float64(i-half)) - 0.5 - (float64(half) - radius) }
	cover := func(depth float64) float64 { return min(max(depth+0.5, 0), 1) }
	for i := range mask.Pix {
		x, y := beyond(i%mask.Stride), beyond(i/mask.Stride)
		depth := radius - math.Hypot(max(x, 0), max(y, 0)) - min(max(x, y), 0)
		alpha := cover(depth)
		if width > 0 {
			alpha -= cover(depth - width)
		}
		mask.Pix[i] = uint8(255*alpha + 0.5)
	}
	return mask
}
