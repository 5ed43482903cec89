package sidebar

import (
	"slices"

	"github.com/hajimehoshi/ebiten/v2"

	"lookto/internal/plaintext"
	"lookto/internal/what"
	"lookto/render/diagram"
	"lookto/render/widget"
)

// A list is some choices as lines, and what each line would open. The line that folds the orders opens nothing.
type list struct {
	items []widget.Item
	specs []what.Spec
}

func (l *list) add(item widget.Item, spec what.Spec) {
	l.items, l.specs = append(l.items, item), append(l.specs, spec)
}

func (s *Sidebar) listOf(choices []what.Choice, isOpen func(what.Choice) bool) (l list) {
	for i, c := range choices {
		foldable, first := c.Heading == what.OtherOrders, i == 0 || c.Heading != choices[i-1].Heading
		switch {
		case first && foldable && s.orders:
			l.add(widget.Item{Label: "▼ " + c.Heading}, what.Spec{})
		case first && foldable:
			l.add(widget.Item{Label: "► " + c.Heading}, what.Spec{})
		case first:
			l.add(widget.Item{Label: c.Heading, Heading: true}, what.Spec{})
		}
		if !foldable || s.orders {
			l.add(widget.Item{Label: plaintext.Printable(c.Label), Chosen: isOpen(c)}, c.Spec)
		}
	}
	return l
}

// showLists shows what the search has found, above the recent choices, and reports whether
// one was opened. If the search was entered, it rings the one that the cursor is on.
func (s *Sidebar) showLists(ui *widget.UI, r diagram.Rect, entered bool) (opened bool) {
	choices := s.catalogue.Choices()
	isOpen := func(c what.Choice) bool { return c.Is(s.player.View().Chosen) }
	if s.reveal && slices.ContainsFunc(choices, func(c what.Choice) bool { return c.Heading == what.OtherOrders && isOpen(c) }) {
		s.orders = true
	}
	found, recent := s.listOf(choices, isOpen), s.listOf(s.catalogue.Recent(), func(what.Choice) bool { return false })

	// Recent choices get what room is spare, but no less than a quarter if they need it.
	lines := int(r.Dy() / widget.ItemHeight)
	shown := min(len(found.items), lines-min(len(recent.items), lines/4))
	if shown > 0 && found.items[shown-1].Heading {
		shown-- // a heading with nothing under it would seem to head the recent choices
	}
	top := r.CutTop(float64(shown) * widget.ItemHeight)
	marked := slices.IndexFunc(found.items, func(i widget.Item) bool { return i.Chosen })
	if marked >= 0 && (s.reveal || s.recents != len(recent.items)) {
		s.choices.Move(marked-s.choices.Cursor, found.items, top)
	}
	s.reveal, s.recents = false, len(recent.items)
	searching := ui.Focused(SearchField)
	if searching {
		s.choices.Move(ui.Step(ebiten.KeyArrowUp, ebiten.KeyArrowDown), found.items, top)
	}

	_, picked := ui.List("choices", top, &s.choices, found.items, searching)
	switch spec := found.specs[s.choices.Cursor]; {
	case !picked && !entered:
	case spec.What == "":
		s.orders = !s.orders
	case picked:
		s.player.Open(spec)
		opened = true
	default:
		s.player.OpenThen(spec, s.commands.LookTo)
		ui.Focus("")
		opened = true
	}
	if r.Dy() < 2*widget.ItemHeight {
		return opened
	}
	i, picked := ui.List("recent", r, &s.recent, recent.items, false)
	if picked {
		s.player.Open(recent.specs[i])
	}
	return opened || picked
}
