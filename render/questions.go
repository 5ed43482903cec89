package render

import (
	"encoding"
	"fmt"
	"slices"
	"strings"

	"lookto/render/diagram"
	"lookto/render/widget"
)

// widestForm keeps labels near their controls in a wide window.
const widestForm = 720

// A choice is a value, and what the user knows it as.
type choice[T comparable] struct {
	label string
	value T
}

// choose asks for one of some choices. None is marked if now is not among them.
func choose[T comparable](ui *widget.UI, label string, now T, choices []choice[T], pick func(T)) widget.Question {
	return widget.Question{Label: label, Show: func(r diagram.Rect) {
		labels := make([]string, len(choices))
		for i, c := range choices {
			labels[i] = c.label
		}
		chosen := slices.IndexFunc(choices, func(c choice[T]) bool { return c.value == now })
		if i, ok := ui.Segments(widget.ID(label), r, labels, chosen); ok {
			pick(choices[i].value)
		}
	}}
}

// numbered returns some numbers as choices, with now among them whatever it is.
func numbered[N int | float64](format string, now N, usual ...N) (choices []choice[N]) {
	usual = append(usual, now)
	slices.Sort(usual)
	for _, n := range slices.Compact(usual) {
		choices = append(choices, choice[N]{fmt.Sprintf(format, n), n})
	}
	return choices
}

// together puts two questions on one line.
func together(label string, left, right widget.Question) widget.Question {
	return widget.Question{Label: label, Show: func(r diagram.Rect) {
		left.Show(r.Column(0, 2, 20))
		right.Show(r.Column(1, 2, 20))
	}}
}

// An entry is a field whose text counts once it is entered, or left.
type entry struct {
	field  widget.Field
	edited bool
}

// A textual is a pointer to a value that can be read from text.
type textual[T any] interface {
	*T
	encoding.TextUnmarshaler
}

// enter asks for a value in writing. No text at all is the zero value, which stands for the usual.
func enter[T comparable, P textual[T]](w *window, label, help string, e *entry, now T, use func(T)) widget.Question {
	return widget.Question{Label: label, Show: func(r diagram.Rect) {
		ui, id := &w.ui, widget.ID(label)
		var value T
		if !ui.Focused(id) && !e.edited {
			if e.field.SetText(""); now != value {
				e.field.SetText(fmt.Sprint(now))
			}
		}
		changed, entered := ui.Field(id, r.CutLeft(110), &e.field, "usual")
		ui.Label(r.Inset(12, 0), diagram.Left, help, ui.Theme.Small, ui.Theme.Quiet)
		if e.edited = e.edited || changed; !e.edited || ui.Focused(id) && !entered {
			return
		}
		e.edited = false
		var err error
		if text := strings.TrimSpace(e.field.Text()); text != "" {
			err = P(&value).UnmarshalText([]byte(text))
		}
		if w.notices.report(err); err == nil {
			use(value)
		}
	}}
}
