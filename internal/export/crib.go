package export

import (
	"fmt"
	"strings"

	"lookto/internal/paper"
	"lookto/internal/plaintext"
	"lookto/internal/problem"
	"lookto/internal/study"
	"lookto/internal/study/chart"
	"lookto/internal/words"
	"lookto/render/diagram"
)

// A4, in points.
const cribWidth, cribHeight, cribMargin = 595.28, 841.89, 32

// NewCrib lays out a crib sheet: one of a subject's lines with its work, the order of work, the place bells and the calls.
func NewCrib(subject *study.Subject, line *study.Line, format paper.Format) (paper.Document, error) {
	pages := cribPages(cribBlocks(subject, line, 8))
	for _, size := range []float64{7.25, 6.5} {
		if smaller := cribPages(cribBlocks(subject, line, size)); len(smaller) < len(pages) {
			pages = smaller
		}
	}
	if format != paper.PDF && len(pages) > mostPicturePages {
		return paper.Document{}, problem.Errorf("%s takes %s, and one picture holds %d: write a .pdf",
			subject.Title, words.Count(len(pages), "page"), mostPicturePages)
	}
	return paper.Document{Title: subject.Title, Format: format, Pages: len(pages), Draw: func(n int) diagram.Page {
		page := diagram.Page{Size: diagram.Pt(cribWidth, cribHeight), Used: cribHeight}
		chart.Stack(pages[n]...).Draw(&page.Picture, diagram.Pt(cribMargin, cribMargin))
		if len(pages) > 1 {
			font := diagram.Font{Size: 8}
			foot := fmt.Sprintf("%s · page %d of %d", font.Elide(plaintext.Printable(subject.Title), cribWidth/2), n+1, len(pages))
			page.Text(page.Size.Sub(diagram.Pt(cribMargin, cribMargin-10)), diagram.Right, foot, font, diagram.Light().Quiet)
		}
		return page
	}}, nil
}

func cribBlocks(subject *study.Subject, line *study.Line, size float64) []chart.Block {
	palette := diagram.Light()
	palette.Ground = diagram.RGB(0xFFFFFF)
	pen := chart.Pen{Palette: palette, Type: size, Width: cribWidth - 2*cribMargin}
	title := chart.Pen{Palette: palette, Type: 16, Width: pen.Width}
	blocks := []chart.Block{title.Heading(plaintext.Printable(subject.Title)), pen.Text(strings.Join(subject.About(line), between))}
	if subject.Note != "" {
		blocks = append(blocks, pen.Text(subject.Note))
	}

	drawn := chart.New(line, diagram.LineStyle, palette, chart.Room{Size: diagram.Pt(pen.Width, 42*size), Type: size, Zoom: 1})
	for i, first := range drawn.Columns {
		if first.Box.Min.X > 0 {
			continue
		}
		blocks = append(blocks, chart.Block{Height: first.Box.Dy(), Draw: func(pic *diagram.Picture, corner diagram.Point) {
			shift := corner.Sub(first.Box.Min)
			for _, column := range drawn.Columns[i:] {
				if column.Box.Min.Y == first.Box.Min.Y {
					column.Box = diagram.Rect{Min: column.Box.Min.Add(shift), Max: column.Box.Max.Add(shift)}
					drawn.Draw(pic, column)
				}
			}
		}})
	}

	half, indent := pen.Narrowed(pen.Width/2-size), pen.Width/2+size
	circle, parts := chart.Stack(half.Circle(line)...), chart.Stack(half.Parts(line)...)
	if circle.Height > 0 && parts.Height < cribHeight/2 {
		blocks = append(blocks, chart.Beside(circle, parts, indent))
	} else {
		blocks = append(append(blocks, pen.Circle(line)...), pen.Parts(line)...)
	}
	for _, call := range subject.Calls {
		blocks = append(blocks, pen.Call(call))
	}
	return blocks
}

// cribPages fills each page in turn.
func cribPages(blocks []chart.Block) (pages [][]chart.Block) {
	room := 0.0
	for _, b := range blocks {
		if pages == nil || b.Height > room {
			pages, room = append(pages, nil), cribHeight-2*cribMargin
		}
		pages[len(pages)-1] = append(pages[len(pages)-1], b)
		room -= b.Height
	}
	return pages
}
