package export

import (
	"fmt"
	"math"
	"path/filepath"
	"strings"

	"lookto/internal/heard"
	"lookto/internal/millis"
	"lookto/internal/paper"
	"lookto/internal/plaintext"
	"lookto/internal/words"
	"lookto/render/diagram"
)

// A report keeps above the foot of Letter paper, which is shorter than A4.
const reportBottom = 792 - sheetMargin

var (
	reportText  = diagram.Font{Size: 9.5}
	reportLabel = diagram.Font{Size: 8}

	gridGrey  = diagram.RGB(0xDDDDDD)
	shadeGrey = diagram.RGB(0xF1F1F1)
)

// NewReport lays out one page for the band, on a touch that was heard in the recording at path.
func NewReport(touch *heard.Touch, path string, format paper.Format) paper.Document {
	r := report{Touch: touch, room: diagram.Rect{Min: diagram.Pt(sheetMargin, sheetMargin), Max: diagram.Pt(cribWidth-sheetMargin, reportBottom)}}
	r.page = diagram.Page{Size: diagram.Pt(cribWidth, cribHeight)}
	r.top(plaintext.Printable(filepath.Base(path)))
	r.heading("Striking")
	r.paragraph(strings.Join(r.Striking(), " "), 3)
	r.paragraph(strings.Join(r.Sureness(), " "), 4)
	r.heading("Each bell")
	r.drawBells()
	r.heading("Through the touch")
	r.drawCourse()
	r.heading("Where it went wrong")
	r.faults()
	r.page.Used = r.room.Min.Y + sheetMargin
	return paper.Of(touch.Heading(), format, r.page)
}

// A report fills its page from the top.
type report struct {
	*heard.Touch
	page diagram.Page
	room diagram.Rect // what is left
}

// top has what was rung on the left, and the score on the right.
func (r *report) top(file string) {
	palette, title := diagram.Light(), diagram.Font{Size: 18, Bold: true}
	head := r.room.CutTop(50)
	score := head.CutRight(100)
	r.page.Text(diagram.Pt(score.Max.X, score.Min.Y+12), diagram.Right, millis.Text(r.Score.RMS), diagram.Font{Size: 26, Bold: true}, palette.Accent)
	r.page.Text(diagram.Pt(score.Max.X, score.Min.Y+35), diagram.Right, "RMS error", reportText, palette.Quiet)
	title.Size = max(11, min(title.Size, title.Size*head.Dx()/title.Width(r.Heading())-0.1))
	r.page.Text(head.Min.Add(diagram.Pt(0, 14)), diagram.Left, title.Elide(r.Heading(), head.Dx()), title, palette.Ink)
	about := fmt.Sprintf("%s to %s of ", heard.Clock(r.At(0)), heard.Clock(r.End()))
	about = heard.Ring(r.Nominals) + between + about + file
	r.page.Text(head.Min.Add(diagram.Pt(0, 35)), diagram.Left, reportText.Elide(about, head.Dx()), reportText, palette.Quiet)
	r.paragraph(strings.Join(r.Summary(), " "), 3)
	if calling := r.Calling(); calling != "" {
		r.paragraph(fmt.Sprintf("Calling (%s): %s", words.Count(len(r.Calls), "call"), calling), 2)
	}
}

func (r *report) heading(text string) {
	line := r.room.CutTop(28)
	r.page.Text(diagram.Pt(line.Min.X, line.Max.Y-11), diagram.Left, text, diagram.Font{Size: 11, Bold: true}, diagram.Light().Ink)
	r.page.Line(diagram.Pt(line.Min.X, line.Max.Y-3), diagram.Pt(line.Max.X, line.Max.Y-3), 0.6, diagram.Light().Quiet)
}

func (r *report) label(at diagram.Point, align diagram.Align, text string) {
	r.page.Text(at, align, text, reportLabel, diagram.Light().Quiet)
}

// roundUp returns the end of a scale that holds x, which can be halved into round numbers.
func roundUp(x float64) float64 { return max(40, 20*math.Ceil(x/20)) }

// paragraph sets text in at most so many lines.
func (r *report) paragraph(text string, most int) {
	for _, line := range reportText.Wrap(text, r.room.Dx(), most) {
		strip := r.room.CutTop(reportText.Size * sheetLeading)
		r.page.Text(diagram.Pt(strip.Min.X, strip.Centre().Y), diagram.Left, line, reportText, diagram.Light().Ink)
	}
}

// faults lists as many as there is room for.
func (r *report) faults() {
	const linesEach = 3
	room := int(r.room.Dy() / (reportText.Size * sheetLeading))
	var faults []string
	for most := max(room, 2); most >= 2; most-- {
		faults = r.Faults(most)
		lines := 0
		for _, fault := range faults {
			lines += len(reportText.Wrap(fault, r.room.Dx(), linesEach))
		}
		if lines <= room {
			break
		}
	}
	for _, fault := range faults {
		r.paragraph(fault, linesEach)
	}
}
