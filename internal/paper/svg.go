package paper

import (
	"bufio"
	"encoding/xml"
	"fmt"
	"io"
	"iter"
	"strings"

	"lookto/internal/plaintext"
	"lookto/render/diagram"
)

// The fonts after Go have much the same widths.
const svgStart = `<?xml version="1.0" encoding="UTF-8"?>
<svg xmlns="http://www.w3.org/2000/svg" width="%.2fpt" height="%.2fpt" viewBox="0 0 %.2[1]f %.2[2]f" font-family="Go, Helvetica, Arial, Liberation Sans, sans-serif" text-anchor="middle" stroke-linecap="round" stroke-linejoin="round">
<title>%s</title>
<rect width="100%%" height="100%%" fill="#fff"/>
`

func writeSVG(w io.Writer, title string, size diagram.Point, pages iter.Seq[diagram.Page]) error {
	out := bufio.NewWriter(w) // which keeps the first error for Flush
	fmt.Fprintf(out, svgStart, size.X, size.Y, escape(plaintext.Printable(title)))
	var top float64
	for page := range pages {
		fmt.Fprintf(out, "<g transform=\"translate(0 %.2f)\">\n", top)
		for run := range runs(page.Shapes) {
			svgRun(out, run)
		}
		out.WriteString("</g>\n")
		top += page.Used
	}
	out.WriteString("</svg>\n")
	return out.Flush()
}

func svgRun(out *bufio.Writer, run []diagram.Shape) {
	first := run[0]
	paint := fmt.Sprintf(`"#%02x%02x%02x"`, first.Colour.R, first.Colour.G, first.Colour.B)
	if first.Width > 0 {
		paint = fmt.Sprintf(`"none" stroke=%s stroke-width="%.2f"`, paint, first.Width)
	}
	switch first.Kind {
	case diagram.Line:
		fmt.Fprintf(out, `<path fill=%s d="`, paint)
		for i, s := range run {
			if i == 0 || s.From != run[i-1].To {
				fmt.Fprintf(out, "M%.2f %.2f", s.From.X, s.From.Y)
			}
			fmt.Fprintf(out, "L%.2f %.2f", s.To.X, s.To.Y)
		}
		out.WriteString("\"/>\n")
	case diagram.Box:
		for _, s := range run {
			r := s.Bounds.Inset(s.Width/2, s.Width/2)
			fmt.Fprintf(out, `<rect x="%.2f" y="%.2f" width="%.2f" height="%.2f" rx="%.2f" fill=%s/>`+"\n",
				r.Min.X, r.Min.Y, r.Dx(), r.Dy(), s.Radius-s.Width/2, paint)
		}
	case diagram.Oval:
		for _, s := range run {
			centre := s.Bounds.Centre()
			fmt.Fprintf(out, `<ellipse cx="%.2f" cy="%.2f" rx="%.2f" ry="%.2f" fill=%s/>`+"\n", centre.X, centre.Y, s.Bounds.Dx()/2, s.Bounds.Dy()/2, paint)
		}
	case diagram.Quad:
		for _, s := range run {
			out.WriteString(`<polygon points="`)
			for _, corner := range s.Corners {
				fmt.Fprintf(out, "%.2f,%.2f ", corner.X, corner.Y)
			}
			fmt.Fprintf(out, `" fill=%s/>`+"\n", paint)
		}
	case diagram.Text:
		if first.Font.Bold {
			paint += ` font-weight="bold"`
		}
		fmt.Fprintf(out, `<g fill=%s font-size="%.2f">`, paint, first.Font.Size)
		for _, s := range run {
			x, fit := s.Bounds.Centre().X, ""
			if len(s.Text) > 4 { // words must keep to their room in any font
				x, fit = s.From.X, fmt.Sprintf(` text-anchor="start" textLength="%.2f" lengthAdjust="spacingAndGlyphs"`, s.Bounds.Dx())
			}
			fmt.Fprintf(out, `<text x="%.2f" y="%.2f"%s>%s</text>`, x, s.From.Y, fit, escape(s.Text))
		}
		out.WriteString("</g>\n")
	}
}

func escape(text string) string {
	var escaped strings.Builder
	xml.EscapeText(&escaped, []byte(text)) // a Builder never fails
	return escaped.String()
}
