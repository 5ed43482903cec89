package render

import (
	"image"

	"github.com/hajimehoshi/ebiten/v2"
)

// settling is how many frames may pass before what ebiten presents has reached the monitor.
const settling = 3

// A shortcut puts pixels in the window behind ebiten's back. Without a graphics
// card, ebiten shades every pixel twice in any frame that is drawn on, which
// takes more than a core and starves the sound.
type shortcut interface {
	put(r image.Rectangle, pixels []byte) // it may overwrite pixels
	exposed() bool                        // whether the window has lost pixels since the last call
}

// glass is the way from painted pixels to the monitor.
type glass struct {
	painted  *image.RGBA
	screen   *ebiten.Image
	shortcut shortcut // nil where there is none, or no need of one
	sought   bool
	doubtful int // for so many frames, ebiten may cover what the shortcut has put
	packed   []byte
}

// show brings the window up to date with the parts of painted that have changed.
func (g *glass) show(screen *ebiten.Image, painted *image.RGBA, changed []image.Rectangle) {
	if !g.sought && g.screen != nil { // ebiten shows the window after its first frame
		g.shortcut, g.sought = findShortcut(), true
	}
	fresh := screen != g.screen // and ebiten presents none that has not been drawn on
	if fresh || g.shortcut != nil && (g.shortcut.exposed() || g.doubtful > 0) {
		changed = []image.Rectangle{painted.Rect}
	}
	g.painted, g.screen, g.doubtful = painted, screen, max(g.doubtful-1, 0)
	for _, r := range changed {
		if fresh || g.shortcut == nil {
			screen.SubImage(r).(*ebiten.Image).WritePixels(g.pack(r))
		} else {
			g.shortcut.put(r, g.pack(r))
		}
	}
}

// present is for the frames that ebiten puts on the monitor. With a shortcut,
// those are the few after the window opens or changes size.
func (g *glass) present(monitor ebiten.FinalScreen, screen *ebiten.Image, fit ebiten.GeoM) {
	if g.shortcut != nil {
		screen.WritePixels(g.painted.Pix)
	}
	g.doubtful = settling
	ebiten.DefaultDrawFinalScreen(monitor, screen, fit)
}

// pack returns the pixels of r, row after row.
func (g *glass) pack(r image.Rectangle) []byte {
	g.packed = g.packed[:0]
	for y := r.Min.Y; y < r.Max.Y; y++ {
		g.packed = append(g.packed, g.painted.Pix[g.painted.PixOffset(r.Min.X, y):][:4*r.Dx()]...)
	}
	return g.packed
}
