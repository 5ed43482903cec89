package widget

import (
	"encoding/binary"
	"image"
	"image/color"
	"image/draw"
)

// A canvas is an opaque image, with the colour that is being laid on it and
// the part that may be touched.
type canvas struct {
	*image.RGBA
	colour color.NRGBA
	clip   image.Rectangle
}

func (c *canvas) fill(r image.Rectangle) {
	r = r.Intersect(c.clip)
	if c.colour.A < 0xFF {
		draw.Draw(c.RGBA, r, image.NewUniform(c.colour), image.Point{}, draw.Over)
		return
	}
	top, width := c.PixOffset(r.Min.X, r.Min.Y), 4*r.Dx()
	for i := top; i < top+width; i += 4 {
		c.tint(i, 0xFF)
	}
	for y := 1; y < r.Dy(); y++ {
		copy(c.Pix[top+y*c.Stride:], c.Pix[top:top+width])
	}
}

// stamp lays the colour on dst through a part of mask. In each direction, that
// part is as long as dst or is one pixel, which is stretched.
func (c *canvas) stamp(dst image.Rectangle, mask *image.Alpha, part image.Rectangle) {
	var across, down int
	if part.Dx() == dst.Dx() {
		across = 1
	}
	if part.Dy() == dst.Dy() {
		down = 1
	}
	seen := dst.Intersect(c.clip)
	for y := seen.Min.Y; y < seen.Max.Y; y++ {
		to := c.PixOffset(seen.Min.X, y)
		from := mask.PixOffset(part.Min.X+across*(seen.Min.X-dst.Min.X), part.Min.Y+down*(y-dst.Min.Y))
		for x := range seen.Dx() {
			if cover := mask.Pix[from+across*x]; cover > 0 {
				c.tint(to+4*x, cover)
			}
		}
	}
}

// tint lays the colour on the pixel at an offset, of which it covers so many 255ths.
func (c *canvas) tint(offset int, cover uint8) {
	pixel := c.Pix[offset : offset+4]
	over := (uint32(cover)*uint32(c.colour.A) + 127) / 255
	mix := func(old, colour uint8) uint32 { return (uint32(old)*(255-over) + uint32(colour)*over + 127) / 255 }
	binary.LittleEndian.PutUint32(pixel, mix(pixel[0], c.colour.R)|mix(pixel[1], c.colour.G)<<8|mix(pixel[2], c.colour.B)<<16|0xFF<<24)
}
