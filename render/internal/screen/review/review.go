// Package review is the screen that shows how some ringing was struck, and the user's progress.
package review

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/hajimehoshi/ebiten/v2"

	"lookto/internal/millis"
	"lookto/internal/practice"
	"lookto/internal/session/hearing"
	"lookto/internal/session/learner"
	"lookto/internal/session/logbook"
	"lookto/internal/session/notice"
	"lookto/internal/session/player"
	"lookto/internal/tower"
	"lookto/render/diagram"
	"lookto/render/internal/keymap"
	"lookto/render/internal/nav"
	"lookto/render/internal/pane"
	"lookto/render/internal/pane/dialogue"
	"lookto/render/internal/pane/form"
	"lookto/render/internal/screen/review/recording"
	"lookto/render/widget"
)

const gap = 12

// A Screen has a page for the latest ringing, one for a recording, and another for all past runs.
type Screen struct {
	logbook   *logbook.Logbook
	hearing   *hearing.Hearing
	player    *player.Player
	notices   *notice.Board
	keys      *keymap.Map
	dialogues *dialogue.Stack
	nav       nav.Navigator
	open      func(path string, reviewing func())

	page      page // its Ringing is nil until a run has ended, or a file is opened
	progress  progress
	recording *recording.Page
	attempt   *hearing.Attempt // the latest that has been turned to
	wanted    pageName
	focusPlot bool // once it is drawn
}

type pageName string

const (
	strikingPage  pageName = "Striking"
	recordingPage pageName = "Recording"
	progressPage  pageName = "Progress"
)

// New returns the screen, which invites the user to it after each run. Open opens a file to review.
func New(book *logbook.Logbook, h *hearing.Hearing, p *player.Player, l *learner.Learner, notices *notice.Board,
	keys *keymap.Map, dialogues *dialogue.Stack, n nav.Navigator, open func(path string, reviewing func())) *Screen {
	s := &Screen{logbook: book, hearing: h, player: p, notices: notices, keys: keys, dialogues: dialogues, nav: n, open: open}
	s.recording = recording.New(h, l, dialogues, n)
	s.progress.drill = func(d practice.Drill) { l.StartDrill(d, func() { n.Go(nav.Practise) }) }
	s.progress.reopen = book.Reopen
	book.WhenAdded(s.invite)
	return s
}

// Shortcuts returns the key that comes here.
func (s *Screen) Shortcuts() []keymap.Shortcut {
	return []keymap.Shortcut{{Name: "Review", Keys: keymap.Plain(ebiten.KeyS), Do: func() {
		s.nav.Go(nav.Review)
		s.focusPlot = true
	}}}
}

const invitation notice.Topic = "review"

// invite leaves the screen alone, for whoever would rather ring again at once.
func (s *Screen) invite(e logbook.Entry) {
	s.progress.subject = e.Run
	text := fmt.Sprintf("Press S to see your striking, or %v to ring again.", s.keys.Key(keymap.LookTo))
	if striking := e.Ringing.Report.Striking; striking.Blows > 0 {
		text = "You struck to " + millis.Text(striking.RMS()) + ". " + text
	}
	if e.News != "" {
		text += " " + e.News
	}
	s.notices.Post(notice.Notice{Text: text, Topic: invitation})
}

// Tick takes the invitation away once it has been answered, either way, and turns to any new ringing.
func (s *Screen) Tick() {
	if s.nav.Showing() == nav.Review || s.player.View().State == tower.LookingTo {
		s.notices.Withdraw(invitation)
	}
	if r := s.logbook.Reviewed(); r != s.page.Ringing {
		s.player.StopReplay()
		s.page, s.wanted, s.focusPlot = newPage(r, s.player, s.progress.drill), strikingPage, r.Report == nil
	}
	if a := s.hearing.Attempt(); a != nil && a != s.attempt {
		s.attempt, s.wanted = a, recordingPage
	}
	s.recording.Tick()
	if s.nav.Showing() != nav.Review || s.showing() != recordingPage {
		s.hearing.Stop()
	}
	if runs := s.logbook.Runs(); len(runs) != len(s.progress.history) {
		s.progress.update(runs)
	}
}

