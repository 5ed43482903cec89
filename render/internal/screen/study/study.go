// Package study is the screen for learning a method before ringing it.
package study

import (
	"lookto/internal/session/desk"
	"lookto/internal/session/learner"
	"lookto/internal/words"
	"lookto/render/diagram"
	"lookto/render/internal/nav"
	"lookto/render/internal/pane"
	"lookto/render/internal/pane/dialogue"
	"lookto/render/internal/wording"
	"lookto/render/widget"
)

// A view is one way of looking at the subject.
type view int

const (
	lineView view = iota
	numbersView
	gridView
	workView
	callsView
	quizView
)

var viewNames = []string{"Line", "Numbers", "Grid", "Work", "Calls", "Quiz"}

// Screen shows what is on the desk.
type Screen struct {
	desk      *desk.Desk
	learner   *learner.Learner
	dialogues *dialogue.Stack
	nav       nav.Navigator

	view   view
	zoom   int // an index of zooms
	scroll scroller
	shown  position // as it last was, so that the line scrolls only when the user moves
}

// New returns the screen, on the line.
func New(d *desk.Desk, l *learner.Learner, dialogues *dialogue.Stack, n nav.Navigator) *Screen {
	return &Screen{desk: d, learner: l, dialogues: dialogues, nav: n}
}

// Show draws the screen in r.
func (s *Screen) Show(ui *widget.UI, r diagram.Rect) {
	s.desk.Update()
	if s.desk.Subject == nil {
		s.showWhyNot(ui, r)
		return
	}
	s.showHead(ui, &r)
	switch s.view {
	case workView:
		s.showWork(ui, r)
	case callsView:
		s.showCalls(ui, r)
	case quizView:
		s.showQuiz(ui, r)
	default:
		s.showLine(ui, r)
	}
}

func (s *Screen) showWhyNot(ui *widget.UI, r diagram.Rect) {
	if s.desk.Why == nil {
		return
	}
	pane.Title(ui, r.CutTop(40), "Nothing to study")
	ui.Paragraph(&r, words.Capital(wording.Of(s.desk.Why))+". Choose a method, or plain changes, from the list.", ui.Theme.Body, ui.Theme.Quiet)
	if len(s.desk.Methods) < 2 {
		return
	}
	row := r.CutTop(44).Inset(0, 6)
	if ui.Button("study method", row.CutLeft(160), "Another method", widget.Plain) {
		s.pick("Which method?", s.desk.Methods, s.desk.Method, s.desk.ChooseMethod)
	}
}

// showHead cuts the title and the controls from the top of r.
func (s *Screen) showHead(ui *widget.UI, r *diagram.Rect) {
	subject, low := s.desk.Subject, r.Dy() < 420
	top := r.CutTop(32)
	if ui.Button("study crib", top.CutRight(96), "Crib sheet", widget.Plain) {
		s.dialogues.ChoosePath("Save a crib sheet: .pdf, .svg or .png", widget.SaveFile, s.desk.CribName(), s.desk.WriteCrib)
	}
	top.CutRight(8)
	if len(s.desk.Methods) > 1 {
		if ui.Button("study method", top.CutRight(80), "Method", widget.Plain) {
			s.pick("Which method?", s.desk.Methods, s.desk.Method, s.desk.ChooseMethod)
		}
		top.CutRight(8)
	}
	if len(subject.Lines) > 1 {
		if ui.Button("study bell", top.CutRight(104), "Other lines", widget.Plain) {
			var names []string
			for _, line := range subject.Lines {
				names = append(names, line.Name)
			}
			s.pick("Whose line?", names, s.desk.Chosen, s.desk.ChooseLine)
		}
		top.CutRight(8)
	}
	pane.Shrunk(ui, top, subject.Title, ui.Theme.Title)

	r.CutTop(6)
	facts := subject.About(s.desk.Line())
	const viewsWidth = 470
	views := r.CutTop(32)
	if views.Dx() > 2*viewsWidth-60 {
		showFacts(ui, views.CutLeft(views.Dx()-viewsWidth), facts)
	} else if !low {
		showFacts(ui, views, facts)
		views = r.CutTop(32)
	}
	if i, ok := ui.Segments("study view", views, viewNames, int(s.view)); ok {
		s.view, s.scroll, s.shown = view(i), scroller{}, position{}
		if s.view == quizView {
			ui.Focus("") // the arrows now trace the line
		}
	}
	r.CutTop(8)
}

// showFacts writes as many as fit whole.
func showFacts(ui *widget.UI, r diagram.Rect, facts []string) {
	text := ""
	for _, fact := range facts {
		if text != "" {
			fact = text + " · " + fact
		}
		if ui.Theme.Small.Width(fact) < r.Dx()-8 {
			text = fact
		}
	}
	ui.Label(r, diagram.Left, text, ui.Theme.Small, ui.Theme.Quiet)
}

// pick opens a list to choose from.
func (s *Screen) pick(title string, names []string, chosen int, choose func(int)) {
	subject := s.desk.Subject
	list, items := widget.List{Cursor: chosen}, make([]widget.Item, len(names))
	for i, name := range names {
		items[i] = widget.Item{Label: name, Chosen: i == chosen}
	}
	s.dialogues.Open(func(ui *widget.UI) bool {
		if s.desk.Subject != subject { // a key has opened something else
			return true
		}
		inside, dismissed := ui.Dialogue(title, 440, min(float64(len(items))*widget.ItemHeight+110, 440))
		ui.Focus("study list")
		i, picked := ui.List("study list", inside, &list, items, false)
		if picked {
			choose(i)
		}
		return picked || dismissed
	})
}
