// Package render is lookto's window.
//
// A window decides everything in its tick, which turns one widget.Input into
// one picture and needs no display. Each pane has a file. A new screen is an
// entry in screens, a new card an entry in listenCards, a new page of settings
// an entry in sections, and a new key an entry in actions.
package render

import (
	"context"
	"errors"
	"fmt"
	"image"
	"image/png"
	"strings"
	"sync"

	"github.com/hajimehoshi/ebiten/v2"

	"lookto/assets"
	"lookto/internal/store"
	"lookto/internal/tower"
	"lookto/internal/what"
	"lookto/ringing"
	"lookto/ringing/band"
)

// The smallest window that everything fits in.
const minWidth, minHeight = 900, 600

// A Launch says what the window opens on.
type Launch struct {
	// Spec is what to ring. The zero Spec is whatever was last chosen or, for
	// a new user, plain changes on four, which start at once.
	Spec what.Spec
	// Options, unless it is nil, alters what the settings ask for, for this run only.
	Options func(tower.Options) tower.Options
	Start   bool         // look to at once
	Follow  ringing.Bell // the blue bell; zero is the heaviest that changes
	Store   *store.Store

	Bells []ringing.Bell // one or a pair to ring, on the Practise screen
	Band  *band.Manner   // nil leaves it to the settings

	// Record, unless it is empty, is the file that every blow is written to on closing.
	Record string
}

// Run shows the window until it is closed or ctx is done, and then saves the
// settings. It must be called once only, from the main goroutine, and only if
// [HasDisplay]. If launch cannot be rung, no window opens.
func Run(ctx context.Context, launch Launch) error {
	ctx, cancel := context.WithCancel(ctx)
	defer cancel()
	bells := tower.Open()
	closeTower := sync.OnceFunc(bells.Close)
	defer closeTower()
	if launch.Record != "" {
		bells.KeepBlows()
	}
	w, err := newWindow(ctx, bells, launch)
	if err != nil {
		return err
	}
	go overhearKeys(ctx, w.overhear)
	err = runGame(&game{window: w}, w.settings)
	closeTower()
	unsaved := errors.Join(writeRecord(launch.Record, bells), w.saveLastRuns())
	if err != nil {
		cancel()
		w.writing.Wait()
		return fmt.Errorf("the window failed (%w); it needs OpenGL, but play and export do not", err)
	}
	return errors.Join(unsaved, w.saveOnClosing())
}

func runGame(g ebiten.Game, settings store.Settings) error {
	icon, err := png.Decode(strings.NewReader(assets.Icon()))
	if err != nil {
		return err
	}
	ebiten.SetWindowIcon([]image.Image{icon})
	ebiten.SetWindowTitle("lookto")
	ebiten.SetWindowSize(onMonitor(settings.Width, settings.Height))
	ebiten.SetWindowSizeLimits(minWidth, minHeight, -1, -1)
	ebiten.SetWindowResizingMode(ebiten.WindowResizingModeEnabled)
	ebiten.SetScreenClearedEveryFrame(false)
	return ebiten.RunGameWithOptions(g, &ebiten.RunGameOptions{X11ClassName: "lookto", X11InstanceName: "lookto"})
}

// onMonitor returns the nearest size that suits both the layout and the monitor.
func onMonitor(width, height int) (int, int) {
	if monitor := ebiten.Monitor(); monitor != nil {
		across, down := monitor.Size()
		width, height = min(width, across), min(height, down)
	}
	return max(width, minWidth), max(height, minHeight)
}
