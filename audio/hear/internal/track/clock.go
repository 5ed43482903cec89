package track

import (
	"math"

	"lookto/ringing"
)

// A frame is when the places of one row are due.
type frame struct {
	stroke           ringing.Stroke
	bells            int
	centre, interval float64
}

// due returns when a place, counted from 0, should strike.
func (f frame) due(place int) float64 {
	return f.centre + (float64(place)-float64(f.bells-1)/2)*f.interval
}

// centredOn moves f to where a row was heard. A blow counts for less if it was faint or wild.
func (f frame) centredOn(row Row) frame {
	sum, weights := 0.0, 0.1
	for place, bell := range row.Order() {
		weight := float64(min(max(row.Heard[bell], 0), 1))
		sum += weight * min(max(row.Times[bell]-f.due(place), -f.interval/2), f.interval/2)
		weights += weight
	}
	f.centre += sum / weights
	return f
}

// A clock foretells each row from those before, as a ringer does.
type clock struct {
	bells     int
	direction Direction
	gap       float64
	steps     [2]float64 // from the centre of a row to that of the next, by the later one's stroke
	next      float64
	last      float64 // NaN if that row was not heard
}

func newClock(pace Pace, bells int, centre float64, direction Direction) *clock {
	c := &clock{bells: bells, direction: direction, gap: pace.Gap, next: centre, last: math.NaN()}
	c.steps[ringing.Handstroke], c.steps[ringing.Backstroke] = (float64(bells)+pace.Gap)*pace.Interval, float64(bells)*pace.Interval
	return c
}

func (c *clock) frame(stroke ringing.Stroke) frame {
	return frame{stroke, c.bells, c.next, (c.steps[0] + c.steps[1]) / (2*float64(c.bells) + c.gap)}
}

// heard moves on from a row. A hold-up alters the pace no more than a slight lateness would.
func (c *clock) heard(f frame, plainly bool) {
	behind, ahead := f.stroke, f.stroke.Next()
	if c.direction == Backward {
		behind, ahead = ahead, behind
	}
	if plainly && !math.IsNaN(c.last) {
		late := min(max(math.Abs(f.centre-c.last)-c.steps[behind], -f.interval/2), f.interval/2)
		c.steps[behind] += 0.2 * late
		c.steps[ahead] += 0.08 * late
	}
	c.last = math.NaN()
	if plainly {
		c.last = f.centre
	}
	c.next = f.centre + float64(c.direction)*c.steps[ahead]
}
