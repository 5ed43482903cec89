package render

import (
	"math"
	"time"

	"github.com/hajimehoshi/ebiten/v2"

	"lookto/render/diagram"
	"lookto/render/widget"
)

// A window that has been still for dozeAfter naps between frames. Input is
// queued meanwhile, so the first of it is late by at most a nap.
const dozeAfter, nap = 2 * time.Second, 60 * time.Millisecond

// game is a window as ebiten runs it.
type game struct {
	window  *window
	painter widget.Painter
	glass   glass
	size    diagram.Point
	scale   float64
	title   string
	stirred time.Time // when the user or the bells last did anything
	ticked  bool      // since the last frame
}

func (g *game) Update() error {
	w := g.window
	if w.ctx.Err() != nil || w.closing {
		return ebiten.Termination
	}
	in := widget.Poll(g.size, g.scale)
	if w.stirredBy(in) {
		g.stirred = in.Now
	} else if g.ticked {
		return nil // ebiten is making up for the ticks lost in a nap
	}
	w.tick(in)
	g.ticked = true
	if ebiten.CursorShape() != w.ui.Cursor {
		ebiten.SetCursorShape(w.ui.Cursor)
	}
	if title := w.title(); title != g.title {
		g.title = title
		ebiten.SetWindowTitle(title)
	}
	return nil
}

func (g *game) Draw(screen *ebiten.Image) {
	painted, changed := g.painter.Paint(&g.window.ui.Picture, screen.Bounds().Size(), g.scale)
	g.glass.show(screen, painted, changed)
	g.ticked = false
	if time.Since(g.stirred) > dozeAfter {
		time.Sleep(nap)
	}
}

func (g *game) DrawFinalScreen(monitor ebiten.FinalScreen, screen *ebiten.Image, fit ebiten.GeoM) {
	g.glass.present(monitor, screen, fit)
}

// Layout asks for every pixel of the monitor, so that text is sharp at any scale.
func (g *game) Layout(width, height int) (int, int) {
	g.size, g.scale = diagram.Pt(float64(width), float64(height)), 1
	if monitor := ebiten.Monitor(); monitor != nil {
		g.scale = monitor.DeviceScaleFactor()
	}
	return int(math.Round(g.size.X * g.scale)), int(math.Round(g.size.Y * g.scale))
}
