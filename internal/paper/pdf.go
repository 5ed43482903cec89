package paper

import (
	"io"
	"iter"
	"strings"
	"time"
	"unicode/utf8"

	"codeberg.org/go-pdf/fpdf"
	"golang.org/x/image/font/gofont/gobold"
	"golang.org/x/image/font/gofont/goregular"

	"lookto/internal/plaintext"
	"lookto/render/diagram"
)

func writePDF(w io.Writer, title string, pages iter.Seq[diagram.Page]) error {
	pdf := fpdf.New("P", "pt", "A4", "")
	// With a fixed date and order, the same pages are always the same bytes.
	pdf.SetCreationDate(time.Unix(0, 0).UTC())
	pdf.SetModificationDate(time.Unix(0, 0).UTC())
	pdf.SetCatalogSort(true)
	pdf.SetTitle(inFont(plaintext.Printable(title)), true)
	pdf.SetCreator("lookto", false)
	pdf.AddUTF8FontFromBytes("Go", "", goregular.TTF)
	pdf.AddUTF8FontFromBytes("Go", "B", gobold.TTF)
	pdf.SetLineCapStyle("round")
	pdf.SetLineJoinStyle("round")
	for page := range pages {
		pdf.AddPageFormat("P", fpdf.SizeType{Wd: page.Size.X, Ht: page.Size.Y})
		for run := range runs(page.Shapes) {
			pdfRun(pdf, run)
		}
	}
	return pdf.Output(w)
}

func pdfRun(pdf *fpdf.Fpdf, run []diagram.Shape) {
	first, paint := run[0], "F"
	r, g, b := int(first.Colour.R), int(first.Colour.G), int(first.Colour.B)
	if first.Width > 0 {
		paint = "D"
		pdf.SetDrawColor(r, g, b)
		pdf.SetLineWidth(first.Width)
	} else {
		pdf.SetFillColor(r, g, b)
		pdf.SetTextColor(r, g, b)
	}
	switch first.Kind {
	case diagram.Line:
		for i, s := range run {
			if i == 0 || s.From != run[i-1].To {
				pdf.MoveTo(s.From.X, s.From.Y)
			}
			pdf.LineTo(s.To.X, s.To.Y)
		}
		pdf.DrawPath(paint)
	case diagram.Box:
		for _, s := range run {
			box := s.Bounds.Inset(s.Width/2, s.Width/2)
			pdf.RoundedRect(box.Min.X, box.Min.Y, box.Dx(), box.Dy(), s.Radius-s.Width/2, "1234", paint)
		}
	case diagram.Oval:
		for _, s := range run {
			centre := s.Bounds.Centre()
			pdf.Ellipse(centre.X, centre.Y, s.Bounds.Dx()/2, s.Bounds.Dy()/2, 0, paint)
		}
	case diagram.Quad:
		for _, s := range run {
			var corners []fpdf.PointType
			for _, corner := range s.Corners {
				corners = append(corners, fpdf.PointType(corner))
			}
			pdf.Polygon(corners, paint)
		}
	case diagram.Text:
		style := ""
		if first.Font.Bold {
			style = "B"
		}
		pdf.SetFont("Go", style, first.Font.Size)
		for _, s := range run {
			pdf.Text(s.From.X, s.From.Y, inFont(s.Text))
		}
	}
}

// inFont replaces what the Go fonts lack, some of which fpdf would garble.
func inFont(text string) string {
	return strings.Map(func(r rune) rune {
		if r < utf8.RuneSelf {
			return r
		}
		if glyph, _ := (diagram.Font{}).Outlines().GlyphIndex(nil, r); glyph == 0 {
			return '?'
		}
		return r
	}, text)
}
