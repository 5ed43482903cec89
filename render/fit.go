package render

import (
	"slices"
	"strings"

	"lookto/render/diagram"
)

// showTitle writes a long title smaller, and then on two lines, before it cuts it short.
func (w *window) showTitle(r diagram.Rect, title string) { w.showTitleIn(r, title, w.ui.Theme.Title) }

func (w *window) showTitleIn(r diagram.Rect, title string, largest diagram.Font) {
	t := w.ui.Theme
	for font := largest; font.Size >= t.Strong.Size; font.Size-- {
		if font.Width(title) <= r.Dx() {
			w.ui.Label(r, diagram.Left, title, font, t.Ink)
			return
		}
	}
	w.ui.Lines(r, title, 2, diagram.Font{Size: t.Small.Size, Bold: true}, t.Ink)
}

// fitted joins as many parts as fit in width, in a smaller font if that is needed for the first.
func fitted(parts []string, font diagram.Font, width float64) (string, diagram.Font) {
	const smallest = 11
	parts = slices.DeleteFunc(parts, func(part string) bool { return part == "" })
	for len(parts) > 1 && font.Width(sentence(strings.Join(parts, " · "))) > width {
		parts = parts[:len(parts)-1]
	}
	if len(parts) == 0 {
		return "", font
	}
	text := sentence(strings.Join(parts, " · "))
	for font.Size > smallest && font.Width(text) > width {
		font.Size--
	}
	return text, font
}
