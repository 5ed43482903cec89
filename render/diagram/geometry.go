package diagram

import "math"

// A Point is a position, or the step from one position to another.
type Point struct{ X, Y float64 }

// Pt returns the point (x, y).
func Pt(x, y float64) Point { return Point{x, y} }

// Add returns p moved by q.
func (p Point) Add(q Point) Point { return Point{p.X + q.X, p.Y + q.Y} }

// Sub returns the step from q to p.
func (p Point) Sub(q Point) Point { return Point{p.X - q.X, p.Y - q.Y} }

// Mul returns p scaled by k.
func (p Point) Mul(k float64) Point { return Point{p.X * k, p.Y * k} }

// Len returns the length of the step p.
func (p Point) Len() float64 { return math.Hypot(p.X, p.Y) }

// In reports whether p is inside r.
func (p Point) In(r Rect) bool {
	return r.Min.X <= p.X && p.X < r.Max.X && r.Min.Y <= p.Y && p.Y < r.Max.Y
}

// A Rect runs from its top left corner, Min, to its bottom right, Max.
type Rect struct{ Min, Max Point }

// Around returns the rectangle of the given size with centre in its middle.
func Around(centre Point, width, height float64) Rect {
	half := Point{width / 2, height / 2}
	return Rect{centre.Sub(half), centre.Add(half)}
}

// Dx returns r's width.
func (r Rect) Dx() float64 { return r.Max.X - r.Min.X }

// Dy returns r's height.
func (r Rect) Dy() float64 { return r.Max.Y - r.Min.Y }

// Centre returns the middle of r.
func (r Rect) Centre() Point { return r.Min.Add(r.Max).Mul(0.5) }

// Empty reports whether r has no area.
func (r Rect) Empty() bool { return r.Dx() <= 0 || r.Dy() <= 0 }

// Inset returns r with x taken from each side, and y from top and bottom.
func (r Rect) Inset(x, y float64) Rect {
	return Rect{r.Min.Add(Point{x, y}), r.Max.Sub(Point{x, y})}
}

// Intersect returns what r and s share, which may be empty.
func (r Rect) Intersect(s Rect) Rect {
	return Rect{
		Point{max(r.Min.X, s.Min.X), max(r.Min.Y, s.Min.Y)},
		Point{min(r.Max.X, s.Max.X), min(r.Max.Y, s.Max.Y)},
	}
}

// CutLeft takes a strip from r's left, or all of r if it is narrower.
func (r *Rect) CutLeft(width float64) (strip Rect) {
	strip, *r = r.splitAt(min(r.Min.X+width, r.Max.X))
	return strip
}

// CutRight takes a strip from r's right, or all of r if it is narrower.
func (r *Rect) CutRight(width float64) (strip Rect) {
	*r, strip = r.splitAt(max(r.Max.X-width, r.Min.X))
	return strip
}

// CutTop takes a strip from r's top, or all of r if it is shorter.
func (r *Rect) CutTop(height float64) Rect { return r.cutSideways((*Rect).CutLeft, height) }

// CutBottom takes a strip from r's bottom, or all of r if it is shorter.
func (r *Rect) CutBottom(height float64) Rect { return r.cutSideways((*Rect).CutRight, height) }

func (r Rect) splitAt(x float64) (left, right Rect) {
	return Rect{r.Min, Point{x, r.Max.Y}}, Rect{Point{x, r.Min.Y}, r.Max}
}

func (r *Rect) cutSideways(cut func(*Rect, float64) Rect, length float64) Rect {
	rest := r.transposed()
	strip := cut(&rest, length)
	*r = rest.transposed()
	return strip.transposed()
}

func (r Rect) transposed() Rect { return Rect{Point{r.Min.Y, r.Min.X}, Point{r.Max.Y, r.Max.X}} }

// Column returns column i, from 0, of n equal ones that fill r, gap apart.
func (r Rect) Column(i, n int, gap float64) Rect {
	pitch := (r.Dx() + gap) / float64(n)
	r.Min.X += pitch * float64(i)
	r.Max.X = r.Min.X + pitch - gap
	return r
}
