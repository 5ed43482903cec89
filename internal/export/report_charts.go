package export

import (
	"fmt"
	"image/color"
	"math"
	"slices"
	"strconv"

	"lookto/internal/analysis"
	"lookto/internal/heard"
	"lookto/internal/identify"
	"lookto/internal/millis"
	"lookto/render/diagram"
	"lookto/ringing/striking"
)

var (
	gridGrey  = diagram.RGB(0xDDDDDD)
	shadeGrey = diagram.RGB(0xF1F1F1)
)

// spread returns how far blows fall from their own mean, in milliseconds.
func spread(e striking.Errors) float64 {
	rms, mean := millis.Of(e.RMS), millis.Of(e.Mean)
	return math.Sqrt(max(0, rms*rms-mean*mean))
}

// roundUp returns the end of a scale that holds x, which can be halved into round numbers.
func roundUp(x float64) float64 { return max(40, 20*math.Ceil(x/20)) }

// drawBells gives each bell a line: where its blows fall at each stroke, its errors, and any habit.
func (r *report) drawBells() {
	const chartLeft, chartWidth, figuresLeft, habitLeft = 52, 190, 282, 372
	const below = 17 + 28 + 125 + 28 + 5*14 // the key, the next chart, and a few mistakes
	paper, left := diagram.Light(), r.room.Min.X
	label := func(x, y float64, align diagram.Align, text string) {
		r.page.Text(diagram.Pt(left+x, y), align, text, reportLabel, paper.Quiet)
	}
	reach := 0.0
	for _, b := range r.Review.Bells {
		for _, e := range []striking.Errors{b.Hand, b.Back} {
			reach = max(reach, math.Abs(millis.Of(e.Mean))+spread(e))
		}
	}
	reach = roundUp(reach)
	across := func(ms float64) float64 { return chartLeft + chartWidth/2*(1+ms/reach) }

	head := r.room.CutTop(15).Centre().Y
	label(4, head, diagram.Left, "Bell")
	label(across(-reach), head, diagram.Left, fmt.Sprintf("%.0f ms early", reach))
	label(across(0), head, diagram.Centre, "in place")
	label(across(reach), head, diagram.Right, fmt.Sprintf("%.0f ms late", reach))
	for i, name := range []string{"RMS ms", "hand", "back"} {
		label(figuresLeft+32*float64(i)+8, head, diagram.Right, name)
	}
	label(habitLeft, head, diagram.Left, "Habit")

	notes, height := heard.NotesOf(r.Nominals), min(24, (r.room.Dy()-below)/float64(len(r.Review.Bells)))
	for i, b := range r.Review.Bells {
		line := r.room.CutTop(height)
		y := line.Centre().Y
		if i%2 == 0 {
			r.page.Fill(line, 0, shadeGrey)
		}
		r.page.Text(diagram.Pt(left+18, y), diagram.Right, strconv.Itoa(int(b.Bell)), diagram.Font{Size: reportText.Size, Bold: true}, paper.Ink)
		label(26, y, diagram.Left, notes[i])
		for _, share := range []float64{-1, -0.5, 0.5, 1} {
			r.page.Line(diagram.Pt(left+across(share*reach), line.Min.Y), diagram.Pt(left+across(share*reach), line.Max.Y), 0.5, gridGrey)
		}
		r.page.Line(diagram.Pt(left+across(0), line.Min.Y), diagram.Pt(left+across(0), line.Max.Y), 0.6, paper.Ink)
		for stroke, e := range []striking.Errors{b.Hand, b.Back} {
			if mean := millis.Of(e.Mean); e.Count > 0 {
				r.drawStroke(stroke == 0, diagram.Pt(left+across(mean), y+7*float64(stroke)-3.5), spread(e)/reach*chartWidth/2)
			}
		}
		for j, e := range []striking.Errors{b.Both, b.Hand, b.Back} {
			if e.Count > 0 {
				r.page.Text(diagram.Pt(left+figuresLeft+32*float64(j)+8, y), diagram.Right, strconv.Itoa(millis.Whole(e.RMS)), reportText, paper.Ink)
			}
		}
		var habit []string
		if text := r.HabitOf(b.Bell); text != "" {
			habit = reportLabel.Wrap(text, line.Dx()-habitLeft, 2)
		}
		if habit == nil && !r.IsShort() {
			label(habitLeft, y, diagram.Left, "none")
		}
		for j, text := range habit {
			r.page.Text(diagram.Pt(left+habitLeft, y+9*(float64(j)-float64(len(habit)-1)/2)), diagram.Left, text, reportLabel, paper.Ink)
		}
	}

	key := r.room.CutTop(17).Centre().Y + 2
	r.drawStroke(true, diagram.Pt(left+chartLeft+8, key), 8)
	label(chartLeft+21, key, diagram.Left, "handstroke")
	r.drawStroke(false, diagram.Pt(left+chartLeft+80, key), 8)
	label(chartLeft+93, key, diagram.Left, "backstroke")
	label(chartLeft+148, key, diagram.Left, "The mark is the average blow, and about two blows in three fall on its line.")
}

