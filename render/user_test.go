package render

import (
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/hajimehoshi/ebiten/v2"

	"lookto/audio"
	"lookto/audio/speaker"
	"lookto/internal/store"
	"lookto/internal/tower"
	"lookto/internal/what"
	"lookto/render/diagram"
	"lookto/render/widget"
)

// A user works a window that has no display, and a speaker that plays only
// when the test says so.
type user struct {
	*window
	t     testing.TB
	size  diagram.Point
	heard audio.Frame
	mute  error
}

func (u *user) Heard() audio.Frame { return u.heard }
func (u *user) Err() error         { return u.mute }
func (u *user) Close()             {}
func (u *user) Wake()              {}
func (u *user) Sound([]int16)      {}
func (u *user) Rest()              {}

func launched(t testing.TB, launch Launch) *user {
	t.Helper()
	u := &user{t: t, size: diagram.Pt(1280, 800)}
	var err error
	if u.window, err = newWindow(t.Context(), tower.New(u), launch); err != nil {
		t.Fatal(err)
	}
	u.more.url = "" // no test may reach the Council
	u.do(widget.Input{})
	return u
}

// onBells opens plain changes, standing.
func onBells(t testing.TB, bells int) *user {
	t.Helper()
	return launched(t, Launch{Spec: what.First().On(bells), Store: store.At(t.TempDir())})
}

// do gives the window one tick's input, and lets it settle.
func (u *user) do(in widget.Input) {
	in.Size = u.size
	u.tick(in)
	for settled := false; !settled; settled = u.working == 0 {
		for ; u.working > 0; u.working-- {
			(<-u.finished)()
		}
		u.tick(widget.Input{Size: u.size})
	}
}

func (u *user) press(pressed ...ebiten.Key) {
	for _, chord := range keys(pressed...) {
		u.do(widget.Input{Keys: []widget.Keystroke{{Chord: chord}}})
	}
}

func (u *user) write(text string) { u.do(widget.Input{Typed: []rune(text)}) }

func (u *user) clickAt(p diagram.Point) { u.do(widget.Input{Pointer: p, Pressed: true}) }

func (u *user) click(text string) {
	u.t.Helper()
	u.clickAt(u.sees(text).Centre())
}

func (u *user) listen(d time.Duration) {
	frames := speaker.Rate.Frame(d)
	u.tower.Fill(make([]int16, 2*frames))
	u.heard += frames
	u.do(widget.Input{})
}

func (u *user) texts() []diagram.Shape {
	return slices.DeleteFunc(slices.Clone(u.ui.Shapes), func(s diagram.Shape) bool { return s.Kind != diagram.Text })
}

// sees returns where the uppermost text that starts with prefix is.
func (u *user) sees(prefix string) diagram.Rect {
	u.t.Helper()
	var seen []string
	for _, s := range slices.Backward(u.texts()) {
		if strings.HasPrefix(s.Text, prefix) {
			return s.Bounds
		}
		seen = append(seen, s.Text)
	}
	u.t.Fatalf("%q is not among %q", prefix, seen)
	return diagram.Rect{}
}
