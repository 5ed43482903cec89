package render

import (
	"fmt"
	"maps"
	"slices"

	"github.com/hajimehoshi/ebiten/v2"

	"lookto/internal/store"
	"lookto/render/widget"
)

// A binding is something that the user can choose the key for.
type binding struct {
	id    string // as the settings know it
	name  string
	usual ebiten.Key
	do    func(*window) // nil for a bell, which is struck before anything else is done
}

const (
	bellKey, spareBellKey, lowerBellKey = "bell", "bell-too", "lower-bell"
	lookToKey, standKey                 = "look-to", "stand"
	goKey, bobKey, singleKey            = "go", "bob", "single"
	thatsAllKey, roundsKey              = "thats-all", "rounds"
)

func bindings() []binding {
	return []binding{
		{bellKey, "Your bell, or the higher", ebiten.KeyJ, nil},
		{spareBellKey, "The same bell", ebiten.KeySpace, nil},
		{lowerBellKey, "The lower of a pair", ebiten.KeyF, nil},
		{lookToKey, "Look to", ebiten.KeyL, (*window).lookTo},
		{standKey, "Stand", ebiten.KeyT, (*window).stand},
		{goKey, "Go", ebiten.KeyG, (*window).callGo},
		{bobKey, "Bob", ebiten.KeyB, (*window).callBob},
		{singleKey, "Single", ebiten.KeyN, (*window).callSingle},
		{thatsAllKey, "That's all", ebiten.KeyH, (*window).callThatsAll},
		{roundsKey, "Rounds", ebiten.KeyO, (*window).callRounds},
		{"this-lead", "This lead again", ebiten.KeyR, func(w *window) { w.restart(0) }},
		{"previous-lead", "The lead before", ebiten.KeyComma, func(w *window) { w.restart(-1) }},
		{"next-lead", "The lead after", ebiten.KeyPeriod, func(w *window) { w.restart(1) }},
		{"loop", "Loop, or ring on", ebiten.KeyE, (*window).switchLoop},
		{"line-ahead", "Less line ahead", ebiten.KeyV, (*window).shortenLine},
		{"choices", "Choices", ebiten.KeyC, (*window).offerChoices},
	}
}

// abelsKeys are those that differ in Abel.
var abelsKeys = map[string]string{bobKey: "A", singleKey: "Semicolon", lookToKey: "F9", standKey: "F9"}

// everywhere reports whether b works on every screen, and not only on Practise.
func (b binding) everywhere() bool { return b.id == lookToKey || b.id == standKey }

func bindingOf(id string) (binding, bool) {
	all := bindings()
	if i := slices.IndexFunc(all, func(b binding) bool { return b.id == id }); i >= 0 {
		return all[i], true
	}
	return binding{}, false
}

// keyOf returns the key that a binding has at present.
func (w *window) keyOf(id string) widget.Chord {
	var key ebiten.Key
	if key.UnmarshalText([]byte(w.settings.Practice.Keys[id])) != nil {
		b, _ := bindingOf(id)
		key = b.usual
	}
	return widget.Chord{Key: key}
}

// checkKeys tells the user of any key in their settings that is being done without.
func (w *window) checkKeys() {
	chosen := w.settings.Practice.Keys
	for _, id := range slices.Sorted(maps.Keys(chosen)) {
		if _, known := bindingOf(id); !known || new(ebiten.Key).UnmarshalText([]byte(chosen[id])) != nil {
			w.notices.add(lasting, fmt.Sprintf("%s = %q in your settings is not a key that can be chosen: choose again under Settings, Keys.", id, chosen[id]))
		}
	}
}

// actionsHere returns what the keys do on the present screen, the ringer's first.
func (w *window) actionsHere() (here []action) {
	practising := w.screen == practiseScreen
	for _, b := range bindings() {
		if practising || b.everywhere() {
			here = append(here, action{name: b.name, keys: []widget.Chord{w.keyOf(b.id)}, do: b.do})
		}
	}
	for _, a := range actions() {
		if !practising {
			a.keys = append(a.listening, a.keys...)
		}
		if len(a.keys) > 0 {
			here = append(here, a)
		}
	}
	return here
}

// rebind gives b a key. Whatever had that key gets b's old one, but for look to
// and stand, which may share.
func (w *window) rebind(b binding, key widget.Chord) error {
	chosen, old := map[string]string{}, w.keyOf(b.id)
	var swapped []binding
	if err := b.mayHave(key); err != nil {
		return err
	}
	for _, other := range bindings() {
		has := w.keyOf(other.id)
		switch {
		case other.id == b.id:
			has = key
		case has != key || other.everywhere() && b.everywhere():
		case other.mayHave(old) != nil || b.everywhere() && w.keyOf(lookToKey) == w.keyOf(standKey):
			return fmt.Errorf("%v is the key for %q: give that another first", key, other.name)
		default:
			has, swapped = old, append(swapped, other)
		}
		if has.Key != other.usual {
			chosen[other.id] = has.Key.String()
		}
	}
	w.setKeys(chosen)
	for _, other := range swapped {
		w.notices.add(passing, fmt.Sprintf("%q had %v, and now has %v.", other.name, key, old))
	}
	return nil
}

// mayHave refuses a key that the window needs for something else.
func (b binding) mayHave(key widget.Chord) error {
	if slices.Contains(keys(ebiten.KeyTab, ebiten.KeyEnter, ebiten.KeyEscape), key) {
		return fmt.Errorf("%v works the controls: choose another key", key)
	}
	for _, a := range actions() {
		if slices.Contains(a.keys, key) || b.everywhere() && slices.Contains(a.listening, key) {
			return fmt.Errorf("%v is the key for %q: choose another", key, a.name)
		}
	}
	return nil
}

func (w *window) setKeys(chosen map[string]string) {
	w.notices.report(nil)
	w.set("keys", func(s *store.Settings) { s.Practice.Keys = chosen })
}
