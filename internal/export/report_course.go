package export

import (
	"fmt"
	"image/color"
	"slices"

	"lookto/internal/analysis"
	"lookto/internal/heard"
	"lookto/internal/millis"
	"lookto/render/diagram"
)

// A courseChart has the band's error a few rows at a time, over the rows that went wrong or are in doubt.
type courseChart struct {
	*report
	plot diagram.Rect // of the bars
}

func (r *report) drawCourse() {
	const mostBars = 60
	rowsEach := 2 * ((len(r.Rows) + 2*mostBars - 1) / (2 * mostBars))
	r.room.CutTop(8)
	c := courseChart{r, r.room.CutTop(72)}
	c.plot.CutLeft(34)
	c.drawBars(rowsEach)

	var wrong, doubted []analysis.Span
	for _, m := range r.MethodMistakes() {
		wrong = append(wrong, analysis.Span{From: m.From, To: m.To})
	}
	for _, row := range r.Doubted() {
		doubted = append(doubted, analysis.Span{From: row, To: row})
	}
	c.drawStrip("wrong", wrong, diagram.Light().Red)
	c.drawStrip("in doubt", doubted, diagram.Light().Quiet)

	c.drawTimes(r.room.CutTop(14).Centre().Y)
	key := fmt.Sprintf("Each bar is the RMS error of %d rows, at that time in the recording. Rounds are paler.", rowsEach)
	r.label(diagram.Pt(c.plot.Min.X, r.room.CutTop(11).Centre().Y), diagram.Left, key)
}

// across returns where a row begins.
func (c courseChart) across(row int) float64 {
	return c.plot.Min.X + c.plot.Dx()*float64(min(row, len(c.Rows)))/float64(len(c.Rows))
}

func (c courseChart) drawBars(rowsEach int) {
	var heights []float64 // in milliseconds
	for from := 0; from < len(c.Rows); from += rowsEach {
		heights = append(heights, millis.Of(c.Review.RMS(analysis.Span{From: from, To: from + rowsEach - 1})))
	}
	reach := roundUp(slices.Max(heights))
	for _, share := range []float64{0.5, 1} {
		y := c.plot.Max.Y - share*c.plot.Dy()
		c.page.Line(diagram.Pt(c.plot.Min.X, y), diagram.Pt(c.plot.Max.X, y), 0.5, gridGrey)
		c.label(diagram.Pt(c.plot.Min.X-4, y), diagram.Right, fmt.Sprintf("%.0f ms", share*reach))
	}
	for i, ms := range heights {
		from, end := i*rowsEach, (i+1)*rowsEach
		bar := diagram.Rect{Min: diagram.Pt(c.across(from)+0.5, c.plot.Max.Y-c.plot.Dy()*ms/reach), Max: diagram.Pt(c.across(end)-0.5, c.plot.Max.Y)}
		colour := diagram.Light().Accent
		if isRounds := c.Number(from) == 0 && c.Number(end-1) == 0; isRounds {
			colour = diagram.Mix(colour, diagram.Light().Ground, 0.55)
		}
		if !bar.Empty() {
			c.page.Fill(bar, 0, colour)
		}
	}
}

// drawStrip marks some rows beneath the bars. With none, it takes no room.
func (c courseChart) drawStrip(name string, spans []analysis.Span, colour color.NRGBA) {
	if spans == nil {
		return
	}
	line := c.room.CutTop(10)
	c.label(diagram.Pt(c.plot.Min.X-4, line.Centre().Y+1), diagram.Right, name)
	for _, s := range spans {
		from := c.across(s.From)
		c.page.Fill(diagram.Rect{Min: diagram.Pt(from, line.Min.Y+3), Max: diagram.Pt(max(c.across(s.To+1), from+1), line.Max.Y-1)}, 0, colour)
	}
}

func (c courseChart) drawTimes(y float64) {
	for quarter, align := range []diagram.Align{diagram.Left, diagram.Centre, diagram.Centre, diagram.Centre, diagram.Right} {
		row := len(c.Rows) * quarter / 4
		c.label(diagram.Pt(c.across(row), y), align, heard.Clock(c.At(min(row, len(c.Rows)-1))))
	}
}
