package render

import (
	"slices"

	"lookto/internal/store"
	"lookto/render/diagram"
	"lookto/render/widget"
)

// A learnDesk is the state of the Learn screen.
type learnDesk struct {
	passed []bool // for each of the lessons
	shown  int    // the one that is explained
}

// update ticks off the lessons, and turns to the next if that ticks another.
func (d *learnDesk) update(runs store.History) {
	if passed := lessonsPassed(runs); !slices.Equal(passed, d.passed) {
		d.passed, d.shown = passed, max(nextLesson(passed), 0)
	}
}

// newlyPassed returns a sentence to add to a notice, if a lesson has just been ticked off.
func newlyPassed(before, now []bool) string {
	for i, l := range lessons {
		if now[i] && !before[i] {
			return " That ticks off " + l.name + " under Learn."
		}
	}
	return ""
}

func (w *window) showLearn(r diagram.Rect) {
	const widest, tallest = 1040, 560
	w.endWelcome()
	r.CutTop(4)
	r = r.CutLeft(widest)
	r = r.CutTop(tallest)
	w.showLessons(r.CutLeft(w.ui.Snap(max(r.Dx()*0.3, 216))))
	r.CutLeft(cardGap)
	w.showLesson(r, w.learn.shown)
}

func (w *window) showLessons(r diagram.Rect) {
	ui, t, desk := &w.ui, w.ui.Theme, &w.learn
	height, next := ui.Snap(r.Dy()/float64(len(lessons))-0.5), nextLesson(desk.passed)
	for i, l := range lessons {
		line := r.CutTop(height).Inset(0, min(height/16, 4))
		ring, look := diagram.Around(line.CutRight(56).Centre(), 56, line.Dy()), widget.Plain
		line.CutRight(4)
		if ui.Button(widget.ID("explain "+l.name), line, "", widget.Plain) {
			desk.shown = i
		}
		font, ink := t.Body, t.Ink
		if i == desk.shown {
			font, ink = t.Strong, t.Accent
			ui.Outline(line, 8, 2, t.Accent)
		}
		line.CutLeft(4)
		ui.Tickbox(line.CutLeft(30).Centre(), desk.passed[i])
		ui.Label(line, diagram.Left, l.name, font, ink)
		label := "Ring"
		if i == next {
			label, look = "Next", widget.Primary
		}
		if ui.Button(widget.ID("ring "+l.name), ring, label, look) {
			w.practiseLesson(i)
		}
	}
}

func (w *window) showLesson(r diagram.Rect, i int) {
	const gap = 8
	ui, t, l := &w.ui, w.ui.Theme, lessons[i]
	state := "Ring it through with no mistake to tick it"
	if w.learn.passed[i] {
		state = "You have rung this"
	}
	r = ui.Card(r, state)
	buttons := r.CutBottom(42).Inset(0, 4)
	buttons = buttons.CutLeft(320)
	if ui.Button("hear lesson", buttons.Column(0, 2, gap), "Listen first", widget.Plain) {
		w.hearLesson(i)
	}
	if ui.Button("practise lesson", buttons.Column(1, 2, gap), "Ring it", widget.Primary) {
		w.practiseLesson(i)
	}
	ui.Label(r.CutTop(30), diagram.Left, l.subject, t.Title, t.Ink)
	font := diagram.Font{Size: t.Body.Size + 2}
	for font.Size > t.Caption.Size && proseHeight(l.about, font, r.Dx()) > r.Dy() {
		font.Size--
	}
	for _, paragraph := range l.about {
		r.CutTop(widget.Leading(font) / 2)
		ui.Paragraph(&r, paragraph, font, t.Ink)
	}
}

// proseHeight allows half a line above each paragraph.
func proseHeight(paragraphs []string, font diagram.Font, width float64) (height float64) {
	for _, p := range paragraphs {
		height += (float64(len(font.Wrap(p, width, len(p)))) + 0.5) * widget.Leading(font)
	}
	return height
}

func (w *window) practiseLesson(i int) {
	w.screen = practiseScreen
	w.openLesson(i, func() {})
}

func (w *window) hearLesson(i int) {
	w.screen = listenScreen
	w.openLesson(i, w.tower.LookTo)
}

// openLesson gives the learner the lesson's bell, to follow and to ring, and no calls but its own.
func (w *window) openLesson(i int, then func()) {
	l := lessons[i]
	w.learn.shown, w.follow, w.settings.Practice.Conductor = i, l.bell, store.AsWritten
	w.takeBells(l.bell)
	w.openThen(l.spec, func() {
		w.piece.Notes = nil // that rounds is false is no help to a beginner
		then()
	})
}
