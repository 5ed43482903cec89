// Package workbench is where the user has touches composed: it holds their
// wishes, runs the search, and keeps its answers to be compared and heard.
package workbench

import (
	"slices"

	"lookto/internal/session/editor"
	"lookto/internal/session/job"
	"lookto/internal/session/player"
	"lookto/internal/store"
	"lookto/internal/what"
	"lookto/ringing"
)

// A Workbench has one search at a time. Its answers stay until another search has some.
type Workbench struct {
	Wishes Wishes

	jobs   *job.Queue
	shelf  what.Shelf
	player *player.Player
	editor *editor.Editor

	opened  what.Spec // the method that was last opened, with no calls
	search  *search   // the latest, if there has been one
	answers []*Answer
	picked  *Answer
	draft   editor.Draft // that picked became
	hearing *Answer
}

// New returns a workbench whose wishes turn to each method as it is opened.
func New(jobs *job.Queue, shelf what.Shelf, p *player.Player, e *editor.Editor) *Workbench {
	w := &Workbench{Wishes: usualWishes(), jobs: jobs, shelf: shelf, player: p, editor: e}
	p.WhenOpened(w.turnTo)
	return w
}

func (w *Workbench) turnTo(p what.Piece) {
	w.hearing = nil
	isAnswer := w.picked != nil && w.picked.Spec().Equal(p.Spec)
	if p.Touch == nil || len(p.Touch.Composition().Methods) > 1 || isAnswer {
		return
	}
	m := p.Touch.Composition().Methods[0]
	w.opened = what.Spec{What: m.Title}
	if m.Name == "" {
		w.opened = what.Spec{What: p.Written.What}.On(int(m.Stage()))
	}
	if w.Wishes.Method != w.opened.What { // another method's calls and start would not suit
		w.Wishes.Bob, w.Wishes.Single, w.Wishes.OtherCalls, w.Wishes.First, w.Wishes.Offset = "", "", "", "", ""
	}
	w.Wishes.Method = w.opened.What
}

// WishLike takes the methods, the calls and the start of a draft for the wishes.
func (w *Workbench) WishLike(d editor.Draft) {
	wishes := &w.Wishes
	wishes.Spliced = d.Kind == store.Spliced
	wishes.Bob, wishes.Single, wishes.OtherCalls, wishes.First, wishes.Offset = d.Bob, d.Single, d.Calls, d.First, d.Offset
	if !wishes.Spliced {
		w.opened, wishes.Method = d.Plain(), d.What
	} else if d.Methods != "" {
		wishes.Methods = oneLine(d.Methods)
	}
}

// Answers returns the best so far, the best first. One that the user
// has picked stays, at the end, however many better ones are found.
func (w *Workbench) Answers() []*Answer {
	if w.picked == nil || slices.Contains(w.answers, w.picked) {
		return w.answers
	}
	return append(slices.Clip(w.answers), w.picked)
}

// Chosen returns the answer that the user has picked, or else the best, or else nil.
func (w *Workbench) Chosen() *Answer {
	if w.picked == nil && len(w.answers) > 0 {
		return w.answers[0]
	}
	return w.picked
}

// Pick makes an answer the editor's draft, where it is safe until it has been rung or saved.
// It replaces the one last picked from the same search, so that comparing them leaves no clutter.
func (w *Workbench) Pick(a *Answer) {
	w.picked = a
	w.draft = w.editor.Take(a.Verdict, w.draft)
}

// Tick takes in any better answers, and notices when a passage has ended.
func (w *Workbench) Tick() {
	w.takeInFinds()
	w.keepToTime()
	if w.hearing != nil && !w.replaying() {
		w.hearing = nil
	}
}

// stage returns the number of bells that a method is taken to be on if its name does not say.
func (w *Workbench) stage() ringing.Stage { return w.player.View().Stage() }
