package render

import (
	"fmt"
	"strings"
	"time"

	"lookto/internal/tower"
	"lookto/render/diagram"
	"lookto/render/widget"
	"lookto/ringing/band"
)

const (
	speedStep  = band.Speed(5 * time.Minute)
	volumeStep = 0.05
)

// The transport is the bar along the bottom that starts, stops and paces the bells.
type transport struct {
	speed widget.Field
}

// showTransport draws the bar, with its buttons in the first indent of it.
func (w *window) showTransport(r diagram.Rect, indent float64) {
	ui := &w.ui
	ui.Fill(r, 0, ui.Theme.Panel)
	ui.Fill(r.CutTop(1), 0, ui.Theme.Edge)
	w.showStartAndStop(r.CutLeft(indent).Inset(20, 17.5))
	r.CutRight(24)
	help := diagram.Around(r.CutRight(32).Centre(), 32, 32)
	r.CutRight(16)
	volume := r.CutRight(104)
	r.CutRight(20)
	speed := r.CutRight(136)
	w.showPosition(r.Inset(20, 0))
	w.showSpeed(speed)
	w.showVolume(volume)
	if ui.Button("keys", help, "?", widget.Plain) {
		w.toggleKeyHelp()
	}
}

// overCaption divides a stretch of the bar between a control and the words beneath it.
func overCaption(r diagram.Rect) (control, caption diagram.Rect) {
	r.CutTop(12)
	return r.CutTop(30), r.CutTop(24)
}

func (w *window) showStartAndStop(r diagram.Rect) {
	label, do := "Stand", w.stand
	pause, look := "Pause", widget.Plain
	switch w.now.State {
	case tower.Standing:
		label, do, look = "Look to", w.lookTo, widget.Disabled
	case tower.Paused:
		pause = "Go on"
	}
	if w.ui.Button("look to", r.CutLeft(r.Dx()*0.53), label, widget.Primary) {
		do()
	}
	r.CutLeft(8)
	if w.ui.Button("pause", r, pause, look) {
		w.tower.Pause()
	}
}

func (w *window) showSpeed(r diagram.Rect) {
	const id widget.ID = "speed"
	ui, field := &w.ui, &w.transport.speed
	r, caption := overCaption(r)
	less, more := r.CutLeft(30), r.CutRight(30)
	if ui.Button("shorter peal", less, "−", widget.Plain) {
		w.lengthenPeal(-1)
	}
	if !ui.Focused(id) {
		field.SetText(w.now.Speed.String())
	}
	if _, entered := ui.Field(id, r.Inset(4, 0), field, "usual"); entered {
		w.enterSpeed(strings.TrimSpace(field.Text()))
	}
	if ui.Button("longer peal", more, "+", widget.Plain) {
		w.lengthenPeal(1)
	}
	ui.Label(caption, diagram.Centre, "Peal speed", ui.Theme.Small, ui.Theme.Quiet)
}

// enterSpeed takes a speed as typed. Nothing at all means the usual speed.
func (w *window) enterSpeed(text string) {
	var speed band.Speed
	var err error
	if text != "" {
		err = speed.UnmarshalText([]byte(text))
	}
	if w.notices.report(err); err == nil {
		w.setSpeed(speed)
		w.ui.Focus("")
	}
}

func (w *window) lengthenPeal(steps band.Speed) {
	w.now.Speed = min(max(w.now.Speed+steps*speedStep, band.Fastest), band.Slowest)
	w.setSpeed(w.now.Speed)
}

func (w *window) showVolume(r diagram.Rect) {
	r, caption := overCaption(r)
	if volume, slide := w.ui.Slider("volume", r, w.settings.Volume, volumeStep); slide != widget.Still {
		w.setVolume(volume)
	}
	w.ui.Label(caption, diagram.Centre, fmt.Sprintf("Volume %.0f%%", 100*w.settings.Volume), w.ui.Theme.Small, w.ui.Theme.Quiet)
}
