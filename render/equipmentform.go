package render

import (
	"math"
	"time"

	"lookto/internal/sensor"
	"lookto/render/diagram"
	"lookto/render/widget"
)

// lampTime is how long a blow lights its lamp.
const lampTime = 250 * time.Millisecond

// An equipmentDesk is the state of the Equipment and Latency pages.
type equipmentDesk struct {
	handbells bool // they are being set up, and not the sensors
	port      widget.Field
	found     string        // what came of the last search for ports
	delayed   sensor.Sensor // whose delays are on show; zero is all
	latency   entry
	tapped    string // what came of the last tap test
}

func (w *window) equipmentQuestions() []widget.Question {
	desk := &w.equipment.desk
	w.equipment.lively = true
	kind := choose(&w.ui, "Set up", desk.handbells, []choice[bool]{{"Tower sensors", false}, {"Handbell controllers", true}},
		func(handbells bool) { desk.handbells = handbells })
	if desk.handbells {
		return append([]widget.Question{kind}, w.handbellQuestions()...)
	}
	return append([]widget.Question{kind}, w.sensorQuestions()...)
}

// remark is a line of a form that asks nothing.
func (w *window) remark(text string) widget.Question {
	return widget.Question{Show: func(r diagram.Rect) { w.ui.Label(r, diagram.Left, text, w.ui.Theme.Small, w.ui.Theme.Quiet) }}
}

// lamp shows whether a blow has just been struck.
func (w *window) lamp(r diagram.Rect, text string, struck time.Time) {
	ui, t := &w.ui, w.ui.Theme
	glass, ink := t.Edge, t.Ink
	if !struck.IsZero() && ui.Input.Now.Sub(struck) < lampTime {
		glass, ink = t.Accent, t.Ground
	}
	ui.Disc(r.Centre(), min(r.Dx(), r.Dy())/2, glass)
	ui.Label(r, diagram.Centre, text, t.Small, ink)
}

// counter shows text between buttons that move it by a step of -1 or 1.
func counter(ui *widget.UI, label, text string, move func(step int)) widget.Question {
	return widget.Question{Label: label, Show: func(r diagram.Rect) {
		r = r.CutLeft(224)
		if ui.Button(widget.ID(label+" less"), r.CutLeft(32), "−", widget.Plain) {
			move(-1)
		}
		if ui.Button(widget.ID(label+" more"), r.CutRight(32), "+", widget.Plain) {
			move(1)
		}
		ui.Label(r, diagram.Centre, text, ui.Theme.Body, ui.Theme.Ink)
	}}
}

// A scale is the range of a slider, and the step between its values.
type scale struct{ least, most, step float64 }

func (s scale) share(value float64) float64 { return (value - s.least) / (s.most - s.least) }

// slide asks for a value on the scale, which is shown as text.
func (s scale) slide(ui *widget.UI, label, text string, now float64, set func(float64)) widget.Question {
	return widget.Question{Label: label, Show: func(r diagram.Rect) {
		ui.Label(r.CutRight(readoutWidth), diagram.Right, text, ui.Theme.Body, ui.Theme.Ink)
		if share, slide := ui.Slider(widget.ID(label), r, s.share(now), s.step/(s.most-s.least)); slide != widget.Still {
			// Dividing last gives the nearest float to a round figure, for the settings file.
			set(math.Round((s.least+share*(s.most-s.least))/s.step) * (1000 * s.step) / 1000)
		}
	}}
}

// readoutWidth is the room for a figure beside a slider or a gauge.
const readoutWidth = 72
