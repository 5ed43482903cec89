package learn

import (
	"fmt"

	"lookto/internal/lesson"
	"lookto/internal/listening"
	"lookto/render/diagram"
	"lookto/render/internal/pane"
	"lookto/render/widget"
)

const (
	titleHeight, buttonHeight, stageGap = 34, 32, 8
	tickWidth, buttonWidth, scrollBar   = 28, 136, 12
)

// ruleOf says what ticks the stages of a lesson.
func ruleOf(l lesson.Lesson) string {
	if l.ByEar() {
		return fmt.Sprintf("Your threshold counts once you have answered %d questions.", listening.ScoredFrom)
	}
	return "Ring a stage through with no mistake to tick it, and those before it."
}

// showLesson explains the lesson, and offers each of its stages.
func (s *Screen) showLesson(ui *widget.UI, r diagram.Rect) {
	const roomy = 480
	t, l := ui.Theme, lesson.Path[s.shown]
	width, font := r.Dx()-scrollBar, t.Small
	if width >= roomy {
		font = diagram.Font{Size: t.Body.Size + 1}
	}
	height := titleHeight + 2*stageGap + heightOf(ruleOf(l), t.Small, width)
	for _, paragraph := range l.About {
		height += heightOf(paragraph, font, width) + stageGap
	}
	for _, stage := range l.Stages {
		height += stageHeight(ui, stage, width) + stageGap
	}
	ui.Page("lesson", r, &s.page, height, func(r diagram.Rect) {
		r = r.CutLeft(width)
		top, heading := r.CutTop(titleHeight), t.Title
		if l.OfMethod() && ui.Button("study lesson", top.CutRight(88).Inset(0, 2), "Study it", widget.Plain) {
			s.study()
		}
		if heading.Width(l.Name) > top.Dx() {
			heading = t.Strong
		}
		ui.Label(top, diagram.Left, l.Name, heading, t.Ink)
		for _, paragraph := range l.About {
			ui.Paragraph(&r, paragraph, font, t.Ink)
			r.CutTop(stageGap)
		}
		r.CutTop(stageGap)
		for i, stage := range l.Stages {
			s.showStage(ui, r.CutTop(stageHeight(ui, stage, width)), lesson.Task{Lesson: s.shown, Stage: i})
			r.CutTop(stageGap)
		}
		ui.Paragraph(&r, ruleOf(l), t.Small, t.Quiet)
	})
}

// besideButton returns the room for words beside a stage's button, and whether that is enough.
func besideButton(width float64) (room float64, enough bool) {
	room = width - tickWidth - buttonWidth - stageGap
	return room, room >= 240
}

func stageHeight(ui *widget.UI, stage lesson.Stage, width float64) float64 {
	if room, enough := besideButton(width); enough {
		return max(buttonHeight, heightOf(stage.About, ui.Theme.Small, room))
	}
	return buttonHeight + heightOf(stage.About, ui.Theme.Small, width)
}

func (s *Screen) showStage(ui *widget.UI, r diagram.Rect, task lesson.Task) {
	t := ui.Theme
	_, stage := task.Parts()
	var controls diagram.Rect
	if room, enough := besideButton(r.Dx()); enough {
		controls = r.CutLeft(r.Dx() - room)
		r.CutTop((r.Dy() - heightOf(stage.About, t.Small, room)) / 2)
	} else {
		controls = r.CutTop(buttonHeight)
	}
	controls = diagram.Around(controls.Centre(), controls.Dx(), buttonHeight)
	ui.Tickbox(controls.CutLeft(tickWidth).Centre().Sub(diagram.Pt(3, 0)), task.Stage < s.ticks[task.Lesson])
	if ui.Button(widget.ID(task.String()), controls.CutLeft(buttonWidth), stage.Name, widget.Plain) {
		s.begin(task)
	}
	ui.Paragraph(&r, stage.About, t.Small, t.Quiet)
}

// heightOf returns the room for the whole of a paragraph.
func heightOf(text string, font diagram.Font, width float64) float64 {
	return pane.TextHeight(text, font, width, len(text))
}
