package render

import (
	"maps"
	"slices"

	"github.com/hajimehoshi/ebiten/v2"

	"lookto/render/diagram"
	"lookto/render/widget"
)

// modifiers are only ever held with another key.
var modifiers = []ebiten.Key{
	ebiten.KeyShift, ebiten.KeyShiftLeft, ebiten.KeyShiftRight, ebiten.KeyControl, ebiten.KeyControlLeft, ebiten.KeyControlRight,
	ebiten.KeyAlt, ebiten.KeyAltLeft, ebiten.KeyAltRight, ebiten.KeyMeta, ebiten.KeyMetaLeft, ebiten.KeyMetaRight,
}

func (w *window) keyQuestions() []widget.Question {
	const usual, abels, own = 0, 1, 2
	presets, now := [...]map[string]string{usual: nil, abels: abelsKeys}, own
	for i, preset := range presets {
		if maps.Equal(preset, w.settings.Practice.Keys) {
			now = i
		}
	}
	questions := []widget.Question{
		choose(&w.ui, "Preset", now, []choice[int]{{"Usual", usual}, {"Abel's", abels}}, func(i int) { w.setKeys(presets[i]) }),
	}
	for _, b := range bindings() {
		questions = append(questions, widget.Question{Label: b.name, Show: func(r diagram.Rect) { w.showBinding(r, b) }})
	}
	return questions
}

func (w *window) showBinding(r diagram.Rect, b binding) {
	label, look := w.keyOf(b.id).String(), widget.Plain
	if w.practice.rebinding == b.id {
		label, look = "Press a key, or Esc", widget.Primary
	}
	if w.ui.Button(widget.ID("key "+b.id), r.CutLeft(190), label, look) {
		w.practice.rebinding = b.id
	}
}

// catchKey takes the keys of a tick while one is being chosen. A click gives up, as Esc does.
func (w *window) catchKey(in *widget.Input) {
	b, ok := bindingOf(w.practice.rebinding)
	if !ok {
		return
	}
	i := slices.IndexFunc(in.Keys, func(k widget.Keystroke) bool { return !k.Repeat && !slices.Contains(modifiers, k.Key) })
	if i >= 0 && in.Keys[i].Key != ebiten.KeyEscape {
		if err := w.rebind(b, widget.Chord{Key: in.Keys[i].Key}); err != nil {
			w.notices.report(err)
		}
	}
	if i >= 0 || in.Pressed {
		w.practice.rebinding = ""
	}
	in.Keys, in.Typed = nil, nil
}
