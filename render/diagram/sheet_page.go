package diagram

import (
	"fmt"
	"image/color"

	"lookto/internal/plaintext"
)

// runningHead is the room for the title at the top of later pages.
const runningHead = 16

func (l layout) draw(n int) Page {
	page, small := Page{Size: l.size, Used: l.size.Y}, Font{Size: 8}
	if n == 0 {
		l.heading(&page.Picture, l.size)
	} else {
		page.Text(Pt(margin, margin+4), Left, small.Elide(plaintext.Printable(l.Title), l.size.X-2*margin), small, paper.Quiet)
	}
	var foot float64
	for _, p := range l.pages[n] {
		p.draw(&page.Picture)
		foot = max(foot, p.corner.Y+p.height()*p.unit)
	}
	if len(l.pages) == 1 {
		page.Used = foot + margin
		return page
	}
	page.Text(l.size.Sub(Pt(margin, margin-10)), Right, fmt.Sprintf("Page %d of %d", n+1, len(l.pages)), small, paper.Quiet)
	return page
}

// heading draws the top of the first page, and returns how far down it comes.
func (s Sheet) heading(pic *Picture, size Point) float64 {
	const mostFacts, mostWarnings = 12, 4
	y, width := float64(margin), size.X-2*margin
	write := func(text string, font Font, colour color.NRGBA) {
		for _, line := range font.Wrap(plaintext.Printable(text), width, 2) {
			pic.Text(Pt(margin, y+font.Size*0.6), Left, line, font, colour)
			y += font.Size * 1.35
		}
	}
	title := Font{Size: 22, Bold: true}
	if title.Width(s.Title) > width {
		title.Size = 15
	}
	write(s.Title, title, paper.Ink)
	for i, fact := range s.Facts[:min(len(s.Facts), mostFacts+1)] {
		if i == mostFacts && len(s.Facts) > i+1 {
			fact = fmt.Sprintf("and %d more", len(s.Facts)-i)
		}
		write(fact, Font{Size: 9.5}, Mix(paper.Quiet, paper.Ink, 0.4))
	}
	for _, warning := range s.Warnings[:min(len(s.Warnings), mostWarnings)] {
		write(warning, Font{Size: 9.5, Bold: true}, paper.Red)
	}
	pic.Line(Pt(margin, y+4), Pt(margin+width, y+4), 0.6, paper.Ink)
	return y + 8
}
