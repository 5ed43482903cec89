package render

import (
	"math/rand/v2"
	"slices"
	"testing"
	"time"

	"github.com/hajimehoshi/ebiten/v2"

	"lookto/audio/speaker"
	"lookto/internal/sensor"
	"lookto/internal/tower"
	"lookto/render/widget"
)

// tapAlong takes the tap test, hearing each blow so late, and tapping twice more after the last.
func (u *user) tapAlong(latency, scatter time.Duration, byMouse bool) {
	u.t.Helper()
	u.clickAll("Settings", "Latency", "Start the tap test")
	tap := widget.Input{Keys: []widget.Keystroke{{Chord: widget.Chord{Key: ebiten.KeySpace}}}}
	if byMouse {
		tap = widget.Input{Pointer: u.sees("Press J").Centre(), Pressed: true}
	}
	r, tick := rand.New(rand.NewPCG(1, 2)), time.Second/ebiten.DefaultTPS
	sound, picture := make([]int16, 2*speaker.Rate.Frame(tick)), slices.Clone(u.ui.Shapes)
	first, began := speaker.Rate.Duration(u.heard)-u.now.ReplayAt, u.now.ReplayAt
	for blow, next := time.Duration(0), latency; u.dialogue != nil; {
		u.tower.Fill(sound)
		u.heard += speaker.Rate.Frame(tick)
		at, in := speaker.Rate.Duration(u.heard)-first, widget.Input{}
		if at >= next && blow < tapTestBlows+1 {
			blow++
			in, next = tap, blow*sensor.Beat+latency+time.Duration(r.NormFloat64()*float64(scatter))
		}
		in.Size, in.Now = u.size, time.Time{}.Add(at-began)
		if u.tick(in); !slices.Equal(u.ui.Shapes, picture) {
			u.t.Fatalf("something moved at %v", at)
		}
	}
	u.do(widget.Input{})
}

func TestTheTapTestFindsTheLatency(t *testing.T) {
	for latency, byMouse := range map[int]bool{42: true, 492: false} {
		u := onBells(t, 4)
		u.click("Practise")
		u.settings.Equipment.Latency = 150 // which must not add to the new one
		u.tapAlong(ofMilliseconds(float64(latency)), 10*time.Millisecond, byMouse)
		if u.sees("You heard the blows"); u.now.Swings[u.ringers()[0]-1].Since != tower.Never {
			t.Error("a tap rang the learner's bell")
		}
		if got := u.settings.Equipment.Latency; got < latency-5 || got > latency+5 || u.now.State != tower.Standing {
			t.Errorf("got %d ms, want %d; the state is %d", got, latency, u.now.State)
		}
	}
}

func TestWildTapsKeepTheOldLatency(t *testing.T) {
	u := onBells(t, 4)
	u.settings.Equipment.Latency = 150
	u.tapAlong(100*time.Millisecond, 200*time.Millisecond, false)
	if u.sees("The taps were too uneven"); u.settings.Equipment.Latency != 150 {
		t.Errorf("the latency is %d", u.settings.Equipment.Latency)
	}
}

func TestATypedLatencyHoldsThePictureBack(t *testing.T) {
	u := onBells(t, 4)
	u.clickAll("Settings", "Latency")
	for _, text := range []string{"slow", "300 ms"} {
		u.ui.Focus("Latency")
		u.write(text)
		if u.press(ebiten.KeyEnter, ebiten.KeyEscape); text == "slow" {
			u.sees("The latency must be")
		}
	}
	u.press(ebiten.KeyL)
	u.listen(tower.LookToTime + 200*time.Millisecond)
	held := u.now.State
	u.click("Clear")
	if u.do(widget.Input{}); held != tower.LookingTo || u.now.State != tower.Ringing {
		t.Errorf("the state was %d, and is %d once cleared", held, u.now.State)
	}
}
