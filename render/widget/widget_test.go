package widget

import (
	"errors"
	"image"
	"slices"
	"strconv"
	"strings"
	"testing"
	"time"

	"github.com/hajimehoshi/ebiten/v2"

	"lookto/render/diagram"
)

var room = diagram.Rect{Max: diagram.Pt(216, 4*ItemHeight)}

// press returns the input of one chord, written as in "Ctrl+Shift+Left".
func press(t *testing.T, chord string) Input {
	t.Helper()
	c := Chord{Ctrl: strings.Contains(chord, "Ctrl+"), Shift: strings.Contains(chord, "Shift+")}
	if err := c.Key.UnmarshalText([]byte(chord[strings.LastIndex(chord, "+")+1:])); err != nil {
		t.Fatal(err)
	}
	return Input{Keys: []Keystroke{{Chord: c}}}
}

func TestFieldEdits(t *testing.T) {
	read, write := readClipboard, writeClipboard
	t.Cleanup(func() { readClipboard, writeClipboard = read, write })
	readClipboard = func() (string, error) { return "", errors.New("no clipboard") }
	writeClipboard = func(string) error { return errors.New("no clipboard") }
	for keys, want := range map[string]string{
		"_":                                   "_",
		"End Backspace _":                     "Plain Bob Mino_",
		"Left Delete _":                       "_lain Bob Minor",
		"Right Ctrl+Left Ctrl+Left _":         "Plain _Bob Minor",
		"Home Ctrl+Right _":                   "Plain_ Bob Minor",
		"End Ctrl+Backspace":                  "Plain Bob ",
		"End Shift+Left Shift+Left _":         "Plain Bob Min_",
		"Home Backspace End Delete":           "Plain Bob Minor",
		"Home Ctrl+Shift+Right Ctrl+X Ctrl+Z": "Plain Bob Minor",
		"End Ctrl+A Ctrl+C End Ctrl+V":        "Plain Bob MinorPlain Bob Minor",
	} {
		ui, field := UI{Theme: Light()}, Field{}
		field.SetText("Plain Bob Minor")
		ui.Focus("field")
		for key := range strings.FieldsSeq(keys) {
			in := Input{Typed: []rune(key)}
			if key != "_" {
				in = press(t, key)
			}
			ui.Tick(in, func() { ui.Field("field", room, &field, "") })
		}
		if field.Text() != want {
			t.Errorf("after %s the field holds %q, want %q", keys, field.Text(), want)
		}
	}
}

func TestDoubleClickTakesAWord(t *testing.T) {
	ui, field := UI{Theme: Light()}, Field{}
	field.SetText("Plain Bob Minor")
	click := Input{Pointer: diagram.Pt(12+ui.Theme.Body.Width("Plain B"), 10), Pressed: true, Now: time.Now()}
	for _, in := range []Input{click, click, {Typed: []rune("Hunt")}} {
		ui.Tick(in, func() { ui.Field("field", room, &field, "") })
	}
	if field.Text() != "Plain Hunt Minor" {
		t.Errorf("the field holds %q", field.Text())
	}
}

func TestLongTextScrollsToItsCaret(t *testing.T) {
	ui, field := UI{Theme: Light()}, Field{}
	ui.Focus("field")
	ui.Tick(Input{Typed: []rune(strings.Repeat("x16", 40))}, func() { ui.Field("field", room, &field, "") })
	if text := ui.Shapes[len(ui.Shapes)-1].Bounds; text.Min.X >= 0 || text.Max.X > room.Max.X {
		t.Errorf("the text spans %v in a field of %v", text, room)
	}
}

func TestTabGoesRound(t *testing.T) {
	ui, pressed := UI{Theme: Light()}, ""
	for key := range strings.FieldsSeq("Enter Tab Enter Tab Space Tab Enter Shift+Tab Enter Escape Enter") {
		ui.Tick(press(t, key), func() {
			ui.Button("x", room, "x", Disabled)
			ui.Inert(func() { ui.Button("y", room, "y", Plain) })
			for _, name := range []string{"a", "b"} {
				if ui.Button(ID(name), room, name, Plain) {
					pressed += name
				}
			}
		})
	}
	if pressed != "abab" {
		t.Errorf("pressed %q, want abab", pressed)
	}
}

func TestSliderFollowsADragBeyondItself(t *testing.T) {
	ui := UI{Theme: Light()}
	for _, step := range []struct {
		in    Input
		value float64
		slide Slide
	}{
		{Input{Pointer: diagram.Pt(58, 10), Pressed: true, Down: true}, 0.25, Dragging},
		{Input{Pointer: diagram.Pt(900, 900), Down: true}, 1, Dragging},
		{Input{Pointer: diagram.Pt(158, 900)}, 0.75, Set},
		{Input{Pointer: diagram.Pt(58, 10)}, 0.5, Still},
	} {
		ui.Tick(step.in, func() {
			if value, slide := ui.Slider("slider", room, 0.5, 0.1); value != step.value || slide != step.slide {
				t.Errorf("%+v gave %v, %v", step, value, slide)
			}
		})
	}
}

func TestListSkipsHeadingsAndScrolls(t *testing.T) {
	var items []Item
	for i := range 20 {
		items = append(items, Item{Label: strconv.Itoa(i), Heading: i%3 == 0})
	}
	ui, list, picks := UI{Theme: Light()}, List{}, []int{}
	tick := func(in Input) {
		ui.Tick(in, func() {
			if i, ok := ui.List("list", room, &list, items, false); ok {
				picks = append(picks, i)
			}
		})
	}
	for key := range strings.FieldsSeq("Tab Up Enter Down Down Enter Up Enter End Enter") {
		tick(press(t, key))
	}
	tick(Input{Pointer: diagram.Pt(20, 10), Pressed: true})
	tick(Input{Pointer: diagram.Pt(20, 10), Pressed: true, Wheel: 1})
	if want := []int{1, 4, 2, 19, 16, 14}; !slices.Equal(picks, want) {
		t.Errorf("picked %v, want %v", picks, want)
	}
}

func TestOnlyWhatChangedIsRepainted(t *testing.T) {
	screen := image.Rect(0, 0, 640, 480)
	var d damage
	discAt := func(x float64) []image.Rectangle {
		var p diagram.Picture
		p.Fill(diagram.Rect{Max: diagram.Pt(640, 480)}, 0, Light().Ground)
		p.Disc(diagram.Pt(x, 48), 8, Light().Accent)
		return d.update(p.Shapes, screen, 1)
	}
	for _, step := range []struct {
		x    float64
		want []image.Rectangle
	}{
		{48, []image.Rectangle{screen}},
		{48, nil},
		{336, []image.Rectangle{image.Rect(32, 32, 64, 64), image.Rect(320, 32, 352, 64)}},
	} {
		if got := discAt(step.x); !slices.Equal(got, step.want) {
			t.Errorf("with the disc at %v, repainted %v, want %v", step.x, got, step.want)
		}
	}
}

func TestHeldKeysRepeatAtAnyTickRate(t *testing.T) {
	for _, rate := range []int{ebiten.DefaultTPS, 240} {
		n := 0
		for tick := range rate + 1 {
			if repeats(tick, rate) {
				n++
			}
		}
		if n != 18 {
			t.Errorf("at %d ticks a second, a key held for a second repeats %d times, want 18", rate, n)
		}
	}
}
