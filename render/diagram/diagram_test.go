package diagram_test

import (
	"fmt"
	"slices"
	"testing"

	"lookto/render/diagram"
	"lookto/ringing"
)

func huntOnThree() diagram.Column {
	c := diagram.Column{Cell: diagram.Pt(30, 30), Margin: 100, Follow: []ringing.Bell{3}, Palette: diagram.Light()}
	for _, row := range []ringing.Row{{1, 2, 3}, {2, 1, 3}, {2, 3, 1}, {3, 2, 1}} {
		c.Entries = append(c.Entries, diagram.Entry{Row: row})
	}
	return c
}

func shapes(c diagram.Column, kind diagram.Kind) []diagram.Shape {
	var p diagram.Picture
	c.Draw(&p)
	return slices.DeleteFunc(p.Shapes, func(s diagram.Shape) bool { return s.Kind != kind })
}

func ExampleColumn() {
	column := diagram.Column{
		Entries: []diagram.Entry{{Row: ringing.Row{1, 2, 3}}, {Row: ringing.Row{1, 3, 2}}},
		Cell:    diagram.Pt(30, 30),
		Follow:  []ringing.Bell{3},
		Palette: diagram.Light(),
	}
	var picture diagram.Picture
	column.Draw(&picture)
	for _, s := range picture.Shapes {
		if s.Kind == diagram.Line && s.Colour == column.Palette.Accent {
			fmt.Println("the blue line runs from", s.From, "to", s.To)
		}
	}
	// Output: the blue line runs from {131 15} to {101 45}
}

func TestTrebleIsThinAndRedUnderTheBlueLine(t *testing.T) {
	c := huntOnThree()
	lines := shapes(c, diagram.Line)
	if len(lines) != 6 {
		t.Fatalf("%d lines for two bells in three changes", len(lines))
	}
	for pair := range slices.Chunk(lines, 2) {
		if red, blue := pair[0], pair[1]; red.Colour != c.Palette.Red || blue.Colour != c.Palette.Accent || red.Width >= blue.Width {
			t.Errorf("drew %+v and then %+v", red, blue)
		}
	}
	c.All = true
	if n := len(shapes(c, diagram.Line)); n != 9 {
		t.Errorf("%d lines for all three bells in three changes", n)
	}
}

func TestEveryBellHasItsOwnColour(t *testing.T) {
	for _, p := range []diagram.Palette{diagram.Light(), diagram.Dark()} {
		for a := range ringing.MaxStage.Tenor() {
			for b := range a {
				if p.Bell(a+1) == p.Bell(b+1) {
					t.Errorf("bells %v and %v are both %v", a+1, b+1, p.Bell(a+1))
				}
			}
		}
	}
}

func TestMarksAreDrawnAtTheirRow(t *testing.T) {
	c := huntOnThree()
	c.Entries[2].Mark, c.Entries[2].Said = ringing.Mark{LeadHead: true, RuledOff: true}, "Bob"
	var texts []string
	for _, s := range shapes(c, diagram.Text) {
		if s.Bounds.Min.Y > 60 && s.Bounds.Max.Y < 90 {
			texts = append(texts, s.Text)
		}
	}
	if want := []string{"H", "2", "Bob", "2", "3", "1"}; !slices.Equal(texts, want) {
		t.Errorf("the third row reads %q, want %q", texts, want)
	}
	rule := diagram.Rect{Min: diagram.Pt(diagram.Gutter, 60), Max: diagram.Pt(diagram.Gutter+90, 61)}
	if !slices.ContainsFunc(shapes(c, diagram.Box), func(s diagram.Shape) bool { return s.Bounds == rule }) {
		t.Error("there is no rule above the third row")
	}
}

func TestBellAt(t *testing.T) {
	c := huntOnThree()
	for p, want := range map[diagram.Point]ringing.Bell{c.At(2, 2): 3, c.At(1, 1): 2, c.At(1, 0): 0, c.At(1, 4): 0, c.At(4, 1): 0, c.At(-1, 1): 0} {
		if got := c.BellAt(p); got != want {
			t.Errorf("BellAt(%v) = %d, want %d", p, got, want)
		}
	}
}

func TestTextNeverOutgrowsItsRoom(t *testing.T) {
	const title = "Église Saint-Étienne Delight Maximus"
	font := diagram.Font{Size: 15}
	for width := range 300 {
		lines := font.Wrap(title, float64(width), 2)
		if len(lines) > 2 || slices.ContainsFunc(lines, func(s string) bool { return font.Width(s) > float64(width) }) {
			t.Errorf("in %d pixels, wrapped to %q", width, lines)
		}
	}
	if got, want := font.Wrap(title, 150, 2), []string{"Église Saint-Étienne", "Delight Maximus"}; !slices.Equal(got, want) {
		t.Errorf("wrapped to %q, want %q", got, want)
	}
	if got := font.Elide(title, font.Width("Église …")+1); got != "Église…" {
		t.Errorf("elided to %q", got)
	}
}

func TestClipsNest(t *testing.T) {
	var p diagram.Picture
	square := func(at float64) diagram.Rect { return diagram.Around(diagram.Pt(at, at), 10, 10) }
	p.Clip(square(5), func() {
		p.Clip(square(10), func() { p.Fill(square(10), 0, diagram.RGB(0)) })
		p.Fill(square(50), 0, diagram.RGB(0))
	})
	if want := square(5).Intersect(square(10)); len(p.Shapes) != 1 || p.Shapes[0].Visible() != want {
		t.Errorf("drew %+v, want one shape seen in %v", p.Shapes, want)
	}
}
