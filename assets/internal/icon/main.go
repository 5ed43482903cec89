// Icon draws the program's icon, a bell on a blue tile, as icon.png in the present folder.
package main

import (
	"image"
	"image/color"
	"image/png"
	"io"
	"log"

	"golang.org/x/image/vector"

	"lookto/internal/safefile"
)

const size = 256

// A path is a starting point and then curves, each with one control point and
// an end, in hundredths of the icon.
type path []float32

func main() {
	icon := image.NewRGBA(image.Rect(0, 0, size, size))
	blue, white, red := color.RGBA{0x1f, 0x5f, 0xd6, 0xff}, color.RGBA{0xfa, 0xf8, 0xf4, 0xff}, color.RGBA{0xf0, 0x5a, 0x4a, 0xff}
	fill(icon, blue, mirrored(path{50, 4, 62, 4, 74, 4, 96, 4, 96, 26, 96, 50, 96, 74, 96, 96, 74, 96, 62, 96, 50, 96}))
	fill(icon, red, mirrored(path{50, 68, 58, 68, 58, 76, 58, 84, 50, 84}))
	fill(icon, white, mirrored(path{50, 17, 55, 17, 55, 24, 67, 26, 68, 42, 69, 60, 78, 67, 81, 72, 76, 73, 63, 74, 50, 74}))
	if err := safefile.Write("icon.png", func(w io.Writer) error { return png.Encode(w, icon) }); err != nil {
		log.Fatal(err)
	}
}

// mirrored closes the right half of a shape with its own reflection.
func mirrored(half path) path {
	whole := half
	for i := len(half) - 4; i >= 0; i -= 2 {
		whole = append(whole, 100-half[i], half[i+1])
	}
	return whole
}

func fill(icon *image.RGBA, ink color.Color, p path) {
	const scale = size / 100.0
	pen := vector.NewRasterizer(size, size)
	pen.MoveTo(p[0]*scale, p[1]*scale)
	for p = p[2:]; len(p) > 0; p = p[4:] {
		pen.QuadTo(p[0]*scale, p[1]*scale, p[2]*scale, p[3]*scale)
	}
	pen.Draw(icon, icon.Bounds(), image.NewUniform(ink), image.Point{})
}
