// Package exporter plans a file of the open piece, and writes it while all else goes on.
package exporter

import (
	"context"
	"reflect"
	"time"

	"lookto/audio"
	"lookto/internal/export"
	"lookto/internal/paper"
	"lookto/internal/session/job"
	"lookto/internal/session/player"
	"lookto/internal/tower"
	"lookto/internal/what"
	"lookto/render/diagram"
	"lookto/ringing"
)

// An Exporter writes one file at a time.
type Exporter struct {
	jobs   *job.Queue
	shelf  what.Shelf
	player *player.Player

	Request     Request // for the user to alter
	alterations map[string]player.Alteration
	opened      int

	planned  order
	plan     Plan
	planning *job.Job

	writing  *job.Job
	began    time.Time
	progress job.Progress
}

// New returns an exporter that asks for stereo WAV.
func New(jobs *job.Queue, shelf what.Shelf, p *player.Player) *Exporter {
	e := &Exporter{jobs: jobs, shelf: shelf, player: p, alterations: map[string]player.Alteration{}, Request: Request{
		Container: export.WAV, Format: audio.Format{Rate: 48000, Channels: 2}, Paper: paper.PDF, Style: diagram.NumbersStyle,
	}}
	p.WhenOpened(func(what.Piece) { e.opened++ })
	return e
}

// Alter changes how exports are rung, and leaves the settings alone.
func (e *Exporter) Alter(name string, alter player.Alteration) { e.alterations[name] = alter }

// Options are the player's, but for what has been altered here.
func (e *Exporter) Options() tower.Options {
	options := e.player.Options()
	for _, alter := range e.alterations {
		alter(&options)
	}
	return options
}

// Bell returns the one that a diagram follows, which is never the cover.
func (e *Exporter) Bell() ringing.Bell {
	return min(e.player.Followed(), e.player.View().Chosen.Sequence.Stage().Tenor())
}

// Replan sets about a new plan if anything has altered, and reports whether it has.
// It makes one at a time, since each may cast bells.
func (e *Exporter) Replan() bool {
	wanted := order{e.Request, e.opened, e.Options(), e.Bell()}
	if e.planning.Running() || reflect.DeepEqual(wanted, e.planned) {
		return false
	}
	piece := e.player.View().Chosen
	e.planning = job.Start(e.jobs, func(ctx context.Context) (Plan, error) {
		return wanted.plan(ctx, piece, e.shelf)
	}, func(plan Plan, err error) {
		plan.Err = err
		e.planned, e.plan = wanted, plan
	})
	return true
}

// Plan returns the latest plan, and whether a newer is on its way.
func (e *Exporter) Plan() (plan Plan, stale bool) { return e.plan, e.planning.Running() }

// An Outcome is how an export ended. Unless it succeeded, no file was changed.
type Outcome struct {
	Path      string
	Err       error
	Cancelled bool
}

// Write writes plan to path in the background. Closing the session cancels it.
func (e *Exporter) Write(plan Plan, path string, done func(Outcome)) {
	var cancelled bool
	e.began = e.player.View().Now
	e.progress.Set(0, 0)
	e.writing = e.jobs.Write(func(ctx context.Context) error {
		err := plan.write(ctx, path, &e.progress)
		cancelled = err != nil && ctx.Err() != nil
		return err
	}, func(err error) { done(Outcome{path, err, cancelled}) })
}

// Writing reports whether a file is being written.
func (e *Exporter) Writing() bool { return e.writing.Running() }

// Cancel stops the writing.
func (e *Exporter) Cancel() { e.writing.Cancel() }

// Progress returns the share that is written, and the seconds left. The share is negative at the very start.
func (e *Exporter) Progress() (share, secondsLeft float64) {
	share = e.progress.Share()
	return share, e.player.View().Now.Sub(e.began).Seconds() * (1 - share) / share
}
