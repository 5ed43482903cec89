package render

import (
	"fmt"
	"math/big"
	"strings"
	"testing"

	"github.com/hajimehoshi/ebiten/v2"

	"lookto/render/diagram"
	"lookto/ringing"
)

func TestNothingOverlapsOrIsClipped(t *testing.T) {
	sizes := []diagram.Point{{X: minWidth, Y: minHeight}, {X: 1024, Y: 768}, {X: 1280, Y: 800}, {X: 900, Y: 1080}, {X: 1920, Y: 600}, {X: 1920, Y: 1080}}
	// Not every stage, since each has its bells to cast.
	for _, stage := range []ringing.Stage{ringing.MinStage, 3, 4, 5, 6, 8, 12, 16, ringing.MaxStage} {
		t.Run(fmt.Sprint(int(stage), " bells"), func(t *testing.T) {
			t.Parallel()
			u := onBells(t, int(stage))
			checkAll := func(mayElide bool) {
				for u.screen = range screens {
					for _, u.size = range sizes {
						u.press(ebiten.KeyA)
						u.checkLayout(mayElide)
					}
				}
			}
			checkAll(false)
			u.tower.Seek(new(big.Int).Rsh(u.piece.To, 1))
			checkAll(false)
			u.piece.Title = strings.Repeat("A very long title ", 20)
			u.notices.add(lasting, u.piece.Title)
			checkAll(true)
		})
	}
}

// checkLayout fails unless every shape is in the window, and every text is
// whole, clear of the others, and either on or off each panel and button.
func (u *user) checkLayout(mayElide bool) {
	u.t.Helper()
	const slack = 0.01
	within := func(inner, outer diagram.Rect) bool {
		inner = inner.Inset(slack, slack)
		return inner.Intersect(outer) == inner
	}
	for _, s := range u.ui.Shapes {
		if !within(s.Bounds, u.ui.Bounds()) {
			u.t.Fatalf("at %v, %+v is outside the window", u.size, s)
		}
	}
	for _, text := range u.texts() {
		elided := strings.HasSuffix(text.Text, "…") && text.Text != "…" && text.Text != "Search…"
		if text.Visible() != text.Bounds || elided && !mayElide {
			u.t.Fatalf("at %v, %q is cut short", u.size, text.Text)
		}
		for _, s := range u.ui.Shapes {
			if s == text || s.Visible().Intersect(text.Bounds.Inset(slack, slack)).Empty() {
				continue
			}
			if s.Kind == diagram.Text || s.Kind == diagram.Box && s.Bounds.Dx() > 40 && !within(text.Bounds, s.Bounds) {
				u.t.Fatalf("at %v, %q at %v runs into %+v", u.size, text.Text, text.Bounds, s)
			}
		}
	}
}
