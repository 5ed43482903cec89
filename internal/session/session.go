// Package session holds all that is open in lookto, with no window in it.
//
// A [Session] only makes its parts, ticks them and closes them. Each part is a
// package of its own, and whoever uses one is handed just that one. Only one
// goroutine may use them: slow work goes through package job.
package session

import (
	"context"
	"errors"
	"io"
	"math/rand/v2"
	"slices"
	"time"

	"lookto/internal/millis"
	"lookto/internal/safefile"
	"lookto/internal/session/catalogue"
	"lookto/internal/session/desk"
	"lookto/internal/session/editor"
	"lookto/internal/session/equipment"
	"lookto/internal/session/exporter"
	"lookto/internal/session/hearing"
	"lookto/internal/session/job"
	"lookto/internal/session/learner"
	"lookto/internal/session/logbook"
	"lookto/internal/session/notice"
	"lookto/internal/session/player"
	"lookto/internal/session/prefs"
	"lookto/internal/session/trainer"
	"lookto/internal/session/workbench"
	"lookto/internal/tower"
	"lookto/internal/what"
	"lookto/ringing/striking"
)

// A Session is one run of the program.
type Session struct {
	Jobs      *job.Queue
	Notices   *notice.Board
	Prefs     *prefs.Prefs
	Player    *player.Player
	Learner   *learner.Learner
	Logbook   *logbook.Logbook
	Hearing   *hearing.Hearing
	Catalogue *catalogue.Catalogue
	Desk      *desk.Desk
	Trainer   *trainer.Trainer
	Editor    *editor.Editor
	Workbench *workbench.Workbench
	Exporter  *exporter.Exporter
	Equipment *equipment.Equipment

	tower  *tower.Tower
	record string
}

// Outside is all that a session reaches beyond its store, which tests replace.
type Outside struct {
	Tower      *tower.Tower // which the session closes
	Hardware   equipment.Hardware
	LibraryURL string
	Ear        hearing.Ear
}

// Open begins a session, whose jobs are cancelled when ctx is. If launch cannot be rung, it returns why.
func Open(ctx context.Context, launch Launch, outside Outside) (*Session, error) {
	jobs, notices, shelf, bells := job.NewQueue(ctx), new(notice.Board), launch.Store, outside.Tower
	settings := prefs.Read(jobs, notices, shelf)
	p := player.New(jobs, notices, settings, shelf, bells)
	seed := rand.Uint64()
	if launch.Spec.Seed != nil {
		seed = what.SeedOf(launch.Spec.Seed)
	}
	s := &Session{
		Jobs: jobs, Notices: notices, Prefs: settings, Player: p, tower: bells, record: launch.Record,
		Learner:   learner.New(jobs, notices, settings, shelf, p, bells, seed),
		Logbook:   logbook.Read(jobs, notices, shelf),
		Hearing:   hearing.New(jobs, notices, shelf, p, bells, outside.Ear),
		Catalogue: catalogue.New(jobs, notices, settings, shelf, p, outside.LibraryURL),
		Desk:      desk.New(jobs, notices, shelf, p),
		Editor:    editor.New(jobs, notices, shelf, p),
		Exporter:  exporter.New(jobs, shelf, p),
	}
	s.Equipment = equipment.New(jobs, notices, settings, p, s.Learner, bells, outside.Hardware)
	s.Trainer = trainer.New(jobs, notices, shelf, bells, s.Learner, s.Logbook)
	s.Workbench = workbench.New(jobs, shelf, p, s.Editor)
	s.Logbook.KeepFor(s.Learner)
	s.Logbook.WhenAdded(func(e logbook.Entry) { s.Learner.Run.Ended(e.Ringing.Report) })
	if err := s.begin(launch); err != nil {
		jobs.Close()
		bells.Close()
		return nil, err
	}
	return s, nil
}

// Tick takes in what the jobs, the bells and the equipment have done, and publishes
// the player's view, with at least so many rows on each side of the one being heard.
func (s *Session) Tick(now time.Time, rows int) {
	s.Prefs.Tick(now)
	s.Jobs.Finish()
	s.Player.Tick(now, rows)
	s.Hearing.Tick(millis.Duration(s.Equipment.Settings().Latency))
	s.Equipment.Tick()
	s.Learner.Tick()
	for _, record := range s.tower.Finished() {
		s.Logbook.Add(record)
	}
	s.Learner.NoteAids()
	s.Workbench.Tick()
	s.Editor.Tick(now)
	s.narrowInputs()
}

// Busy reports whether there is anything to keep up with, though the user does nothing.
func (s *Session) Busy() bool { return s.Jobs.Busy() || s.Player.Busy() || s.Equipment.Busy() }

// OpenFile opens a touch or rows to ring, or blow times or a recording to review.
// In that case it calls reviewing once there is something to show.
func (s *Session) OpenFile(path string, reviewing func()) {
	s.openFile(path, reviewing, func() { s.Player.Open(what.Spec{What: path}) })
}

// OpenToReview is [Session.OpenFile] for a file that is not to be rung, whatever it holds.
func (s *Session) OpenToReview(path string, reviewing func()) {
	s.openFile(path, reviewing, func() { s.Logbook.OpenBlows(path, reviewing) })
}

func (s *Session) openFile(path string, reviewing, otherwise func()) {
	job.Start(s.Jobs, func(context.Context) (Content, error) { return ContentOf(path), nil }, func(content Content, _ error) {
		switch content {
		case Blows:
			s.Logbook.OpenBlows(path, reviewing)
		case Recording:
			s.Hearing.Open(path)
			reviewing()
		default:
			otherwise()
		}
	})
}

// ChooseBells moves the list of choices, the drafts and, if it can be, the piece to a number of bells.
func (s *Session) ChooseBells(bells int) {
	s.Catalogue.ChooseBells(bells)
	s.Editor.MoveTo(s.Catalogue.Stage())
}

// Close ends the run in hand, calls off any export, and saves all that is the user's.
// It needs no tick, so it serves after a panic too.
func (s *Session) Close() error {
	s.tower.Close()
	s.Jobs.Close()
	defer safefile.ForgetInputs()
	return errors.Join(s.Editor.Save(), s.Desk.Save(), s.Trainer.Save(), s.Logbook.Save(s.tower.Finished()), s.writeRecord(), s.Prefs.Save())
}

func (s *Session) writeRecord() error {
	if s.record == "" {
		return nil
	}
	return safefile.Write(s.record, func(file io.Writer) error {
		return striking.WriteHawkEar(file, slices.Values(s.tower.Blows()))
	})
}
