package shell

import (
	"slices"

	"lookto/render/diagram"
	"lookto/render/internal/keymap"
	"lookto/render/internal/nav"
	"lookto/render/widget"
)

// A screen is what one tab shows. It may also be any of the kinds below.
type screen interface {
	Show(*widget.UI, diagram.Rect)
}

type (
	// An enterer has something to do when the user comes to it.
	enterer interface{ Enter() }
	// A ticker has something to do in every tick, whether or not it is showing.
	ticker interface{ Tick() }
	// A shortcutter has keys that work on every screen.
	shortcutter interface{ Shortcuts() []keymap.Shortcut }
	// A ringer is where the user rings: while it shows, the ringer's keys work.
	ringer interface{ Obey(keymap.Binding) }
	// A playing screen may have sound of its own, which the transport then plays in place of the bells.
	playing interface {
		CanPlay() bool
		ShowTransport(ui *widget.UI, button, bar, caption diagram.Rect)
	}
)

type tab struct {
	name   nav.Name
	keys   []widget.Chord // that go to it, unless it has a shortcut of its own for that
	height float64        // with less room than this, it scrolls
	screen screen
}

// tabs are the screens, of which one is showing.
type tabs struct {
	all     []tab
	showing int
}

func (t *tabs) shown() tab { return t.all[t.showing] }

func (t *tabs) Showing() nav.Name { return t.shown().name }

func (t *tabs) Go(name nav.Name) {
	t.showing = slices.IndexFunc(t.all, func(t tab) bool { return t.name == name })
	if s, ok := t.shown().screen.(enterer); ok {
		s.Enter()
	}
}

// ringer returns the screen that is showing, if the user rings there.
func (t *tabs) ringer() ringer {
	s, _ := t.shown().screen.(ringer)
	return s
}

// player returns the screen that is showing, if it has something to play.
func (t *tabs) player() playing {
	if s, ok := t.shown().screen.(playing); ok && s.CanPlay() {
		return s
	}
	return nil
}

func (t *tabs) tick() {
	for _, tab := range t.all {
		if s, ok := tab.screen.(ticker); ok {
			s.Tick()
		}
	}
}

func (t *tabs) shortcuts() (all []keymap.Shortcut) {
	for _, tab := range t.all {
		if tab.keys != nil {
			all = append(all, keymap.Shortcut{Name: string(tab.name), Keys: tab.keys, Do: func() { t.Go(tab.name) }})
		}
		if s, ok := tab.screen.(shortcutter); ok {
			all = append(all, s.Shortcuts()...)
		}
	}
	return all
}

func (t *tabs) names() (names []nav.Name) {
	for _, tab := range t.all {
		names = append(names, tab.name)
	}
	return names
}

func (t *tabs) show(ui *widget.UI, r diagram.Rect) {
	names := make([]string, len(t.all))
	for i, tab := range t.all {
		names[i] = string(tab.name)
	}
	if i, ok := ui.Tabs("screens", r, names, t.showing); ok {
		t.Go(t.all[i].name)
	}
}
