package render

import (
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/hajimehoshi/ebiten/v2"

	"lookto/internal/sensor"
	"lookto/internal/store"
	"lookto/render/diagram"
	"lookto/render/widget"
	"lookto/ringing"
)

// tapTestBlows is enough for a fair mean after the first few, and is over in twenty seconds.
const tapTestBlows = 24

// overrun is how long a ringer goes on tapping after the last blow. Space must not start the bells meanwhile.
const overrun = 2 * sensor.Beat

// A lag is a latency in milliseconds, as it is typed.
type lag int

func (l *lag) UnmarshalText(text []byte) error {
	ms, err := strconv.Atoi(strings.TrimSpace(strings.TrimSuffix(string(text), "ms")))
	if err != nil || ms < 0 || ms > store.MaxLatency {
		return fmt.Errorf("the latency must be a whole number of milliseconds from 0 to %d", store.MaxLatency)
	}
	*l = lag(ms)
	return nil
}

func (w *window) latency() time.Duration {
	return ofMilliseconds(float64(w.settings.Equipment.Latency))
}

func (w *window) setLatency(ms lag) {
	w.equipment.desk.tapped = ""
	w.setEquipment("latency", func(e *store.Equipment) { e.Latency = int(ms) })
}

func (w *window) latencyQuestions() []widget.Question {
	ui, desk := &w.ui, &w.equipment.desk
	return []widget.Question{
		enter(w, "Latency", "Milliseconds, beyond the usual", &desk.latency, lag(w.settings.Equipment.Latency), w.setLatency),
		{Show: func(r diagram.Rect) {
			if ui.Button("tap test", r.CutLeft(160), "Start the tap test", widget.Primary) {
				w.startTapTest()
			}
			r.CutLeft(8)
			if ui.Button("clear latency", r.CutLeft(80), "Clear", widget.Plain) {
				w.setLatency(0)
			}
		}},
		w.remark(desk.tapped),
	}
}

// A tapTest is a ringer tapping along with steady blows.
type tapTest struct {
	taps  []time.Duration // by the times of the blows
	ended time.Time       // when they were last sounding
}

func (w *window) startTapTest() {
	if w.now.Mute != nil || w.settings.Volume == 0 {
		w.notices.report(errors.New("the tap test needs sound; see to the speaker, and turn the volume up"))
		return
	}
	blows := make([]ringing.Blow, tapTestBlows)
	for i := range blows {
		blows[i] = ringing.Blow{Bell: ringing.Treble, At: time.Duration(i) * sensor.Beat}
	}
	bells := w.now.Bells
	w.later(func() func() {
		err := w.tower.Replay(blows, bells)
		return func() {
			if w.notices.report(err); err == nil {
				w.dialogue = new(tapTest).show
			}
		}
	})
}

// show has nothing move with the blows, or the ringer would tap by eye.
func (t *tapTest) show(w *window) {
	ui := &w.ui
	w.equipment.lively = true
	r, dismissed := ui.Dialogue("Tap test", 480, 320)
	ui.Paragraph(&r, "Listen to a few blows, then tap exactly with each one until they stop, in about twenty seconds.", ui.Theme.Body, ui.Theme.Ink)
	r.CutTop(16)
	ui.Fill(r, 12, ui.Theme.Ground)
	ui.Label(r, diagram.Centre, "Press J or Space, or click here", ui.Theme.Strong, ui.Theme.Quiet)
	if keyed := takeTapKeys(ui); w.now.Replaying && (keyed || ui.Input.Pressed && ui.Input.Pointer.In(r)) {
		t.taps = append(t.taps, w.now.ReplayAt-w.practice.ago)
	}
	switch {
	case dismissed:
		w.dialogue = nil
		w.tower.StopReplay()
	case w.now.Replaying:
		t.ended = ui.Input.Now
	case ui.Input.Now.Sub(t.ended) >= overrun:
		w.dialogue = nil
		t.finish(w)
	}
}

// takeTapKeys reports whether a key went down, and leaves none but Tab to do its usual work.
func takeTapKeys(ui *widget.UI) (tapped bool) {
	ui.Input.Typed = nil
	ui.Input.Keys = slices.DeleteFunc(ui.Input.Keys, func(k widget.Keystroke) bool {
		tap := k.Key != ebiten.KeyTab
		tapped = tapped || tap && !k.Repeat
		return tap
	})
	return tapped
}

func (t *tapTest) finish(w *window) {
	latency, err := sensor.Latency(t.taps)
	if w.notices.report(err); err == nil {
		ms := lag(latency.Round(time.Millisecond).Milliseconds())
		w.setLatency(ms)
		w.equipment.desk.tapped = fmt.Sprintf("You heard the blows %d ms late, and that is now allowed for.", ms)
	}
}
