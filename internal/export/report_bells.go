package export

import (
	"fmt"
	"image/color"
	"math"
	"strconv"

	"lookto/internal/analysis"
	"lookto/internal/heard"
	"lookto/internal/millis"
	"lookto/render/diagram"
	"lookto/ringing"
	"lookto/ringing/striking"
)

// A bellsChart gives each bell a line: where its blows fall at each stroke, its errors, and any habit.
type bellsChart struct {
	*report
	left  float64 // of the page's text
	reach float64 // the milliseconds from the middle of the scale to either end
}

// Its columns, in points from the left.
const scaleLeft, scaleWidth, figuresRight, figureWidth, habitLeft = 52, 190, 290, 32, 372

func (r *report) drawBells() {
	const below = 17 + 28 + 125 + 28 + 5*14 // the key, the next chart, and a few mistakes
	c := bellsChart{report: r, left: r.room.Min.X}
	for _, b := range r.Review.Bells {
		for _, e := range []striking.Errors{b.Hand, b.Back} {
			c.reach = max(c.reach, math.Abs(millis.Of(e.Mean))+spread(e))
		}
	}
	c.reach = roundUp(c.reach)
	c.drawHeadings(r.room.CutTop(15).Centre().Y)
	notes, height := heard.NotesOf(r.Nominals), min(24, (r.room.Dy()-below)/float64(len(r.Review.Bells)))
	for i, b := range r.Review.Bells {
		line := r.room.CutTop(height)
		if i%2 == 0 {
			r.page.Fill(line, 0, shadeGrey)
		}
		y := line.Centre().Y
		r.page.Text(c.at(18, y), diagram.Right, strconv.Itoa(int(b.Bell)), diagram.Font{Size: reportText.Size, Bold: true}, diagram.Light().Ink)
		c.label(c.at(26, y), diagram.Left, notes[i])
		c.drawScale(line)
		c.drawErrors(b, y)
		c.drawHabit(b.Bell, line)
	}
	c.drawKey(r.room.CutTop(17).Centre().Y + 2)
}

func (c bellsChart) at(x, y float64) diagram.Point { return diagram.Pt(c.left+x, y) }

// late returns the point on the scale for a blow that is so many milliseconds late.
func (c bellsChart) late(ms, y float64) diagram.Point {
	return c.at(scaleLeft+scaleWidth/2*(1+ms/c.reach), y)
}

func (c bellsChart) drawHeadings(y float64) {
	c.label(c.at(4, y), diagram.Left, "Bell")
	c.label(c.late(-c.reach, y), diagram.Left, fmt.Sprintf("%.0f ms early", c.reach))
	c.label(c.late(0, y), diagram.Centre, "in place")
	c.label(c.late(c.reach, y), diagram.Right, fmt.Sprintf("%.0f ms late", c.reach))
	for i, name := range []string{"RMS ms", "hand", "back"} {
		c.label(c.at(figuresRight+figureWidth*float64(i), y), diagram.Right, name)
	}
	c.label(c.at(habitLeft, y), diagram.Left, "Habit")
}

func (c bellsChart) drawScale(line diagram.Rect) {
	for _, share := range []float64{-1, -0.5, 0.5, 1} {
		c.page.Line(c.late(share*c.reach, line.Min.Y), c.late(share*c.reach, line.Max.Y), 0.5, gridGrey)
	}
	c.page.Line(c.late(0, line.Min.Y), c.late(0, line.Max.Y), 0.6, diagram.Light().Ink)
}

func (c bellsChart) drawErrors(b analysis.Bell, y float64) {
	for stroke, e := range []striking.Errors{ringing.Handstroke: b.Hand, ringing.Backstroke: b.Back} {
		if e.Count > 0 {
			c.drawStroke(ringing.Stroke(stroke), c.late(millis.Of(e.Mean), y+7*float64(stroke)-3.5), spread(e)/c.reach*scaleWidth/2)
		}
	}
	for i, e := range []striking.Errors{b.Both, b.Hand, b.Back} {
		if e.Count > 0 {
			c.page.Text(c.at(figuresRight+figureWidth*float64(i), y), diagram.Right, strconv.Itoa(millis.Whole(e.RMS)), reportText, diagram.Light().Ink)
		}
	}
}

func (c bellsChart) drawHabit(bell ringing.Bell, line diagram.Rect) {
	y := line.Centre().Y
	switch habit := c.HabitOf(bell); {
	case habit != "":
		lines := reportLabel.Wrap(habit, line.Dx()-habitLeft, 2)
		for i, text := range lines {
			c.page.Text(c.at(habitLeft, y+9*(float64(i)-float64(len(lines)-1)/2)), diagram.Left, text, reportLabel, diagram.Light().Ink)
		}
	case !c.IsShort():
		c.label(c.at(habitLeft, y), diagram.Left, "none")
	}
}

func (c bellsChart) drawKey(y float64) {
	c.drawStroke(ringing.Handstroke, c.at(scaleLeft+8, y), 8)
	c.label(c.at(scaleLeft+21, y), diagram.Left, "handstroke")
	c.drawStroke(ringing.Backstroke, c.at(scaleLeft+80, y), 8)
	c.label(c.at(scaleLeft+93, y), diagram.Left, "backstroke")
	c.label(c.at(scaleLeft+148, y), diagram.Left, "The mark is the average blow, and about two blows in three fall on its line.")
}

// drawStroke marks handstroke with a ring and backstroke with a disc, which differ in black and white too.
func (c bellsChart) drawStroke(stroke ringing.Stroke, at diagram.Point, spread float64) {
	colour := diagram.Light().Accent
	if stroke == ringing.Handstroke {
		colour = diagram.RGB(0xB45F06)
	}
	c.page.Line(at.Sub(diagram.Pt(spread, 0)), at.Add(diagram.Pt(spread, 0)), 1.2, colour)
	c.page.Oval(diagram.Around(at, 6.4, 6.4), colour)
	if stroke == ringing.Handstroke {
		c.page.Oval(diagram.Around(at, 3.8, 3.8), color.NRGBA{0xFF, 0xFF, 0xFF, 0xFF})
	}
}

// spread returns how far blows fall from their own mean, in milliseconds.
func spread(e striking.Errors) float64 {
	rms, mean := millis.Of(e.RMS), millis.Of(e.Mean)
	return math.Sqrt(max(0, rms*rms-mean*mean))
}
