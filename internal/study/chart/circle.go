package chart

import (
	"math"

	"lookto/internal/study"
	"lookto/internal/words"
	"lookto/render/diagram"
)

// Circle is the order of work, clockwise from the top. It is nothing if there is too much
// to go round a circle: such a line is learned by its place bells.
func (p Pen) Circle(line *study.Line) []Block {
	const most = 24
	order := line.Order()
	n := len(order)
	if n > most {
		return nil
	}
	if n == 0 {
		return []Block{Stack(p.Heading("Order of work"), p.Text("Plain hunting, all the way."))}
	}
	names := make([]string, n)
	for i, w := range order {
		names[i] = words.Capital(w.Name)
	}
	font, leading := diagram.Font{Size: p.Type}, 1.25*p.Type
	across := min(p.Width*0.17, 8*p.Type)
	room := p.Width/2 - across - 1.6*p.Type
	wrapped, deepest := make([][]string, n), 1
	for i, name := range names {
		wrapped[i] = font.Wrap(name, room, 6)
		deepest = max(deepest, len(wrapped[i]))
	}
	// The stops are spaced evenly by height, so that their names never meet.
	side := (n + 1) / 2
	pitch := max(float64(deepest)*leading+0.5*p.Type, 2*across/float64(side))
	down := pitch * float64(side) / 2
	circle := Block{2*down + 2*p.Type, func(pic *diagram.Picture, corner diagram.Point) {
		centre := corner.Add(diagram.Pt(p.Width/2, down+p.Type))
		on := func(angle float64) diagram.Point {
			return centre.Add(diagram.Pt(across*math.Sin(angle), -down*math.Cos(angle)))
		}
		for i := range 72 {
			pic.Line(on(float64(i)*math.Pi/36), on(float64(i+1)*math.Pi/36), p.Type/8, p.Palette.Accent)
		}
		for _, barb := range []float64{-0.4, 0.4} {
			pic.Line(on(0).Add(diagram.Pt(-0.4*p.Type, barb*p.Type)), on(0).Add(diagram.Pt(0.3*p.Type, 0)), p.Type/8, p.Palette.Accent)
		}
		for i, lines := range wrapped {
			angle, align, way := math.Acos(1-(2*float64(i)+1)/float64(side)), diagram.Left, 1.0
			if i >= side {
				angle, align, way = math.Pi+math.Acos(1-(2*float64(i-side)+1)/float64(n-side)), diagram.Right, -1
			}
			stop := on(angle)
			pic.Disc(stop, 0.42*p.Type, p.Palette.Accent)
			for k, text := range lines {
				pic.Text(stop.Add(diagram.Pt(way*1.3*p.Type, (float64(k)-float64(len(lines)-1)/2)*leading)), align, text, font, p.Palette.Ink)
			}
		}
	}}
	return []Block{Stack(p.Heading("Circle of work"), circle)}
}
