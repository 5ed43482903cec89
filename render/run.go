// Package render is lookto's window.
//
// A window decides everything in its tick, which turns one widget.Input into
// one picture and needs no display. Each pane has a file. A new screen is an
// entry in screens, a new card an entry in listenCards, and a new key an entry
// in actions.
package render

import (
	"context"
	"fmt"
	"math"

	"github.com/hajimehoshi/ebiten/v2"

	"lookto/internal/store"
	"lookto/internal/tower"
	"lookto/internal/what"
	"lookto/render/diagram"
	"lookto/render/widget"
	"lookto/ringing"
)

// The smallest window that everything fits in.
const minWidth, minHeight = 900, 600

// A Launch says what the window opens on.
type Launch struct {
	// Spec is what to ring. The zero Spec is whatever was last chosen or, for
	// a new user, plain changes on four, which start at once.
	Spec    what.Spec
	Options tower.Options // a zero speed is the one in the settings
	Start   bool          // look to at once
	Follow  ringing.Bell  // the blue bell; zero is the heaviest that changes
	Store   *store.Store
}

// Run shows the window until it is closed or ctx is done, and then saves the
// settings. It must be called once only, from the main goroutine, and only if
// [HasDisplay]. If launch cannot be rung, no window opens.
func Run(ctx context.Context, launch Launch) error {
	ctx, cancel := context.WithCancel(ctx)
	defer cancel()
	bells := tower.Open()
	defer bells.Close()
	w, err := newWindow(ctx, bells, launch)
	if err != nil {
		return err
	}
	if err := runGame(&game{window: w}, w.settings); err != nil {
		return fmt.Errorf("the window failed (%w); it needs OpenGL, but play and export do not", err)
	}
	return w.saveOnClosing()
}

func runGame(g ebiten.Game, settings store.Settings) error {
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

// game is a window as ebiten runs it.
type game struct {
	window  *window
	painter widget.Painter
	size    diagram.Point
	scale   float64
	title   string
}

func (g *game) Update() error {
	w := g.window
	if w.ctx.Err() != nil || w.closing {
		return ebiten.Termination
	}
	w.tick(widget.Poll(g.size, g.scale))
	if ebiten.CursorShape() != w.ui.Cursor {
		ebiten.SetCursorShape(w.ui.Cursor)
	}
	if title := w.title(); title != g.title {
		g.title = title
		ebiten.SetWindowTitle(title)
	}
	return nil
}

func (g *game) Draw(screen *ebiten.Image) { g.painter.Paint(screen, &g.window.ui.Picture, g.scale) }

func (g *game) DrawFinalScreen(monitor ebiten.FinalScreen, screen *ebiten.Image, fit ebiten.GeoM) {
	g.painter.Present(monitor, screen, fit)
}

// Layout asks for every pixel of the monitor, so that text is sharp at any scale.
func (g *game) Layout(width, height int) (int, int) {
	g.size, g.scale = diagram.Pt(float64(width), float64(height)), 1
	if monitor := ebiten.Monitor(); monitor != nil {
		g.scale = monitor.DeviceScaleFactor()
	}
	return int(math.Round(g.size.X * g.scale)), int(math.Round(g.size.Y * g.scale))
}
