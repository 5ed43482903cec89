package render

import (
	"fmt"

	"lookto/internal/sensor"
	"lookto/internal/store"
	"lookto/render/diagram"
	"lookto/render/widget"
)

// swing is the range of a controller's axis.
var swing = scale{-1, 1, 0.01}

func (w *window) handbellQuestions() []widget.Question {
	type hold struct{ on, swapped bool }
	ui, h := &w.ui, w.settings.Equipment.Handbells
	// The thresholds are kept in order with each other, so they are saved together.
	keep := func() { w.setEquipment("handbells", func(e *store.Equipment) { e.Handbells = h }) }
	return []widget.Question{
		choose(ui, "Controllers", hold{h.On, h.On && h.Swapped}, []choice[hold]{{"Off", hold{}}, {"On", hold{true, false}}, {"Hands swapped", hold{true, true}}},
			func(c hold) { h.On, h.Swapped = c.on, c.swapped; keep() }),
		{Label: "Right hand", Show: func(r diagram.Rect) { w.showGauge(r, sensor.Right) }},
		{Label: "Left hand", Show: func(r diagram.Rect) { w.showGauge(r, sensor.Left) }},
		swing.slide(ui, "Handstroke", fmt.Sprintf("%.3f", h.Handstroke), h.Handstroke, func(v float64) {
			if v > h.Backstroke {
				h.Handstroke = v
				keep()
			}
		}),
		swing.slide(ui, "Backstroke", fmt.Sprintf("%.3f", h.Backstroke), h.Backstroke, func(v float64) {
			if v < h.Handstroke {
				h.Backstroke = v
				keep()
			}
		}),
		scale{store.MinLockout, store.MaxLockout, 10}.slide(ui, "Lockout", fmt.Sprint(h.Lockout, " ms"), float64(h.Lockout),
			func(ms float64) { h.Lockout = int(ms); keep() }),
		counter(ui, "Axis", fmt.Sprint("Axis ", h.Axis), func(step int) { h.Axis = min(max(h.Axis+step, 0), store.MaxAxis); keep() }),
	}
}

// showGauge shows where a controller's axis is, in line with the sliders of the thresholds.
func (w *window) showGauge(r diagram.Rect, hand sensor.Hand) {
	ui, t, motion := &w.ui, w.ui.Theme, w.motion()
	c := w.equipment.handbells.In(hand, motion)
	if c == nil {
		text := "Off"
		if w.settings.Equipment.Handbells.On {
			text = fmt.Sprintf("Plug in a controller that has axis %d.", motion.Axis)
		}
		ui.Label(r, diagram.Left, text, t.Small, t.Quiet)
		return
	}
	readout := r.CutRight(readoutWidth)
	w.lamp(readout.CutRight(26), map[sensor.Hand]string{sensor.Right: "R", sensor.Left: "L"}[hand], c.Struck)
	track := r.Inset(8, r.Dy()/2-2.5)
	at := func(value float64) diagram.Point {
		return diagram.Pt(track.Min.X+swing.share(min(max(value, -1), 1))*track.Dx(), track.Centre().Y)
	}
	ui.Fill(track, 2.5, t.Edge)
	ui.Fill(diagram.Around(at(motion.Handstroke), 2, 26), 0, t.Ink)
	ui.Fill(diagram.Around(at(motion.Backstroke), 2, 26), 0, t.Ink)
	ui.Disc(at(c.Value), 7, t.Red)
}
