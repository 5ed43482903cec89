// Package shell is the frame round the screens: the tabs, the sidebar, the
// transport, the notices and the keys. It alone knows which screen is showing.
// Its tick turns one input into one picture, and needs no display.
package shell

import (
	"slices"

	"github.com/hajimehoshi/ebiten/v2"

	"lookto/internal/session"
	"lookto/internal/store"
	"lookto/render/diagram"
	"lookto/render/internal/keymap"
	"lookto/render/internal/nav"
	"lookto/render/internal/pane/chamber"
	"lookto/render/internal/pane/dialogue"
	"lookto/render/internal/pane/rows"
	"lookto/render/internal/shell/sidebar"
	"lookto/render/widget"
)

// All can be used in a window of the least size. A smaller one shows its top left corner.
const (
	LeastWidth, LeastHeight = 640, 480
	sidebarFrom             = 900 // in a narrower window it folds away
)

// A Shell shows one session.
type Shell struct {
	UI        widget.UI
	Keys      *keymap.Map
	Dialogues dialogue.Stack
	Quit      bool // the user has asked to

	session   *session.Session
	tabs      tabs
	sidebar   *sidebar.Sidebar
	chamber   *chamber.Pane
	transport transport
	notices   notices
	bellKeys  bellKeys
	page      widget.Page
}

// New returns a shell that opens on Practise if the user has a rope, and otherwise on Listen.
// With welcome, it tells a new user how to start.
func New(s *session.Session, welcome bool) *Shell {
	sh := &Shell{session: s, Keys: keymap.New(s.Prefs, s.Notices), bellKeys: bellKeys{strike: s.Learner.Strike}}
	sh.chamber = chamber.New(s.Player, s.Prefs, &sh.Dialogues)
	sh.tabs.all = screens(s, sh.Keys, &sh.Dialogues, sh.chamber, &sh.tabs)
	sh.sidebar = sidebar.New(s.Catalogue, s.Player, s.Notices, &sh.Dialogues, sidebar.Commands{
		ChooseBells: s.ChooseBells, LookTo: sh.lookTo, OpenFile: sh.chooseFile,
	})
	sh.transport = transport{player: s.Player, notices: s.Notices, lookTo: sh.lookTo, help: sh.toggleKeyHelp}
	sh.notices = notices{board: s.Notices, prefs: s.Prefs, keys: sh.Keys, nav: &sh.tabs, welcome: welcome}
	sh.Keys.Shortcuts = sh.shortcuts()
	if s.Learner.Practising() {
		sh.tabs.Go(nav.Practise)
	}
	return sh
}

// Navigator returns what knows the screen that is showing.
func (sh *Shell) Navigator() nav.Navigator { return &sh.tabs }

// Screens returns their names, from left to right.
func (sh *Shell) Screens() []nav.Name { return sh.tabs.names() }

// Title returns the window's.
func (sh *Shell) Title() string { return sh.session.Player.View().Chosen.Title + " - lookto" }

// Tick takes one tick's input, acts on it, and leaves the picture in sh.UI.
func (sh *Shell) Tick(in widget.Input) {
	s, ui := sh.session, &sh.UI
	in.Size = diagram.Pt(max(in.Size.X, LeastWidth), max(in.Size.Y, LeastHeight))
	if !sh.Fullscreen() {
		sh.chamber.SetFull(false) // the user may have left for another screen
		sh.noteSize(in.Size)
	}
	sh.bellKeys.take(&in, s.Player.InputAge(in.Now))
	sh.Keys.Translate(&in)
	sh.Keys.Catch(&in)
	s.Tick(in.Now, int(in.Size.Y/rows.LeastHeight))
	sh.tabs.tick()
	for _, path := range in.Dropped {
		sh.OpenFile(path)
	}
	ui.Theme = widget.Light()
	if s.Prefs.Get().Theme == store.Dark {
		ui.Theme = widget.Dark()
	}
	ui.Tick(in, func() {
		if sh.Dialogues.Showing() {
			ui.Inert(sh.showFrame)
			sh.Dialogues.Show(ui)
		} else {
			sh.showFrame()
		}
		sh.actOnKeys()
	})
	sh.bellKeys.arm(sh.ringingKeys())
}

