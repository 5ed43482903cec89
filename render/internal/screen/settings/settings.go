// Package settings is the screen of choices that last from one run to the next.
package settings

import (
	"maps"

	"lookto/internal/session/equipment"
	"lookto/internal/session/notice"
	"lookto/internal/session/player"
	"lookto/internal/session/prefs"
	"lookto/internal/store"
	"lookto/render/diagram"
	"lookto/render/internal/keymap"
	"lookto/render/internal/pane/dialogue"
	"lookto/render/internal/pane/form"
	"lookto/render/widget"
)

// A page is one section of the settings.
type page struct {
	name, about string
	questions   func(*widget.UI) []widget.Question
}

// A Screen is a row of pages, and the form of one.
type Screen struct {
	pages []page
	shown int
	form  widget.Form
}

// New returns the screen.
func New(settings *prefs.Prefs, p *player.Player, e *equipment.Equipment, notices *notice.Board, keys *keymap.Map, dialogues *dialogue.Stack) *Screen {
	sound := &soundPages{player: p, dialogues: dialogues, tenor: form.Entry{Notices: notices}}
	latency := &latencyPage{equipment: e, dialogues: dialogues, typed: form.Entry{Notices: notices}}
	return &Screen{pages: []page{
		{"Sound", "To make a model of your tower's bells, open a recording in Review. A folder has a WAV file of each.", sound.bells},
		{"Band", "The gap is in blows, and 0 is cartwheeling. Rounds are in whole pulls, before the changes and after. " +
			"Unevenness is each blow's typical error.", sound.band},
		{"Equipment", "Take a bell on Practise, then come back here to hear it as you set it up.", newEquipmentPage(e).questions},
		{"Latency", "Sound can be slow to reach you, above all by Bluetooth. " +
			"The tap test measures how slow, so that your score and the picture allow for it.", latency.questions},
		{"Keys", "Click a key to choose another. Look to and stand may share one.", keysPage{keys}.questions},
		{"Window", "Ringing chambers are often dim.", windowPage{settings}.questions},
	}}
}

// Show draws the screen.
func (s *Screen) Show(ui *widget.UI, r diagram.Rect) {
	r = r.CutLeft(form.Widest)
	names := make([]string, len(s.pages))
	for i, p := range s.pages {
		names[i] = p.name
	}
	if i, ok := ui.Segments("sections", r.CutTop(34).Inset(0, 1), names, s.shown); ok {
		s.shown, s.form = i, widget.Form{}
	}
	r.CutTop(12)
	p := s.pages[s.shown]
	r = ui.Card(r, p.name)
	ui.Paragraph(&r, p.about, ui.Theme.Small, ui.Theme.Quiet)
	r.CutTop(8)
	ui.Form("settings", r, &s.form, p.questions(ui))
}

type soundPages struct {
	player    *player.Player
	dialogues *dialogue.Stack
	tenor     form.Entry
}

func (p *soundPages) form(ui *widget.UI) form.Sound {
	return form.Sound{UI: ui, Dialogues: p.dialogues, Now: p.player.Options(), Alter: p.player.Retune}
}

func (p *soundPages) bells(ui *widget.UI) []widget.Question {
	f := p.form(ui)
	return []widget.Question{f.Bells(), f.OwnBells(), f.Tenor(&p.tenor), f.Muffle(), f.Voice()}
}

func (p *soundPages) band(ui *widget.UI) []widget.Question {
	f := p.form(ui)
	return []widget.Question{f.Gap(), f.Rounds(), f.Cover(), f.Unevenness()}
}

type windowPage struct{ prefs *prefs.Prefs }

func (p windowPage) questions(ui *widget.UI) []widget.Question {
	return []widget.Question{form.Choose(ui, "Colours", p.prefs.Get().Theme, form.Either("Light", store.Light).Or("Dark", store.Dark), p.prefs.SetTheme)}
}

type keysPage struct{ keys *keymap.Map }

func (p keysPage) questions(ui *widget.UI) []widget.Question {
	const usual, abels, own = 0, 1, 2
	presets, now := [...]keymap.Preset{usual: nil, abels: keymap.Abel}, own
	for i, preset := range presets {
		if maps.Equal(preset, p.keys.Preset()) {
			now = i
		}
	}
	questions := []widget.Question{
		form.Choose(ui, "Preset", now, form.Either("Usual", usual).Or("Abel's", abels), func(i int) { p.keys.SetPreset(presets[i]) }),
	}
	for _, b := range keymap.Bindings() {
		questions = append(questions, widget.Question{Label: b.Label(), Show: func(r diagram.Rect) { p.showBinding(ui, r, b) }})
	}
	return questions
}

func (p keysPage) showBinding(ui *widget.UI, r diagram.Rect, b keymap.Binding) {
	label, look := p.keys.Key(b).String(), widget.Plain
	if p.keys.Choosing == b {
		label, look = "Press a key, or Esc", widget.Primary
	}
	if ui.Button(widget.ID("key "+b), r.CutLeft(190), label, look) {
		p.keys.Choosing = b
	}
}
