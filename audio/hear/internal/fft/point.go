package fft

import "math"

// A point is a complex number. Go would multiply a complex64 in double precision.
type point struct{ x, y float32 }

func (p point) plus(q point) point  { return point{p.x + q.x, p.y + q.y} }
func (p point) minus(q point) point { return point{p.x - q.x, p.y - q.y} }
func (p point) times(q point) point { return point{p.x*q.x - p.y*q.y, p.x*q.y + p.y*q.x} }

// quarterTurn returns p times -i.
func (p point) quarterTurn() point { return point{p.y, -p.x} }

// turn returns the point that is some share of the way clockwise round the unit circle.
func turn(share float64) point {
	y, x := math.Sincos(-2 * math.Pi * share)
	return point{float32(x), float32(y)}
}
