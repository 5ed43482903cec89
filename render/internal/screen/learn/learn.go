// Package learn is the screen that leads a newcomer along the path of lessons.
package learn

import (
	"fmt"
	"slices"

	"github.com/hajimehoshi/ebiten/v2"

	"lookto/internal/lesson"
	"lookto/internal/session/learner"
	"lookto/internal/session/logbook"
	"lookto/internal/session/trainer"
	"lookto/render/diagram"
	"lookto/render/internal/nav"
	"lookto/render/internal/pane"
	"lookto/render/widget"
)

// A Screen is the next thing to do, the list of lessons, and one of them explained.
type Screen struct {
	learner *learner.Learner
	logbook *logbook.Logbook
	trainer *trainer.Trainer
	nav     nav.Navigator

	ticks lesson.Ticks // as last shown
	shown int
	list  widget.List
	page  widget.Page
}

// New returns the screen.
func New(l *learner.Learner, book *logbook.Logbook, ear *trainer.Trainer, n nav.Navigator) *Screen {
	return &Screen{learner: l, logbook: book, trainer: ear, nav: n}
}

// Show draws the screen. It turns to a lesson whenever that has gained a tick, or has become the next.
func (s *Screen) Show(ui *widget.UI, r diagram.Rect) {
	const widest = 1040
	earlier := s.ticks
	s.ticks = s.logbook.Ticks()
	moved := !slices.Equal(earlier, s.ticks)
	if moved {
		s.turnFrom(earlier)
	}
	r.CutTop(4)
	r = r.CutLeft(widest)
	s.showNext(ui, r.CutTop(48))
	r.CutTop(8)
	s.showPath(ui, r.CutLeft(ui.Snap(max(r.Dx()*0.27, 168))), moved)
	r.CutLeft(pane.Gap)
	s.showLesson(ui, r)
}

// turnFrom turns to the next lesson, unless the user has only been listening to the one shown.
func (s *Screen) turnFrom(earlier lesson.Ticks) {
	next, ok := s.ticks.Next()
	midway := earlier != nil && earlier[s.shown] != s.ticks[s.shown] && !s.ticks.Complete(s.shown)
	if ok && !midway {
		s.turnTo(next.Lesson)
	}
}

func (s *Screen) turnTo(i int) { s.shown, s.page = i, widget.Page{} }

func (s *Screen) showNext(ui *widget.UI, r diagram.Rect) {
	t := ui.Theme
	ui.Fill(r, 8, t.Panel)
	r = r.Inset(8, 6)
	next, ok := s.ticks.Next()
	if !ok {
		ui.Label(r, diagram.Left, "You have rung the whole path.", t.Strong, t.Ink)
		return
	}
	if ui.Button("next stage", r.CutLeft(80), "Next", widget.Primary) || ui.Focused("") && ui.Take(widget.Chord{Key: ebiten.KeyEnter}) {
		s.begin(next)
	}
	r.CutLeft(12)
	ui.Label(r, diagram.Left, next.String(), t.Strong, t.Ink)
}

// showPath lists the lessons. If reveal is set, it scrolls to the one that is shown.
func (s *Screen) showPath(ui *widget.UI, r diagram.Rect, reveal bool) {
	var items []widget.Item
	var lines []int // of each lesson, among the items
	for i, l := range lesson.Path {
		if l.Part != "" {
			items = append(items, widget.Item{Label: l.Part, Heading: true})
		}
		item := widget.Item{Label: l.Name, Chosen: i == s.shown, Ticked: s.ticks.Complete(i)}
		if s.ticks[i] > 0 && !item.Ticked {
			item.Label += fmt.Sprintf(" (%d/%d)", s.ticks[i], len(l.Stages))
		}
		items, lines = append(items, item), append(lines, len(items))
	}
	if reveal {
		s.list.Move(lines[s.shown]-s.list.Cursor, items, r)
	}
	ui.Fill(r, 8, ui.Theme.Panel)
	if line, ok := ui.List("lessons", r.Inset(4, 0), &s.list, items, false); ok {
		s.turnTo(slices.Index(lines, line))
	}
}

func (s *Screen) begin(task lesson.Task) {
	s.shown = task.Lesson
	switch _, stage := task.Parts(); stage.Kind {
	case lesson.Ear:
		s.nav.Go(nav.Ear)
		s.trainer.OpenLesson(stage)
	case lesson.Listening:
		s.nav.Go(nav.Listen)
		s.learner.OpenLesson(task)
	default:
		s.nav.Go(nav.Practise)
		s.learner.OpenLesson(task)
	}
}

// study opens the lesson as for its first run, so that Practise is ready afterwards.
func (s *Screen) study() {
	s.nav.Go(nav.Study)
	s.learner.OpenLesson(lesson.FirstRun(s.shown))
}
