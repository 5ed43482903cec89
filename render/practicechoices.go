package render

import (
	"slices"

	"lookto/internal/store"
	"lookto/render/diagram"
	"lookto/render/widget"
	"lookto/ringing/band"
)

var (
	manners = []choice[band.Manner]{{"Steady", band.Steady}, {"Waits", band.Waits}, {"Follows", band.Follows}}
	aheads  = []choice[store.Ahead]{{"All", store.AllAhead}, {"A few rows", store.FewAhead}, {"None", store.NoneAhead}}
	helps   = []choice[store.Help]{
		{"Next work", store.WorkHelp}, {"The treble", store.TrebleHelp}, {"Bell to follow", store.FollowHelp}, {"Place bell", store.PlaceBellHelp},
	}
)

func (w *window) offerChoices() {
	w.dialogue, w.practice.form = (*window).showPracticeChoices, widget.Form{}
}

func (w *window) showPracticeChoices() {
	ui, t := &w.ui, w.ui.Theme
	r := w.showDialogue("Choices", 840, 600)
	about := mannerInWords[w.settings.Practice.Band] + " " + conductors[w.conductor()].about
	if w.arranged.refusal != nil {
		about = sentence(w.arranged.refusal.Error()) + "."
	}
	note := r.CutBottom(2 * widget.Leading(t.Small))
	ui.Paragraph(&note, about, t.Small, t.Quiet)
	r.CutBottom(8)
	ui.Form("choices", r, &w.practice.form, slices.Concat(w.bellQuestions(), w.conductorQuestions(), w.helpQuestions()))
}

var mannerInWords = map[band.Manner]string{
	band.Steady:  "The band keeps time, whatever you do.",
	band.Waits:   "The band waits for you.",
	band.Follows: "The band bends to your pace.",
}

// prefer returns a function that alters one of the choices.
func prefer[T comparable](w *window, name string, field func(*store.Practice) *T) func(T) {
	return func(value T) { w.set("practice "+name, func(s *store.Settings) { *field(&s.Practice) = value }) }
}

func (w *window) conductorQuestions() []widget.Question {
	ui, p := &w.ui, w.settings.Practice
	questions := []widget.Question{
		choose(ui, "Band", p.Band, manners, prefer(w, "band", func(p *store.Practice) *band.Manner { return &p.Band })),
	}
	if w.practice.drill != nil {
		return questions
	}
	var offered []choice[store.Conductor]
	for _, c := range conductors {
		offered = append(offered, c.choice)
	}
	questions = append(questions, choose(ui, "Conductor", p.Conductor, offered, func(c store.Conductor) {
		w.practice.stretch = stretch{}
		prefer(w, "conductor", func(p *store.Practice) *store.Conductor { return &p.Conductor })(c)
	}))
	if p.Conductor == store.ForWork {
		questions = append(questions, choose(ui, "Your work", p.Work,
			[]choice[store.Work]{{"Run in", store.RunIn}, {"Run out", store.RunOut}, {"Make the bob", store.MakeTheBob}, {"Unaffected", store.Unaffected}},
			prefer(w, "work", func(p *store.Practice) *store.Work { return &p.Work })))
	}
	early, loop := numbered("%d rows early", p.Early, 0, 2, 4), numbered("%d leads", w.practice.stretch.loop, 0, 1, 2, 3, 4, 6)
	early[0].label, loop[0].label, loop[1].label = "On time", "No", "1 lead"
	return append(questions,
		choose(ui, "Calls come", p.Early, early, prefer(w, "early", func(p *store.Practice) *int { return &p.Early })),
		choose(ui, "Loop", w.practice.stretch.loop, loop, w.setLoop))
}

func (w *window) helpQuestions() []widget.Question {
	return []widget.Question{w.aheadQuestion(), {Label: "Tell me", Show: func(r diagram.Rect) {
		for i, help := range helps {
			if w.ui.Check(widget.ID(help.label), r.Column(i, len(helps), 4), help.label, w.helped(help.value)) {
				w.switchHelp(help.value)
			}
		}
	}}}
}

func (w *window) aheadQuestion() widget.Question {
	return choose(&w.ui, "Line ahead", w.settings.Practice.Ahead, aheads, w.setAhead)
}

func (w *window) helped(help store.Help) bool {
	return !slices.Contains(w.settings.Practice.Without, help)
}

func (w *window) switchHelp(switched store.Help) {
	w.setHelps(func(help store.Help) bool { return w.helped(help) != (help == switched) })
}

func (w *window) setHelps(on func(store.Help) bool) {
	var without []store.Help
	for _, help := range helps {
		if !on(help.value) {
			without = append(without, help.value)
		}
	}
	w.set("practice helps", func(s *store.Settings) { s.Practice.Without = without })
}

// setAhead takes the helps away with the last of the line, since they would give
// it away, and brings them back with it.
func (w *window) setAhead(ahead store.Ahead) {
	if none := ahead == store.NoneAhead; none != (w.settings.Practice.Ahead == store.NoneAhead) {
		w.setHelps(func(store.Help) bool { return !none })
	}
	prefer(w, "ahead", func(p *store.Practice) *store.Ahead { return &p.Ahead })(ahead)
}

// shortenLine shows less of the line ahead, or after none, all of it.
func (w *window) shortenLine() {
	i := slices.IndexFunc(aheads, func(c choice[store.Ahead]) bool { return c.value == w.settings.Practice.Ahead })
	w.setAhead(aheads[(i+1)%len(aheads)].value)
}
