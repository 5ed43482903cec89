package render

import (
	"slices"

	"github.com/hajimehoshi/ebiten/v2"

	"lookto/render/widget"
)

// An action is something that a key does, wherever the focus is.
type action struct {
	name      string // as the key help shows it
	keys      []widget.Chord
	listening []widget.Chord // more keys, which the Practise screen leaves free for the ringer
	repeats   bool           // holding the key does it again and again
	do        func(*window)
}

// actions returns the keys that cannot be altered, in the order of the key help.
// They must keep clear of the bindings.
func actions() []action {
	return []action{
		{name: "Pause, or go on", keys: keys(ebiten.KeyP), listening: keys(ebiten.KeySpace), do: func(w *window) { w.tower.Pause() }},
		{name: "Back a row", keys: keys(ebiten.KeyArrowLeft), repeats: true, do: func(w *window) { w.skip(-1) }},
		{name: "On a row", keys: keys(ebiten.KeyArrowRight), repeats: true, do: func(w *window) { w.skip(1) }},
		{name: "Back to the start", keys: keys(ebiten.KeyHome), do: (*window).backToStart},
		{name: "Slower", keys: keys(ebiten.KeyBracketLeft), repeats: true, do: func(w *window) { w.lengthenPeal(1) }},
		{name: "Faster", keys: keys(ebiten.KeyBracketRight), repeats: true, do: func(w *window) { w.lengthenPeal(-1) }},
		{name: "Quieter", keys: keys(ebiten.KeyArrowDown), repeats: true, do: func(w *window) { w.setVolume(w.settings.Volume - volumeStep) }},
		{name: "Louder", keys: keys(ebiten.KeyArrowUp), repeats: true, do: func(w *window) { w.setVolume(w.settings.Volume + volumeStep) }},
		{name: "Search", keys: append(keys(ebiten.KeySlash), ctrl(ebiten.KeyF)...), do: func(w *window) { w.ui.Focus(searchField) }},
		{name: "Open a file", keys: ctrl(ebiten.KeyO), do: (*window).openFile},
		{name: "More methods", keys: keys(ebiten.KeyM), do: (*window).offerMoreMethods},
		{name: "Listen", keys: ctrl(ebiten.KeyL), do: func(w *window) { w.screen = listenScreen }},
		{name: "Learn", keys: ctrl(ebiten.KeyN), do: func(w *window) { w.screen = learnScreen }},
		{name: "Review", keys: keys(ebiten.KeyS), do: (*window).openReview},
		{name: "Practise", keys: ctrl(ebiten.KeyP), do: func(w *window) { w.screen = practiseScreen }},
		{name: "Write a touch", keys: ctrl(ebiten.KeyT), do: (*window).writeTouch},
		{name: "Export", keys: ctrl(ebiten.KeyE), do: func(w *window) { w.screen = exportScreen }},
		{name: "Settings", keys: ctrl(ebiten.KeyComma), do: func(w *window) { w.screen = settingsScreen }},
		{name: "One bell fewer", keys: keys(ebiten.KeyMinus), do: func(w *window) { w.chooseBells(int(w.sidebar.stage) - 1) }},
		{name: "One bell more", keys: keys(ebiten.KeyEqual), do: func(w *window) { w.chooseBells(int(w.sidebar.stage) + 1) }},
		{name: "Follow the bell before", listening: keys(ebiten.KeyComma), do: func(w *window) { w.followNext(-1) }},
		{name: "Follow the bell after", listening: keys(ebiten.KeyPeriod), do: func(w *window) { w.followNext(1) }},
		{name: "All lines, or one", listening: keys(ebiten.KeyA), do: func(w *window) { w.allLines = !w.allLines }},
		{name: "Treble or tenor hunts", listening: keys(ebiten.KeyU), do: (*window).switchHunt},
		{name: "Dark or light", keys: keys(ebiten.KeyD), do: (*window).switchTheme},
		{name: "Dismiss a notice", keys: keys(ebiten.KeyX), do: (*window).dismissNotice},
		{name: "These keys", keys: []widget.Chord{{Key: ebiten.KeySlash, Shift: true}, {Key: ebiten.KeyF1}}, do: (*window).toggleKeyHelp},
		{name: "Quit", keys: ctrl(ebiten.KeyQ), do: func(w *window) { w.closing = true }},
	}
}

func keys(plain ...ebiten.Key) (chords []widget.Chord) {
	for _, key := range plain {
		chords = append(chords, widget.Chord{Key: key})
	}
	return chords
}

func ctrl(key ebiten.Key) []widget.Chord { return []widget.Chord{{Key: key, Ctrl: true}} }

// actOnKeys gives the actions whatever keys the panes have not taken.
func (w *window) actOnKeys() {
	pressed := w.ui.Input.Keys
	if slices.Contains(w.ui.Input.Typed, '?') { // wherever this keyboard keeps it
		pressed = []widget.Keystroke{{Chord: widget.Chord{Key: ebiten.KeySlash, Shift: true}}}
	}
	for _, key := range pressed {
		for _, a := range w.actionsHere() {
			if a.do != nil && slices.Contains(a.keys, key.Chord) && (a.repeats || !key.Repeat) {
				a.do(w)
			}
		}
	}
}
