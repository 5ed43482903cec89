// Package desk holds what the user is studying: the open piece set out to be learned, and its quiz.
package desk

import (
	"context"
	"io"

	"lookto/internal/export"
	"lookto/internal/paper"
	"lookto/internal/practice"
	"lookto/internal/quiz"
	"lookto/internal/safefile"
	"lookto/internal/session/job"
	"lookto/internal/session/notice"
	"lookto/internal/session/player"
	"lookto/internal/store"
	"lookto/internal/study"
	"lookto/internal/what"
)

// A Desk has one line of one subject open.
type Desk struct {
	Subject *study.Subject // nil until it is ready, or if there is none
	Why     error          // there is none
	Methods []string       // the titles of the piece's methods
	Method  int            // which of them the subject is
	Chosen  int            // which of the subject's lines is open
	Row     int            // where the user is in it

	jobs    *job.Queue
	notices *notice.Board
	store   *store.Store
	player  *player.Player

	piece   what.Piece
	setting *job.Job
	hearing hearing

	sitting *quiz.Sitting
	unsaved []store.Slip
	reading *job.Job
	saving  *job.Job
}

// New returns an empty desk. It does nothing until [Desk.Update] is called.
func New(jobs *job.Queue, notices *notice.Board, shelf *store.Store, p *player.Player) *Desk {
	return &Desk{jobs: jobs, notices: notices, store: shelf, player: p}
}

// Update keeps up with the open piece, and with what is being heard. Call it in each tick that the desk is on show.
func (d *Desk) Update() {
	piece := d.player.View().Chosen
	if piece.Touch != d.piece.Touch || !piece.Spec.Equal(d.piece.Spec) {
		d.piece, d.Methods = piece, study.Methods(piece)
		d.ChooseMethod(0)
	}
	d.followSound()
}

// ChooseMethod sets out one of the piece's methods.
func (d *Desk) ChooseMethod(i int) {
	piece := d.piece
	d.Hush()
	d.setting.Drop()
	d.Subject, d.Why, d.Method = nil, nil, i
	d.setting = job.Start(d.jobs, func(context.Context) (*study.Subject, error) {
		return study.Of(piece, i)
	}, func(subject *study.Subject, err error) {
		d.Subject, d.Why = subject, err
		d.ChooseLine(0)
	})
}

// ChooseLine opens one of the subject's lines, at its start.
func (d *Desk) ChooseLine(i int) {
	d.Hush()
	d.Chosen, d.Row, d.sitting = i, 0, nil
}

// Line returns the one that is open. There must be a subject.
func (d *Desk) Line() *study.Line { return &d.Subject.Lines[d.Chosen] }

// Part returns the one that the user is in.
func (d *Desk) Part() study.Part { return d.Line().Parts[d.Line().PartAt(d.Row)] }

// GoTo goes to a row of the line, or as near as there is one.
func (d *Desk) GoTo(row int) {
	d.Hush()
	d.Row = min(max(row, 0), d.Line().Last()-1)
}

// Drill returns practice at the piece of work that the user is on or, between pieces or at a lead head, at the whole lead.
// Plain changes has none, and is practised whole.
func (d *Desk) Drill() (drill practice.Drill, ok bool) {
	m, line := d.Subject.Method, d.Line()
	if m == nil {
		return drill, false
	}
	into := (line.Start + d.Row) % len(m.Notation)
	head := (d.Row - into + line.Last()) % line.Last()
	drill = practice.Drill{Spec: d.piece.ToStore(), Method: m.Title, Place: line.Place(head)}
	if !line.WorkAt(d.Row).Passing {
		drill.Row = into
	}
	return drill, true
}

// CribName returns a name for the crib sheet's file.
func (d *Desk) CribName() string { return safefile.NameFor(d.Subject.Title+" crib") + ".pdf" }

// WriteCrib writes the open line's crib sheet in the background, in the format that path's extension names.
func (d *Desk) WriteCrib(path string) {
	if d.Subject == nil {
		return
	}
	subject, line := d.Subject, d.Line()
	d.jobs.Write(func(ctx context.Context) error {
		format, err := paper.FormatOf(path)
		if err != nil {
			return err
		}
		sheet, err := export.NewCrib(subject, line, format)
		if err != nil {
			return err
		}
		return safefile.Stream(path, func(w io.Writer) error { return sheet.Write(ctx, w, nil) })
	}, func(err error) { d.notices.ReportSaved(path, err) })
}
