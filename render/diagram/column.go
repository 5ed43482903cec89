package diagram

import (
	"image/color"
	"math"
	"slices"
	"strconv"

	"lookto/ringing"
)

// Gutter is the room that a Column takes left of its bells, for place bells
// and strokes.
const Gutter = 56

// An Entry is a row and all that is written beside it.
type Entry struct {
	Row    ringing.Row
	Stroke ringing.Stroke
	Mark   ringing.Mark
	Hunts  []ringing.Bell // the bells that are red: the treble if nil, and none if empty
	Said   string         // what the conductor says during the row
	Lit    ringing.Place  // the bell that is sounding, if any
	Veiled ringing.Place  // the first place that is only a dot, if any is
	Ahead  bool           // the row is still to be rung, and is drawn paler
	Fade   float64        // from 0, in full, to 1, not drawn
}

// A Column is rows one above another, with lines through them.
type Column struct {
	Entries []Entry
	Corner  Point          // the top left of the first row's gutter
	Cell    Point          // the width and height that each bell is given
	Aside   float64        // the room left clear, right of the bells
	Margin  float64        // the room for words, right of that
	Follow  []ringing.Bell // the bells whose lines are thick
	Cover   ringing.Bell   // the first of the bells behind that do not change, if any
	All     bool           // every bell has a line, in its own colour
	Palette Palette
}

// At returns the centre of a place in entry i.
func (c Column) At(i int, place ringing.Place) Point {
	return c.Corner.Add(Pt(Gutter+(float64(place)-0.5)*c.Cell.X, (float64(i)+0.5)*c.Cell.Y))
}

// BellAt returns the bell that is drawn at p, or zero if none is.
func (c Column) BellAt(p Point) ringing.Bell {
	p = p.Sub(c.Corner)
	i, j := int(math.Floor(p.Y/c.Cell.Y)), int(math.Floor((p.X-Gutter)/c.Cell.X))
	if i < 0 || i >= len(c.Entries) || j < 0 || j >= len(c.Entries[i].Row) || c.Entries[i].Fade >= 1 {
		return 0
	}
	return c.Entries[i].Row[j]
}

// Draw adds the column to p.
func (c Column) Draw(p *Picture) {
	for i := 1; i < len(c.Entries); i++ {
		c.drawLines(p, i, false)
		c.drawLines(p, i, true)
	}
	for i, e := range c.Entries {
		if e.Fade >= 1 {
			continue
		}
		c.drawGutter(p, i)
		c.drawMargin(p, i)
		for j := range e.Row {
			c.drawBell(p, i, ringing.Place(j+1))
		}
	}
}

// drawLines joins entry i to the one above, with its thick lines or its thin.
// Any bell that jumps more than one place has a dashed line.
func (c Column) drawLines(p *Picture, i int, thick bool) {
	above, e := c.Entries[i-1], c.Entries[i]
	e.Fade = max(e.Fade, above.Fade)
	if e.Fade >= 1 {
		return
	}
	for j, b := range e.Row {
		was := above.Row.PlaceOf(b)
		jumps := int(was) < j || int(was) > j+2
		if was == 0 || e.veils(ringing.Place(j+1)) || above.veils(was) || c.follows(b) != thick || !thick && !c.All && !jumps && !e.hunts(b) {
			continue
		}
		line := p.Line
		if jumps {
			line = p.Dashes
		}
		from, to := c.At(i-1, was), c.At(i, ringing.Place(j+1))
		colour := c.shade(e, c.colour(e, b), 0.62)
		if thick {
			line(from, to, c.radius()/3, colour)
			continue
		}
		// A thin line stops short of the numbers, which have no disc to hide it.
		step := to.Sub(from)
		gap := step.Mul(0.62 * c.font().Size / step.Len())
		line(from.Add(gap), to.Sub(gap), 1.5, colour)
	}
}

