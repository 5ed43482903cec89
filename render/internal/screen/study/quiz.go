package study

import (
	"fmt"
	"slices"

	"github.com/hajimehoshi/ebiten/v2"

	"lookto/internal/quiz"
	"lookto/internal/study/chart"
	"lookto/internal/words"
	"lookto/render/diagram"
	"lookto/render/widget"
)

var stepKeys = []ebiten.Key{ebiten.KeyArrowLeft, ebiten.KeyArrowDown, ebiten.KeyArrowRight}

// showQuiz asks one question at a time.
func (s *Screen) showQuiz(ui *widget.UI, r diagram.Rect) {
	sitting := s.desk.Sitting()
	if sitting == nil {
		s.desk.BeginQuiz()
		return
	}
	score := fmt.Sprintf("%d right · %d wrong · %d to go", sitting.Right, sitting.Wrong, sitting.Left())
	ui.Label(r.CutBottom(20), diagram.Left, score, ui.Theme.Small, ui.Theme.Quiet)
	if sitting.Left() == 0 {
		s.showEnd(ui, r, sitting)
		return
	}
	question := sitting.Question()
	if question.Tracing() {
		showTracing(ui, r.CutRight(min(r.Dx()*0.45, 460)), sitting)
		r.CutRight(16)
	}
	r.Max.X = min(r.Max.X, r.Min.X+760)
	heading := "Question"
	if sitting.Again() {
		heading = "Once more"
	}
	ui.Heading(r.CutTop(20), heading)
	ui.Paragraph(&r, question.Prompt, diagram.Font{Size: 17, Bold: true}, ui.Theme.Ink)
	r.CutTop(8)
	answered := sitting.Answered
	if question.Tracing() {
		askStep(ui, r.CutTop(36), sitting)
	} else {
		askChoice(ui, r.CutTop(80), sitting)
		for _, key := range stepKeys {
			taken(ui, key) // one step too many must not move the bells, or turn them down
		}
	}
	r.CutTop(8)
	colour := ui.Theme.Ink
	if sitting.Missed() {
		colour = ui.Theme.Red
	}
	if answered {
		button := r.CutTop(34)
		if ui.Button("quiz next", button.CutLeft(130), "Next (Enter)", widget.Primary) || taken(ui, ebiten.KeyEnter) {
			sitting.Next()
		}
		r.CutTop(6)
	}
	ui.Paragraph(&r, sitting.Remark, ui.Theme.Body, colour)
}

func taken(ui *widget.UI, key ebiten.Key) bool { return ui.Take(widget.Chord{Key: key}) }

func askStep(ui *widget.UI, r diagram.Rect, sitting *quiz.Sitting) {
	look := widget.Plain
	if sitting.Answered {
		look = widget.Disabled
	}
	for i, label := range []string{"← Down", "↓ Stay", "Up →"} {
		if ui.Button(widget.ID("quiz "+label), r.Column(i, 3, 8), label, look) {
			sitting.Step(i-1, ui.Input.Now)
		}
	}
	// Quick fingers may press several in one tick, and their order matters.
	for _, pressed := range slices.Clone(ui.Input.Keys) {
		if i := slices.Index(stepKeys, pressed.Key); i >= 0 && ui.Take(pressed.Chord) && !pressed.Repeat {
			sitting.Step(i-1, ui.Input.Now)
		}
	}
}

func askChoice(ui *widget.UI, r diagram.Rect, sitting *quiz.Sitting) {
	question := sitting.Question()
	rows := []diagram.Rect{r.CutTop(36), r.CutBottom(36)}
	for i, choice := range question.Choices {
		box, look := rows[i/2].Column(i%2, 2, 8), widget.Plain
		if sitting.Answered && choice != question.Answer {
			look = widget.Disabled
		}
		label := fmt.Sprintf("%d  %s", i+1, words.Capital(choice))
		if ui.Button(widget.ID(fmt.Sprint("quiz choice", i)), box, label, look) || taken(ui, ebiten.KeyDigit1+ebiten.Key(i)) {
			sitting.Pick(i, ui.Input.Now)
			ui.Focus("")
		}
	}
}

// showTracing draws the line as far as it has been traced, with a ring at each slip. A long one moves up as it grows.
func showTracing(ui *widget.UI, r diagram.Rect, sitting *quiz.Sitting) {
	line, part := sitting.Line, sitting.Question().Part
	ui.Fill(r, 12, ui.Theme.Panel)
	r = r.Inset(16, 12)
	stage := line.Rows[0].Stage()
	numbers := r.CutTop(22)
	step := min(max(r.Dy()/float64(part.Changes()), 14), 36)
	shown := min(int(r.Dy()/step+0.01), part.Changes())
	from := min(max(sitting.Row-shown+3, part.From), part.To-shown)
	cell := diagram.Pt(min(r.Dx()/float64(stage), 34), step)
	rows := chart.Rows{
		Rows: line.Rows[from : sitting.Row+1], Cell: cell, Palette: ui.Theme.Palette,
		First: diagram.Pt(r.Centre().X-cell.X*float64(stage-1)/2, r.Min.Y),
	}
	for i, place := range stage.Rounds() {
		at := diagram.Pt(rows.First.X+float64(i)*cell.X, numbers.Min.Y+6)
		ui.Text(at, diagram.Centre, place.String(), diagram.Font{Size: min(13, cell.X)}, ui.Theme.Quiet)
	}
	rows.Guides(&ui.Picture, shown)
	for _, hunt := range line.Hunts {
		rows.Trace(&ui.Picture, hunt, 1.3, ui.Theme.Red)
	}
	rows.Trace(&ui.Picture, line.Bell, 3.4, ui.Theme.Accent)
	for _, slip := range sitting.Slips {
		if slip >= from {
			ui.Ring(rows.At(slip-from, line.Place(slip)), 9, 2, ui.Theme.Red)
		}
	}
	showDot(ui, rows.At(sitting.Row-from, line.Place(sitting.Row)))
}

func (s *Screen) showEnd(ui *widget.UI, r diagram.Rect, sitting *quiz.Sitting) {
	text := "That's all, and every answer was right."
	if sitting.Wrong > 0 {
		text = "That's all, with " + words.Count(sitting.Wrong, "slip") + " put right. What went wrong will be asked first tomorrow."
	}
	ui.Paragraph(&r, text, ui.Theme.Strong, ui.Theme.Ink)
	r.CutTop(12)
	row := r.CutTop(36)
	if ui.Button("quiz again", row.CutLeft(130), "Start again", widget.Plain) {
		s.desk.BeginQuiz()
	}
}