// noteSize remembers the window's size for the next run.
func (sh *Shell) noteSize(size diagram.Point) {
	width, height := int(min(size.X, store.MaxPixels)), int(min(size.Y, store.MaxPixels))
	if now := sh.session.Prefs.Get(); width != now.Width || height != now.Height {
		sh.session.Prefs.Set("size", func(s *store.Settings) { s.Width, s.Height = width, height })
	}
}

// showFrame lays out the panes, in the order that Tab visits them.
func (sh *Shell) showFrame() {
	if sh.Fullscreen() {
		sh.showFull()
		return
	}
	ui := &sh.UI
	r, folded := ui.Bounds(), ui.Input.Size.X < sidebarFrom
	margin, tabsHeight, foot := 24.0, 60.0, 20.0
	if folded {
		margin = 12
	}
	if r.Dy() < 600 {
		tabsHeight, foot = 48, 8
	}
	bottom, indent := r.CutBottom(76), 0.0
	if !folded {
		indent = ui.Snap(min(max(r.Dx()*0.21, 236), 300))
		sh.sidebar.Show(ui, r.CutLeft(indent))
	}
	r = r.Inset(margin, 0)
	top := r.CutTop(tabsHeight)
	top.CutBottom(8)
	sh.showTabs(top.CutBottom(36), folded)
	r.CutBottom(foot)
	sh.notices.show(ui, &r)
	tab := sh.tabs.shown()
	ui.Page("screen", r, &sh.page, tab.height, func(r diagram.Rect) { tab.screen.Show(ui, r) })
	sh.transport.show(ui, bottom, indent, sh.tabs.player())
}

// showTabs puts a button for the folded sidebar before them, or else one for the theme after.
func (sh *Shell) showTabs(r diagram.Rect, folded bool) {
	ui := &sh.UI
	if folded {
		if ui.Button("unfold", r.CutLeft(80).Inset(0, 2), "Methods", widget.Plain) {
			sh.sidebar.Unfold()
		}
		r.CutLeft(4)
		sh.tabs.show(ui, r)
		return
	}
	corner := r.CutRight(64).Inset(0, 2)
	r.Min.X -= 12 // so that the first name is in line with the screen
	sh.tabs.show(ui, r)
	label := "Dark"
	if sh.session.Prefs.Get().Theme == store.Dark {
		label = "Light"
	}
	if ui.Button("theme", corner, label, widget.Plain) {
		sh.switchTheme()
	}
}

func (sh *Shell) switchTheme() {
	prefs, theme := sh.session.Prefs, store.Dark
	if prefs.Get().Theme == store.Dark {
		theme = store.Light
	}
	prefs.SetTheme(theme)
}

// lookTo goes back to the ropes, from a screen that is only visited between runs.
func (sh *Shell) lookTo() {
	learner := sh.session.Learner
	switch showing := sh.tabs.Showing(); {
	case !learner.Practising():
	case slices.Contains(betweenRuns, showing):
		sh.tabs.Go(nav.Practise)
	case slices.Contains(awayFromTheRopes, showing):
		learner.Listen()
	}
	learner.LookTo()
}

func (sh *Shell) chooseFile() {
	sh.Dialogues.ChoosePath("Open a touch, rows, a recording or blow times", widget.OpenFile, "", sh.OpenFile)
}

// OpenFile opens a file as if it had been dropped on the window.
func (sh *Shell) OpenFile(path string) {
	sh.session.OpenFile(path, func() { sh.tabs.Go(nav.Review) })
}

func (sh *Shell) search() {
	sh.chamber.SetFull(false)
	if sh.UI.Input.Size.X < sidebarFrom {
		sh.sidebar.Unfold()
	}
	sh.sidebar.Search()
}

// ringingKeys returns the keys that ring until the next tick: none that a control is waiting for.
func (sh *Shell) ringingKeys() ropeKeys {
	yours := sh.session.Player.View().Yours()
	if len(yours) == 0 || sh.tabs.ringer() == nil || sh.Dialogues.Showing() || sh.UI.Typing() {
		return nil
	}
	keys := ropeKeys{sh.Keys.Key(keymap.Bell).Place: yours[0], sh.Keys.Key(keymap.BellToo).Place: yours[0]}
	if len(yours) > 1 {
		keys[sh.Keys.Key(keymap.LowerBell).Place] = yours[1]
	}
	if !sh.UI.Focused("") {
		delete(keys, ebiten.KeySpace)
	}
	return keys
}
