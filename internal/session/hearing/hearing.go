// Package hearing holds the recording of a real tower that is under review:
// the touches that were heard in it, and the place that its playing has reached.
package hearing

import (
	"context"
	"errors"
	"time"

	"lookto/audio/hear"
	"lookto/internal/heard"
	"lookto/internal/session/job"
	"lookto/internal/session/notice"
	"lookto/internal/session/player"
	"lookto/internal/store"
	"lookto/internal/tower"
	"lookto/methods"
	"lookto/ringing"
)

// An Ear is [heard.Listen], or what stands in for it in a test.
type Ear func(context.Context, string, *methods.Library, heard.Options) (heard.Recording, error)

// A Hearing is one recording at a time.
type Hearing struct {
	jobs    *job.Queue
	notices *notice.Board
	store   *store.Store
	player  *player.Player
	tower   *tower.Tower
	ear     Ear

	attempt   *Attempt
	path      string
	recording heard.Recording
	chosen    int
	hunts     []ringing.Bell
	bells     bells
	playback
}

// An Attempt is a recording that is being listened to, or that has been refused.
type Attempt struct {
	Path     string
	Progress job.Progress // in nanoseconds of the recording
	Refusal  error

	job *job.Job
}

// HeardNothing reports whether the file was read, and it is its sound that was refused.
func (a *Attempt) HeardNothing() bool { return errors.Is(a.Refusal, hear.ErrNoRinging) }

// New returns a hearing with no recording.
func New(jobs *job.Queue, notices *notice.Board, shelf *store.Store, p *player.Player, t *tower.Tower, ear Ear) *Hearing {
	return &Hearing{jobs: jobs, notices: notices, store: shelf, player: p, tower: t, ear: ear}
}

// Open stands the bells and begins to listen to a recording. The last one stays until this has been heard.
func (h *Hearing) Open(path string) { h.listen(path, 0) }

// ListenFor listens again to the recording that was refused, or else the one that was heard, for just so many bells.
func (h *Hearing) ListenFor(bells ringing.Stage) {
	path := h.path
	if h.attempt != nil {
		path = h.attempt.Path
	}
	h.listen(path, bells)
}

func (h *Hearing) listen(path string, bells ringing.Stage) {
	h.Cancel()
	h.Stop()
	h.player.Stand()
	h.notices.Report(nil)
	a := &Attempt{Path: path}
	h.attempt = a
	a.job = job.Start(h.jobs, func(ctx context.Context) (heard.Recording, error) {
		defer saveMemory()()
		library, _ := h.store.Methods() // the catalogue has told of any fault
		progress := func(done, length time.Duration) { a.Progress.Set(int64(done), int64(length)) }
		return h.ear(ctx, path, library, heard.Options{Bells: bells, Progress: progress})
	}, func(recording heard.Recording, err error) {
		if err != nil {
			a.Refusal = err
			return
		}
		h.attempt, h.path, h.recording = nil, path, recording
		h.Choose(heard.Longest(recording.Touches))
		if recording.Damage != nil {
			h.notices.Tell(recording.Warning())
		}
	})
}

// Attempt returns the one in hand, or nil.
func (h *Hearing) Attempt() *Attempt { return h.attempt }

// Cancel stops the listening, or puts away its refusal.
func (h *Hearing) Cancel() {
	if h.attempt != nil {
		h.attempt.job.Drop()
		h.attempt = nil
	}
}

// Path returns that of the recording that has been heard, or "".
func (h *Hearing) Path() string { return h.path }

// Files returns the recordings that are in use.
func (h *Hearing) Files() []string {
	if h.attempt != nil {
		return []string{h.path, h.attempt.Path}
	}
	return []string{h.path}
}

// Touches returns the recording's touches, and the index of the one that is chosen.
func (h *Hearing) Touches() (all []*heard.Touch, chosen int) { return h.recording.Touches, h.chosen }

// Touch returns the chosen touch, or nil if no recording has been heard.
func (h *Hearing) Touch() *heard.Touch {
	if h.path == "" {
		return nil
	}
	return h.recording.Touches[h.chosen]
}

// Choose turns to the start of a touch.
func (h *Hearing) Choose(touch int) {
	h.Stop()
	h.chosen, h.playback = touch, playback{}
	h.hunts = huntsOf(h.Touch())
	h.fitBells()
}

// Practise opens what was rung, with the calls that it had, and calls then once it is the piece.
func (h *Hearing) Practise(then func()) {
	h.Stop()
	h.player.OpenThen(h.Touch().Spec, then)
}

// CanPractise reports whether what was rung is known well enough to ring it again.
func (h *Hearing) CanPractise() bool { return h.Touch().Spec.What != "" }