func (c Column) drawBell(p *Picture, i int, place ringing.Place) {
	e, at := c.Entries[i], c.At(i, place)
	b := e.Row.At(place)
	colour := c.shade(e, c.colour(e, b), 0.38)
	switch {
	case e.veils(place):
		p.Disc(at, 2, c.shade(e, Mix(c.Palette.Quiet, c.Palette.Ground, 0.4), 0.38))
		return
	case place == e.Lit:
		p.Disc(at, c.radius()+2, c.Palette.Lit)
		colour = Light().Ink
	case c.follows(b) && e.Ahead:
		p.Disc(at, c.radius(), c.Palette.Ground)
		p.Ring(at, c.radius(), 1.5, colour)
	case c.follows(b):
		p.Disc(at, c.radius(), colour)
		colour = c.Palette.Ground
	}
	p.Text(at, Centre, b.String(), c.font(), colour)
}

// drawGutter writes entry i's stroke, its rule-off and its place bells.
func (c Column) drawGutter(p *Picture, i int) {
	e := c.Entries[i]
	quiet := c.shade(e, c.Palette.Quiet, 0.2)
	start := Pt(c.Corner.X+Gutter, c.At(i, 1).Y)
	letter := [...]string{ringing.Handstroke: "H", ringing.Backstroke: "B"}[e.Stroke]
	p.Text(start.Sub(Pt(12, 0)), Centre, letter, Font{Size: 11}, quiet)
	if e.Mark.RuledOff {
		corner := start.Sub(Pt(0, c.Cell.Y/2))
		p.Fill(Rect{corner, corner.Add(Pt(c.Cell.X*float64(len(e.Row)), 1))}, 0, quiet)
	}
	if !e.Mark.LeadHead {
		return
	}
	for k, b := range c.Follow {
		if place := e.Row.PlaceOf(b); place != 0 && !c.isCover(b) && !e.veils(place) {
			at := start.Sub(Pt(40+24*float64(len(c.Follow)-1-k), 0))
			colour := c.shade(e, c.colour(e, b), 0.2)
			p.Ring(at, 11, 1.25, colour)
			p.Text(at, Centre, strconv.Itoa(int(place)), Font{Size: 12}, colour)
		}
	}
}

// drawMargin writes what is said during entry i, on as many lines as fit.
func (c Column) drawMargin(p *Picture, i int) {
	const indent, leading = 14, 15
	e, font := c.Entries[i], Font{Size: 12, Bold: true}
	if e.Said == "" {
		return
	}
	lines := font.Wrap(e.Said, c.Margin-indent, max(1, int(c.Cell.Y/leading)))
	at := c.At(i, ringing.Place(len(e.Row))).Add(Pt(c.Cell.X/2+c.Aside+indent, -leading*float64(len(lines)-1)/2))
	for _, line := range lines {
		p.Text(at, Left, line, font, c.shade(e, c.Palette.Ink, 0.38))
		at.Y += leading
	}
}

func (c Column) follows(b ringing.Bell) bool { return slices.Contains(c.Follow, b) }
func (c Column) isCover(b ringing.Bell) bool { return c.Cover != 0 && b >= c.Cover }
func (c Column) radius() float64             { return math.Round(min(c.Cell.X*0.48, c.Cell.Y*0.38)) }
func (c Column) font() Font                  { return Font{Size: math.Round(c.radius() * 1.35)} }

func (e Entry) veils(place ringing.Place) bool { return e.Veiled != 0 && place >= e.Veiled }

func (e Entry) hunts(b ringing.Bell) bool {
	return e.Hunts == nil && b == ringing.Treble || slices.Contains(e.Hunts, b)
}

func (c Column) colour(e Entry, b ringing.Bell) color.NRGBA {
	switch {
	case c.All:
		return c.Palette.Bell(b)
	case c.follows(b):
		return c.Palette.Followed(slices.Index(c.Follow, b))
	case e.hunts(b):
		return c.Palette.Red
	case c.isCover(b):
		return Mix(c.Palette.Quiet, c.Palette.Ground, 0.25)
	}
	return c.Palette.Ink
}

// shade fades a colour as e asks, and by a further share if e is still to come.
func (c Column) shade(e Entry, colour color.NRGBA, ahead float64) color.NRGBA {
	if e.Ahead {
		colour = Mix(colour, c.Palette.Ground, ahead)
	}
	return Mix(colour, c.Palette.Ground, e.Fade)
}
