package chart

import (
	"slices"

	"lookto/internal/words"
	"lookto/render/diagram"
	"lookto/ringing"
)

// A label is the name of some work, in the margin of a column.
type label struct {
	lines  []string
	top    float64
	large  bool
	inside bool // of a large piece
}

// drawWork brackets each piece. A large one has a bar, and its name is above those of the pieces inside it.
func (c *Chart) drawWork(pic *diagram.Picture, column Column) {
	em, leading := c.Font.Size, c.leading()
	edge := c.At(column, column.From, ringing.Place(len(c.Line.Rows[0]))).X + c.Cell.X/2
	bar, bracket, left := edge+0.3*em, edge+0.95*em, edge+1.35*em
	width := column.Box.Max.X - left - 0.3*em
	y := func(row int) float64 { return c.At(column, row, 1).Y }
	bold := diagram.Font{Size: em, Bold: true}
	var labels []label
	for _, w := range c.Line.Large {
		if span := w.Clip(column.Span); span.Changes() > 0 {
			pic.Fill(diagram.Rect{Min: diagram.Pt(bar-0.14*em, y(span.From)), Max: diagram.Pt(bar+0.14*em, y(span.To))}, 0.14*em, c.Palette.Lit)
			if span.Changes() > 2 {
				labels = append(labels, label{lines: bold.Wrap(words.Capital(w.Name), width, 5), top: y(span.From) - leading/2, large: true})
			}
		}
	}
	for _, w := range c.Line.Work {
		span := w.Clip(column.Span)
		if w.Passing || span.Changes() < 0 || span.Changes() == 0 && w.Changes() > 0 {
			continue
		}
		top, bottom := y(span.From)+0.12*em, y(span.To)-0.12*em
		pic.Line(diagram.Pt(bracket, top), diagram.Pt(bracket, bottom), em/12, c.Palette.Quiet)
		if span.From == w.From {
			pic.Line(diagram.Pt(bracket-0.35*em, top), diagram.Pt(bracket, top), em/12, c.Palette.Quiet)
		}
		if span.To == w.To {
			pic.Line(diagram.Pt(bracket-0.35*em, bottom), diagram.Pt(bracket, bottom), em/12, c.Palette.Quiet)
		}
		if c.Line.NamedIn(column.Span, w) {
			lines := c.Font.Wrap(words.Capital(w.Name), width, 5)
			labels = append(labels, label{lines: lines, top: (top + bottom - float64(len(lines))*leading) / 2, inside: w.Within != ""})
		}
	}
	for _, l := range spread(labels, leading, y(column.From)-0.7*em, column.Box.Max.Y-0.2*em) {
		font, colour := c.Font, c.Palette.Ink
		if l.large {
			font = bold
		} else if l.inside {
			colour = c.Palette.Quiet
		}
		for i, line := range l.lines {
			pic.Text(diagram.Pt(left, l.top+(float64(i)+0.5)*leading), diagram.Left, line, font, colour)
		}
	}
}

func (c *Chart) leading() float64 { return 1.22 * c.Font.Size }

// spread moves labels apart. If that would take any far from its work, those inside large pieces are left out.
func spread(labels []label, leading, top, bottom float64) []label {
	key := func(l label) float64 {
		if l.large {
			return l.top - 2*leading // before all that is inside it
		}
		return l.top + float64(len(l.lines)-1)*leading/2 - leading
	}
	slices.SortStableFunc(labels, func(a, b label) int { return int(1000 * (key(a) - key(b))) })
	moved, furthest := apart(labels, leading, top, bottom)
	if furthest > 2.5*leading {
		moved, _ = apart(slices.DeleteFunc(labels, func(l label) bool { return l.inside }), leading, top, bottom)
	}
	return slices.DeleteFunc(moved, func(l label) bool { return l.top < top-leading/4 })
}

// apart pushes labels down clear of each other, and then up clear of the bottom.
func apart(labels []label, leading, top, bottom float64) (moved []label, furthest float64) {
	moved = slices.Clone(labels)
	height := func(l label) float64 { return (float64(len(l.lines)) + 0.15) * leading }
	for i := range moved {
		moved[i].top = max(moved[i].top, top)
		top = moved[i].top + height(moved[i])
	}
	for i := range slices.Backward(moved) {
		moved[i].top = min(moved[i].top, bottom-height(moved[i]))
		bottom = moved[i].top
		furthest = max(furthest, moved[i].top-labels[i].top, labels[i].top-moved[i].top)
	}
	return moved, furthest
}