// drawStroke marks handstroke with a ring and backstroke with a disc, which differ in black and white too.
func (r *report) drawStroke(hand bool, at diagram.Point, spread float64) {
	colour := diagram.Light().Accent
	if hand {
		colour = diagram.RGB(0xB45F06)
	}
	r.page.Line(at.Sub(diagram.Pt(spread, 0)), at.Add(diagram.Pt(spread, 0)), 1.2, colour)
	r.page.Oval(diagram.Around(at, 6.4, 6.4), colour)
	if hand {
		r.page.Oval(diagram.Around(at, 3.8, 3.8), color.NRGBA{0xFF, 0xFF, 0xFF, 0xFF})
	}
}

// drawCourse draws the band's error a few rows at a time, over the rows that went wrong or are in doubt.
func (r *report) drawCourse() {
	const mostBars = 60
	paper, rows := diagram.Light(), len(r.Rows)
	each := 2 * ((rows + 2*mostBars - 1) / (2 * mostBars))
	var errors []float64
	for from := 0; from < rows; from += each {
		errors = append(errors, millis.Of(r.Review.RMS(analysis.Span{From: from, To: from + each - 1})))
	}
	reach := roundUp(slices.Max(errors))

	r.room.CutTop(8)
	chart := r.room.CutTop(72)
	chart.CutLeft(34)
	across := func(row int) float64 { return chart.Min.X + chart.Dx()*float64(min(row, rows))/float64(rows) }
	for _, share := range []float64{0.5, 1} {
		y := chart.Max.Y - share*chart.Dy()
		r.page.Line(diagram.Pt(chart.Min.X, y), diagram.Pt(chart.Max.X, y), 0.5, gridGrey)
		r.page.Text(diagram.Pt(chart.Min.X-4, y), diagram.Right, fmt.Sprintf("%.0f ms", share*reach), reportLabel, paper.Quiet)
	}
	for i, ms := range errors {
		bar := diagram.Rect{Min: diagram.Pt(across(i*each)+0.5, chart.Max.Y-chart.Dy()*ms/reach), Max: diagram.Pt(across((i+1)*each)-0.5, chart.Max.Y)}
		colour := paper.Accent
		if r.Number(i*each) == 0 && r.Number((i+1)*each-1) == 0 {
			colour = diagram.Mix(colour, paper.Ground, 0.55)
		}
		if !bar.Empty() {
			r.page.Fill(bar, 0, colour)
		}
	}

	strip := func(name string, spans []analysis.Span, colour color.NRGBA) {
		line := r.room.CutTop(10)
		r.page.Text(diagram.Pt(chart.Min.X-4, line.Centre().Y+1), diagram.Right, name, reportLabel, paper.Quiet)
		for _, s := range spans {
			from := across(s.From)
			r.page.Fill(diagram.Rect{Min: diagram.Pt(from, line.Min.Y+3), Max: diagram.Pt(max(across(s.To+1), from+1), line.Max.Y-1)}, 0, colour)
		}
	}
	var wrong, doubted []analysis.Span
	for _, m := range r.Mistakes {
		if m.Kind != identify.Clash {
			wrong = append(wrong, analysis.Span{From: m.From, To: m.To})
		}
	}
	for _, row := range r.Doubted() {
		doubted = append(doubted, analysis.Span{From: row, To: row})
	}
	if wrong != nil {
		strip("wrong", wrong, paper.Red)
	}
	if doubted != nil {
		strip("in doubt", doubted, paper.Quiet)
	}

	times := r.room.CutTop(14).Centre().Y
	for quarter, align := range []diagram.Align{diagram.Left, diagram.Centre, diagram.Centre, diagram.Centre, diagram.Right} {
		row := rows * quarter / 4
		r.page.Text(diagram.Pt(across(row), times), align, heard.Clock(r.At(min(row, rows-1))), reportLabel, paper.Quiet)
	}
	key := fmt.Sprintf("Each bar is the RMS error of %d rows, at that time in the recording. Rounds are paler.", each)
	r.page.Text(diagram.Pt(chart.Min.X, r.room.CutTop(11).Centre().Y), diagram.Left, key, reportLabel, paper.Quiet)
}
