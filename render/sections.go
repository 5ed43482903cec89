package render

import (
	"lookto/internal/store"
	"lookto/render/diagram"
	"lookto/render/widget"
)

// A section is one page of the Settings screen.
type section struct {
	name, about string
	questions   func(*window) []widget.Question
}

// sections are the pages, from left to right.
var sections = []section{
	{"Sound", "A folder of your tower's own bells has a WAV file of each.", (*window).soundQuestions},
	{"Band", "The gap is in blows, and 0 is cartwheeling. Rounds are in whole pulls, before the changes and after. " +
		"Unevenness is each blow's typical error.", (*window).bandQuestions},
	{"Equipment", "Take a bell on Practise, then come back here to hear it as you set it up.", (*window).equipmentQuestions},
	{"Latency", "Sound can be slow to reach you, above all by Bluetooth. " +
		"The tap test measures how slow, so that your score and the picture allow for it.", (*window).latencyQuestions},
	{"Keys", "Click a key to choose another. Look to and stand may share one.", (*window).keyQuestions},
	{"Window", "Ringing chambers are often dim.", (*window).windowQuestions},
}

// A settingsDesk is the state of the Settings screen.
type settingsDesk struct {
	section int // its index in sections
	form    widget.Form
	tenor   entry
}

func (w *window) showSettings(r diagram.Rect) {
	ui, desk := &w.ui, &w.settingsDesk
	r = r.CutLeft(widestForm)
	names := make([]string, len(sections))
	for i, s := range sections {
		names[i] = s.name
	}
	if i, ok := ui.Segments("sections", r.CutTop(34).Inset(0, 1), names, desk.section); ok {
		desk.section, desk.form = i, widget.Form{}
	}
	r.CutTop(12)
	s := sections[desk.section]
	r = ui.Card(r, s.name)
	ui.Paragraph(&r, s.about, ui.Theme.Small, ui.Theme.Quiet)
	r.CutTop(8)
	ui.Form("settings", r, &desk.form, s.questions(w))
}

func (w *window) liveForm() soundForm {
	_, options := w.tower.Piece()
	return soundForm{w, options, w.retune}
}

func (w *window) soundQuestions() []widget.Question {
	f := w.liveForm()
	return []widget.Question{f.bells(), f.tenor(&w.settingsDesk.tenor), f.muffle(), f.voice()}
}

func (w *window) bandQuestions() []widget.Question {
	f := w.liveForm()
	return []widget.Question{f.gap(), f.rounds(), f.cover(), f.unevenness()}
}

func (w *window) windowQuestions() []widget.Question {
	return []widget.Question{choose(&w.ui, "Colours", w.settings.Theme, []choice[store.Theme]{{"Light", store.Light}, {"Dark", store.Dark}}, w.setTheme)}
}
