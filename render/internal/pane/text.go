// Package pane, and those beneath it, draw what several screens show.
package pane

import (
	"slices"
	"strings"

	"lookto/internal/plaintext"
	"lookto/render/diagram"
	"lookto/render/internal/wording"
	"lookto/render/widget"
)

// Title writes a screen's title, as [Shrunk] does.
func Title(ui *widget.UI, r diagram.Rect, title string) { Shrunk(ui, r, title, ui.Theme.Title) }

// Shrunk writes long text smaller, and then on two lines, before it cuts it short.
func Shrunk(ui *widget.UI, r diagram.Rect, text string, largest diagram.Font) {
	t := ui.Theme
	text = plaintext.Printable(text)
	for font := largest; font.Size >= t.Strong.Size; font.Size-- {
		if font.Width(text) <= r.Dx() {
			ui.Label(r, diagram.Left, text, font, t.Ink)
			return
		}
	}
	ui.Lines(r, text, 2, diagram.Font{Size: t.Small.Size, Bold: true}, t.Ink)
}

// Fitted joins as many parts as fit in width, in a smaller font if that is needed for the first.
func Fitted(parts []string, font diagram.Font, width float64) (string, diagram.Font) {
	const smallest = 11
	joined := func() string { return wording.Sentence(strings.Join(parts, " · ")) }
	parts = slices.DeleteFunc(slices.Clone(parts), func(part string) bool { return part == "" })
	for len(parts) > 1 && font.Width(joined()) > width {
		parts = parts[:len(parts)-1]
	}
	text := joined()
	for font.Size > smallest && font.Width(text) > width {
		font.Size--
	}
	return text, font
}

// Gap is the room between two cards.
const Gap = 16

// CardWithControls is a card with room for controls beside its heading.
func CardWithControls(ui *widget.UI, r diagram.Rect, heading string) (inside, controls diagram.Rect) {
	inside = ui.Card(r, heading)
	controls = diagram.Rect{Min: diagram.Pt(inside.Min.X, r.Min.Y+10), Max: diagram.Pt(inside.Max.X, r.Min.Y+40)}
	inside.CutTop(6)
	return inside, controls
}

// TextHeight returns the room that a paragraph takes, if it may have at most so many lines.
func TextHeight(text string, font diagram.Font, width float64, mostLines int) float64 {
	return float64(len(font.Wrap(text, width, mostLines))) * widget.Leading(font)
}