// pages returns those that have something on them.
func (s *Screen) pages() (pages []pageName) {
	if s.page.Ringing != nil {
		pages = append(pages, strikingPage)
	}
	if s.hearing.Touch() != nil || s.hearing.Attempt() != nil {
		pages = append(pages, recordingPage)
	}
	if len(s.progress.history) > 0 {
		pages = append(pages, progressPage)
	}
	return pages
}

// showing returns the page that is wanted or else the first, or "" if there is none.
func (s *Screen) showing() pageName {
	pages := s.pages()
	if slices.Contains(pages, s.wanted) {
		return s.wanted
	}
	return cmp.Or(pages...)
}

// CanPlay reports whether a recording is showing.
func (s *Screen) CanPlay() bool { return s.showing() == recordingPage && s.recording.CanPlay() }

// ShowTransport draws what plays the recording.
func (s *Screen) ShowTransport(ui *widget.UI, button, bar, caption diagram.Rect) {
	s.recording.ShowTransport(ui, button, bar, caption)
}

// Show draws the screen.
func (s *Screen) Show(ui *widget.UI, r diagram.Rect) {
	const how = "Choose Practise and ring a bell, and when you stand your striking is reviewed here."
	t := ui.Theme
	s.showBar(ui, r.CutTop(34))
	if s.showing() == recordingPage {
		s.recording.Show(ui, r)
		return
	}
	r.CutTop(10)
	switch {
	case s.showing() == "":
		r = ui.Card(r.CutTop(190), "Nothing to review yet")
		ui.Paragraph(&r, how, t.Body, t.Ink)
		r.CutTop(8)
		ui.Paragraph(&r, "Or record your own band on a phone, and drop the file on this window, to see what they rang and how well they struck it. "+
			"Open also takes blow times, from a Lowndes, Bagley or HawkEar file.", t.Body, t.Ink)
	case s.page.Ringing == nil:
		ui.Paragraph(&r, how+" Or open a recording.", t.Small, t.Quiet)
		r.CutTop(8)
		s.progress.show(ui, r)
	case s.showing() == progressPage:
		s.progress.show(ui, r)
	default:
		s.showStriking(ui, r)
	}
}

func (s *Screen) showBar(ui *widget.UI, r diagram.Rect) {
	open := r.CutRight(76)
	r.CutRight(gap)
	if pages := s.pages(); len(pages) > 1 {
		var choices form.Choices[pageName]
		for _, name := range pages {
			choices = choices.Or(string(name), name)
		}
		form.Choose(ui, "review pages", s.showing(), choices, func(name pageName) { s.wanted = name }).Show(r.CutRight(95 * float64(len(pages))))
		r.CutRight(gap)
	}
	if ui.Button("open blows", open, "Open", widget.Plain) {
		s.dialogues.ChoosePath("Open a recording, or blow times", widget.OpenFile, "", func(path string) {
			s.open(path, func() { s.nav.Go(nav.Review) })
		})
	}
	title := "Your progress"
	switch s.showing() {
	case strikingPage:
		title = s.page.Title
	case recordingPage:
		title = s.recording.Title()
	}
	pane.Title(ui, r, title)
}

// showStriking gives the plot its room first: the cards above it leave out what they must.
func (s *Screen) showStriking(ui *widget.UI, r diagram.Rect) {
	const scoreWidth, leastPlot, roomForDrills = 270, 170, 940
	p := &s.page
	top := r.CutTop(ui.Snap(min(max(r.Dy()*0.42, 214), 320, r.Dy()-leastPlot-gap)))
	r.CutTop(gap)
	p.showScore(ui, top.CutLeft(scoreWidth))
	top.CutLeft(gap)
	switch {
	case p.Report == nil:
		p.showBandBells(ui, top)
	case r.Dx() < roomForDrills || len(s.progress.weak) == 0 || s.progress.subject.Title != p.Title:
		p.showCoaching(ui, top)
	default:
		weak := top.CutRight(weakWidth)
		top.CutRight(gap)
		p.showCoaching(ui, top)
		s.progress.showWeaknesses(ui, weak)
	}
	if s.focusPlot {
		s.focusPlot = false
		ui.Focus(plotID)
	}
	p.showPlot(ui, r)
}
