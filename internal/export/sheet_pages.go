package export

import (
	"fmt"
	"slices"
	"strings"

	"lookto/internal/sheet"
	"lookto/render/diagram"
)

const (
	sheetMargin  = 40
	sheetWidth   = cribWidth - 2*sheetMargin
	sheetBottom  = cribHeight - sheetMargin
	sheetLeading = 1.45 // ems from one line to the next
)

// sheetPages sets a sheet in the largest type that gets it on one page, or else in type that is easy to read.
func sheetPages(s sheet.Sheet) []diagram.Page {
	const easy, mostLinesOnAPage = 9, 1000
	lines := 0
	for _, t := range slices.Concat(s.Calling, s.Aids) {
		lines += len(t.Lines)
	}
	for size := 14.0; size >= 7 && lines < mostLinesOnAPage; size-- {
		if set := setSheet(s, size); len(set) == 1 {
			return set
		}
	}
	set := setSheet(s, easy)
	for n := range set {
		foot := fmt.Sprintf("page %d of %d", n+1, len(set))
		set[n].Text(diagram.Pt(cribWidth-sheetMargin, sheetBottom+16), diagram.Right, foot, diagram.Font{Size: 8}, diagram.Light().Quiet)
		set[n].Used = cribHeight
	}
	return set
}

// A typesetter fills each column of a page from the top, and then starts another beside it.
type typesetter struct {
	pages []diagram.Page
	size  float64
	at    diagram.Point
	top   float64 // of this page's columns
	right float64 // of all that is in them
}

func setSheet(s sheet.Sheet, size float64) []diagram.Page {
	t := typesetter{size: size}
	t.newPage()
	t.paragraph(s.Title, diagram.Font{Size: 18, Bold: true})
	for _, note := range slices.Concat(s.Notes, s.Remarks) {
		t.paragraph(note, diagram.Font{Size: min(size, 11)})
	}
	t.at.Y += size
	t.top = t.at.Y
	for _, table := range slices.Concat(s.Calling, s.Aids) {
		t.table(table)
	}
	return t.pages
}

func (t *typesetter) page() *diagram.Page { return &t.pages[len(t.pages)-1] }

func (t *typesetter) newPage() {
	t.pages = append(t.pages, diagram.Page{Size: diagram.Pt(cribWidth, cribHeight)})
	t.at, t.top, t.right = diagram.Pt(sheetMargin, sheetMargin), sheetMargin, 0
}

func (t *typesetter) down(height float64) {
	t.at.Y += height
	t.page().Used = max(t.page().Used, t.at.Y+sheetMargin)
}

// makeRoom moves on to another column or page unless there is room here, and reports whether it did.
func (t *typesetter) makeRoom(width, height float64) bool {
	moved := t.at.Y+height > sheetBottom
	if moved {
		t.at = diagram.Pt(t.right+2.5*t.size, t.top)
	}
	if t.at.X > sheetMargin && t.at.X+width > sheetMargin+sheetWidth || t.at.Y+height > sheetBottom {
		t.newPage()
		moved = true
	}
	t.right = max(t.right, t.at.X+width)
	return moved
}

func (t *typesetter) paragraph(text string, font diagram.Font) {
	height := font.Size * sheetLeading
	for _, line := range font.Wrap(text, sheetWidth, len(text)) {
		if t.at.Y+height > sheetBottom {
			t.newPage()
		}
		t.page().Text(t.at.Add(diagram.Pt(0, height/2)), diagram.Left, line, font, diagram.Light().Ink)
		t.down(height)
	}
}

func (t *typesetter) table(table sheet.Table) {
	plain, bold := diagram.Font{Size: t.size}, diagram.Font{Size: t.size, Bold: true}
	g := newGrid(table, bold)
	width, height := max(g.width(), bold.Width(table.Foot)), t.size*sheetLeading
	for i, cells := range table.Lines {
		wrapped, lines := g.wrap(cells, plain)
		needed := float64(lines) + 1.5 // and a foot
		if i == 0 {
			needed += float64(min(3, len(table.Lines)))
		}
		moved := t.makeRoom(width, needed*height)
		if moved || i == 0 {
			heading, _ := g.wrap(table.Heading, bold)
			t.cells(g, heading, bold)
			t.rule(width)
		}
		if i%2 == 1 { // so that the eye keeps to its line
			band := diagram.Rect{Min: t.at, Max: t.at.Add(diagram.Pt(width, float64(lines)*height))}
			t.page().Fill(band, 0, diagram.RGB(0xF1F1F1))
		}
		t.cells(g, wrapped, plain)
	}
	t.rule(width)
	if table.Foot != "" {
		t.paragraph(table.Foot, bold)
	}
	t.down(height)
}

func (t *typesetter) rule(width float64) {
	t.page().Line(t.at, t.at.Add(diagram.Pt(width, 0)), 0.6, diagram.Light().Ink)
	t.down(0.3)
}

func (t *typesetter) cells(g grid, cells [][]string, font diagram.Font) {
	x, height, lines := t.at.X, t.size*sheetLeading, 1
	for i, cell := range cells {
		if g.widths[i] == 0 {
			continue
		}
		at, align := diagram.Pt(x+g.gap/2, t.at.Y+height/2), diagram.Left
		if g.centred[i] {
			at.X, align = at.X+g.widths[i]/2, diagram.Centre
		}
		for n, line := range cell {
			if g.centred[i] {
				line = strings.ReplaceAll(line, "-", "–") // a hyphen is easily missed
			}
			t.page().Text(at.Add(diagram.Pt(0, float64(n)*height)), align, line, font, diagram.Light().Ink)
		}
		x, lines = x+g.widths[i]+g.gap, max(lines, len(cell))
	}
	t.down(float64(lines) * height)
}
