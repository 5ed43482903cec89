package widget

import (
	"image"
	"math"

	"golang.org/x/image/font/opentype"
	"golang.org/x/image/math/fixed"

	"lookto/render/diagram"
)

const (
	mostSprites = 1 << 13
	subpixels   = 4 // positions of a glyph within a pixel
)

// A stencil names a glyph or, if it has no font, a circle. Sizes are in pixels
// of the screen.
type stencil struct {
	font          diagram.Font
	char          rune
	shift         int // subpixels to the right
	radius, width float64
}

// A sprite says how much of each pixel a stencil covers.
type sprite struct {
	*image.Alpha
	offset image.Point // of a glyph's corner from the pen
}

// An atlas holds every soft edge, each worked out once.
type atlas map[stencil]sprite

// sprite returns s's sprite, and starts afresh if the atlas is full.
func (a atlas) sprite(s stencil) sprite {
	found, ok := a[s]
	if ok {
		return found
	}
	if len(a) == mostSprites {
		clear(a)
	}
	if s.font == (diagram.Font{}) {
		found.Alpha = circleMask(s.radius, s.width)
	} else {
		found.Alpha, found.offset = glyphMask(s)
	}
	a[s] = found
	return found
}

func glyphMask(s stencil) (mask *image.Alpha, offset image.Point) {
	face, _ := opentype.NewFace(s.font.Outlines(), &opentype.FaceOptions{Size: s.font.Size, DPI: 72}) // it never fails
	r, glyph, _, _, _ := face.Glyph(fixed.Point26_6{X: fixed.I(s.shift) / subpixels}, s.char)
	mask, ok := glyph.(*image.Alpha)
	if !ok {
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
