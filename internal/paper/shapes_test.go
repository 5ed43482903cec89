package paper

import (
	"slices"
	"strings"
	"testing"

	"lookto/render/diagram"
)

func TestOvalsAndQuadsAreWritten(t *testing.T) {
	blank, page := diagram.Page{Size: diagram.Pt(100, 100)}, diagram.Page{Size: diagram.Pt(100, 100)}
	page.Oval(diagram.Around(diagram.Pt(50, 40), 20, 10), diagram.RGB(0x102030))
	page.Quad([4]diagram.Point{{X: 1, Y: 2}, {X: 9, Y: 2}, {X: 8, Y: 7}, {X: 3, Y: 7}}, diagram.RGB(0x102030))
	var svg strings.Builder
	if err := writeSVG(&svg, "", page.Size, slices.Values([]diagram.Page{page})); err != nil {
		t.Fatal(err)
	}
	for _, want := range []string{`<ellipse cx="50.00" cy="40.00" rx="10.00" ry="5.00" fill="#102030"/>`, `<polygon points="1.00,2.00 9.00,2.00 8.00,7.00 3.00,7.00 "`} {
		if !strings.Contains(svg.String(), want) {
			t.Errorf("%s is not in %s", want, &svg)
		}
	}
	pdfLength := func(page diagram.Page) int {
		var pdf strings.Builder
		if err := writePDF(&pdf, "", slices.Values([]diagram.Page{page})); err != nil {
			t.Fatal(err)
		}
		return pdf.Len()
	}
	for _, shape := range page.Shapes {
		alone := blank
		alone.Shapes = []diagram.Shape{shape}
		if more := pdfLength(alone) - pdfLength(blank); more < 40 {
			t.Errorf("a shape of kind %d adds only %d bytes to a PDF", shape.Kind, more)
		}
	}
}
