package widget

import (
	"image"
	"image/color"
	"sync"

	"github.com/hajimehoshi/ebiten/v2"

	"lookto/render/diagram"
)

// A mesh is triangles waiting to be drawn.
type mesh struct {
	vertices []ebiten.Vertex
	indices  []uint32
}

func (m *mesh) vertex(dst diagram.Point, src image.Point, c color.NRGBA) {
	m.vertices = append(m.vertices, ebiten.Vertex{
		DstX: float32(dst.X), DstY: float32(dst.Y), SrcX: float32(src.X), SrcY: float32(src.Y),
		ColorR: float32(c.R) / 255, ColorG: float32(c.G) / 255, ColorB: float32(c.B) / 255, ColorA: float32(c.A) / 255,
	})
}

// join makes a quadrilateral of the last four vertices.
func (m *mesh) join() {
	i := uint32(len(m.vertices) - 4)
	m.indices = append(m.indices, i, i+1, i+2, i+1, i+3, i+2)
}

func (m *mesh) rectangle(dst, src image.Rectangle, c color.NRGBA) {
	corner := func(x, y int) diagram.Point { return diagram.Pt(float64(x), float64(y)) }
	m.vertex(corner(dst.Min.X, dst.Min.Y), src.Min, c)
	m.vertex(corner(dst.Max.X, dst.Min.Y), image.Pt(src.Max.X, src.Min.Y), c)
	m.vertex(corner(dst.Min.X, dst.Max.Y), image.Pt(src.Min.X, src.Max.Y), c)
	m.vertex(corner(dst.Max.X, dst.Max.Y), src.Max, c)
	m.join()
}

func (m *mesh) clear() { m.vertices, m.indices = m.vertices[:0], m.indices[:0] }

// draw draws the triangles from texture, and empties m.
func (m *mesh) draw(dst ebiten.FinalScreen, texture *ebiten.Image, blend ebiten.Blend) {
	dst.DrawTriangles32(m.vertices, m.indices, texture, &ebiten.DrawTrianglesOptions{Blend: blend})
	m.clear()
}

// fill draws the triangles in their own colours, which must be solid, and empties m.
// Without a graphics card that is several times quicker than reading a texture.
func (m *mesh) fill(dst ebiten.FinalScreen) {
	dst.DrawTrianglesShader32(m.vertices, m.indices, plainShader(), &ebiten.DrawTrianglesShaderOptions{Blend: ebiten.BlendCopy})
	m.clear()
}

var plainShader = sync.OnceValue(func() *ebiten.Shader {
	shader, err := ebiten.NewShader([]byte(`//kage:unit pixels
package main
func Fragment(_ vec4, _ vec2, colour vec4) vec4 { return colour }`))
	if err != nil {
		panic(err) // the source is just above
	}
	return shader
})
