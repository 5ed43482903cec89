// Package render is lookto's window. It only wires together a session, the shell
// that shows it, and the host that puts the shell on the screen.
package render

import (
	"context"
	"errors"
	"image"
	"time"

	"github.com/hajimehoshi/ebiten/v2"

	"lookto/internal/collection"
	"lookto/internal/heard"
	"lookto/internal/sensor"
	"lookto/internal/session"
	"lookto/internal/session/equipment"
	"lookto/internal/store"
	"lookto/internal/tower"
	"lookto/internal/what"
	"lookto/render/internal/host"
	"lookto/render/internal/shell"
	"lookto/render/widget"
	"lookto/ringing"
	"lookto/ringing/band"
)

// A Launch says what the window opens on.
type Launch struct {
	// Spec is what to ring. The zero Spec is whatever was last chosen or, for
	// a new user, plain changes on four, which start at once. If it names a file
	// of blow times or a recording, the window opens on its review.
	Spec what.Spec
	// Options, unless it is nil, alters what the settings ask for, for this run only.
	Options func(tower.Options) tower.Options
	Start   bool         // look to at once
	Follow  ringing.Bell // the blue bell; zero is the heaviest that changes
	Store   *store.Store

	Bells []ringing.Bell // one or a pair to ring, on the Practise screen
	Band  *band.Manner   // nil leaves it to the settings
	Pull  *bool          // whether the key is the pull, which needs one tower bell; nil leaves it to the settings

	// Record, unless it is empty, is the file that every blow is written to on closing.
	Record string

	View store.View // "rows" or "tower"; empty leaves it to the settings
}

// Run shows the window until it is closed or ctx is done, and then saves the
// settings. It must be called once only, from the main goroutine, and only if
// [HasDisplay]. If launch cannot be rung, no window opens.
func Run(ctx context.Context, launch Launch) error {
	a, err := open(ctx, launch)
	if err != nil {
		return err
	}
	settings := a.session.Prefs.Get()
	err = host.Run(ctx, a, image.Pt(settings.Width, settings.Height))
	return errors.Join(err, a.session.Close()) // even after a panic, which the host returns as an error
}

// HasDisplay reports whether there is a screen to open the window on. On Linux,
// that is whether the X server that DISPLAY names answers and lets us in.
func HasDisplay() bool { return host.HasDisplay() }

// An app is a session and its shell, as the host runs them.
type app struct {
	session *session.Session
	shell   *shell.Shell
}

func open(ctx context.Context, launch Launch) (app, error) {
	s, err := session.Open(ctx, session.Launch(launch), session.Outside{
		Tower:      tower.Open(launch.Store.SoundBuffer()),
		Hardware:   equipment.Hardware{Pads: host.Pads, Ports: sensor.Ports, Listen: sensor.Listen},
		LibraryURL: collection.CouncilURL,
		Ear:        heard.Listen,
	})
	if err != nil {
		return app{}, err
	}
	sh := shell.New(s, launch.Spec.What == "")
	sh.Keys.KeyName = ebiten.KeyName
	if session.Launch(launch).NamesReview() {
		sh.OpenFile(launch.Spec.What)
	}
	return app{s, sh}, nil
}

func (a app) Busy() bool { return a.session.Busy() }

func (a app) KeyDown(key ebiten.Key, ago time.Duration) { a.shell.KeyDown(key, ago) }

func (a app) Tick(in widget.Input) host.Frame {
	a.shell.Tick(in)
	return host.Frame{
		Picture: &a.shell.UI.Picture, Cursor: a.shell.UI.Cursor, Title: a.shell.Title(),
		Quit: a.shell.Quit, Awake: a.session.Equipment.Used(), Fullscreen: a.shell.Fullscreen(),
	}
}
