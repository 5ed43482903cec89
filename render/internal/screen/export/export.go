// Package export is the screen that writes the piece as sound or as a diagram.
package export

import (
	"fmt"
	"strings"

	"lookto/audio"
	"lookto/internal/export"
	"lookto/internal/paper"
	"lookto/internal/session/exporter"
	"lookto/internal/session/notice"
	"lookto/internal/session/player"
	"lookto/render/diagram"
	"lookto/render/internal/nav"
	"lookto/render/internal/pane"
	"lookto/render/internal/pane/dialogue"
	"lookto/render/internal/pane/form"
	"lookto/render/widget"
	"lookto/ringing"
)

// A Screen is a form, and a bar that says what would be written.
type Screen struct {
	exporter  *exporter.Exporter
	player    *player.Player
	notices   *notice.Board
	dialogues *dialogue.Stack
	nav       nav.Navigator

	from, limit widget.Field
	speed       form.Entry
	form        widget.Form
	pressed     bool   // the button, whose work waits for the plan
	outcome     string // of the last export, until the request alters
}

// New returns the screen.
func New(e *exporter.Exporter, p *player.Player, notices *notice.Board, dialogues *dialogue.Stack, n nav.Navigator) *Screen {
	return &Screen{exporter: e, player: p, notices: notices, dialogues: dialogues, nav: n, speed: form.Entry{Notices: notices}}
}

// Show draws the screen.
func (s *Screen) Show(ui *widget.UI, r diagram.Rect) {
	q, widest := &s.exporter.Request, float64(form.Widest)
	if q.Diagram {
		widest = 1100
	}
	r = r.CutLeft(widest)
	top := r.CutTop(34)
	form.Set(ui, "export as", &q.Diagram, form.Either("Sound", false).Or("Diagram", true)).Show(top.CutRight(220).Inset(0, 1))
	top.CutRight(16)
	pane.Title(ui, top, s.player.View().Chosen.Title)
	r.CutTop(8)
	bottom := r.CutBottom(64)
	r.CutBottom(8)
	if q.Diagram {
		plan, _ := s.exporter.Plan()
		showPreview(ui, r.CutRight(ui.Snap(r.Dx()*0.42)).Inset(0, 6), plan.Page)
		r.CutRight(pane.Gap)
		ui.Form("export", r, &s.form, s.diagramQuestions(ui))
	} else {
		ui.Form("export", r, &s.form, s.soundQuestions(ui))
	}
	q.From, q.Limit = strings.TrimSpace(s.from.Text()), strings.TrimSpace(s.limit.Text())
	altered := s.exporter.Replan()
	if altered {
		s.outcome = ""
	}
	s.showBar(ui, bottom)
}

func (s *Screen) soundQuestions(ui *widget.UI) []widget.Question {
	q := &s.exporter.Request
	f := form.Sound{UI: ui, Dialogues: s.dialogues, Now: s.exporter.Options(), Alter: s.exporter.Alter}
	containers := form.Either("WAV", export.WAV).Or("FLAC", export.FLAC).Or("MP3", export.MP3).Or("M4A", export.M4A).Or("Opus", export.Opus)
	rates := form.Either("22.05 kHz", audio.Rate(22050)).Or("44.1 kHz", 44100).Or("48 kHz", 48000).Or("96 kHz", 96000)
	return []widget.Question{
		form.Together("Rows", s.rowsQuestion(ui), s.excerptQuestion(ui)),
		form.Set(ui, "File", &q.Container, containers),
		form.Set(ui, "Channels", &q.Format.Channels, form.Either("Stereo", 2).Or("Mono", 1)),
		form.Set(ui, "Rate", &q.Format.Rate, rates),
		f.Bells(), f.OwnBells(), f.Muffle(), f.Voice(), f.Speed(&s.speed), f.Unevenness(), f.Cover(),
	}
}

func (s *Screen) diagramQuestions(ui *widget.UI) []widget.Question {
	q := &s.exporter.Request
	return []widget.Question{
		form.Set(ui, "File", &q.Paper, form.Either("PDF", paper.PDF).Or("SVG", paper.SVG).Or("PNG", paper.PNG)),
		form.Set(ui, "Style", &q.Style, form.Either("Numbers", diagram.NumbersStyle).Or("Line", diagram.LineStyle).Or("Grid", diagram.GridStyle)),
		{Label: "Bell", Show: func(r diagram.Rect) { s.showBlueBell(ui, r) }},
		s.rowsQuestion(ui),
		s.excerptQuestion(ui),
	}
}

func (s *Screen) showBlueBell(ui *widget.UI, r diagram.Rect) {
	bell := s.exporter.Bell()
	if ui.Button("lighter bell", r.Column(0, 3, 4), "Lighter", widget.Plain) {
		s.player.Follow(max(bell-1, ringing.Treble))
	}
	ui.Label(r.Column(1, 3, 4), diagram.Centre, fmt.Sprint(int(bell)), ui.Theme.Strong, ui.Theme.Accent)
	if ui.Button("heavier bell", r.Column(2, 3, 4), "Heavier", widget.Plain) {
		s.player.Follow(min(bell+1, s.player.View().Stage().Tenor()))
	}
}

func (s *Screen) rowsQuestion(ui *widget.UI) widget.Question {
	return form.Choose(ui, "Rows", s.exporter.Request.Excerpt, form.Either("All", false).Or("Excerpt", true), s.takeExcerpt)
}

func (s *Screen) takeExcerpt(on bool) {
	s.exporter.Request.Excerpt = on
	if s.limit.Text() == "" {
		s.limit.SetText("720")
	}
}

func (s *Screen) excerptQuestion(ui *widget.UI) widget.Question {
	return widget.Question{Show: func(r diagram.Rect) {
		if !s.exporter.Request.Excerpt {
			return
		}
		joint := diagram.Around(r.Centre(), 44, r.Dy())
		ui.Field("excerpt rows", r.Column(0, 2, joint.Dx()), &s.limit, "all")
		ui.Label(joint, diagram.Centre, "from", ui.Theme.Small, ui.Theme.Quiet)
		ui.Field("excerpt from", r.Column(1, 2, joint.Dx()), &s.from, "row 0")
	}}
}
