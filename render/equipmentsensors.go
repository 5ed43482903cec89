package render

import (
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"lookto/internal/sensor"
	"lookto/internal/store"
	"lookto/render/diagram"
	"lookto/render/widget"
	"lookto/ringing"
)

func (w *window) sensorQuestions() []widget.Question {
	desk, which := &w.equipment.desk, "Every sensor"
	if desk.delayed != 0 {
		which = fmt.Sprint("Sensor ", desk.delayed)
	}
	return []widget.Question{
		{Label: "Port", Show: w.showPort},
		w.remark(w.portState()),
		{Label: "Blows", Show: w.showSensorLamps},
		together("Your sensor", w.yourSensor(0, "The bell's own", "Sensor "), w.yourSensor(1, "Pair: the bell's own", "Pair: sensor ")),
		together("Delays of", counter(&w.ui, "Delays of", which, func(step int) { desk.delayed = nextSensor(desk.delayed, step) }),
			w.remark("Bottom dead centre: about 500 ms")),
		w.delay("Handstroke", ringing.Handstroke),
		w.delay("Backstroke", ringing.Backstroke),
	}
}

func (w *window) showPort(r diagram.Rect) {
	ui, desk := &w.ui, &w.equipment.desk
	connect, find := r.CutRight(108), r.CutRight(80).Inset(8, 0)
	_, entered := ui.Field("port", r, &desk.port, "Press Find, or type it")
	if ui.Button("find port", find, "Find", widget.Plain) {
		w.findPort()
	}
	port, label, look := strings.TrimSpace(desk.port.Text()), "Connect", widget.Primary
	if inUse := w.settings.Equipment.Sensors.Port; inUse != "" && (port == inUse || port == "") {
		port, label, look, entered = "", "Disconnect", widget.Plain, false
	} else if port == "" {
		look = widget.Disabled
	}
	if ui.Button("connect", connect, label, look) || entered {
		desk.found = ""
		w.setEquipment("port", func(e *store.Equipment) { e.Sensors.Port = port })
	}
}

// findPort offers the next of the computer's ports.
func (w *window) findPort() {
	desk, list := &w.equipment.desk, w.equipment.ports
	w.later(func() func() {
		ports, err := list()
		return func() {
			if err != nil {
				err = fmt.Errorf("the ports cannot be listed (%w); type the port's name", err)
			} else if len(ports) == 0 {
				err = errors.New("no serial port was found; plug the sensors in, and press Find again")
			}
			if w.notices.report(err); err == nil {
				i := (slices.Index(ports, desk.port.Text()) + 1) % len(ports)
				desk.port.SetText(ports[i])
				desk.found = fmt.Sprintf("Port %d of %d. Connect to it, or press Find for the next.", i+1, len(ports))
			}
		}
	})
}

func (w *window) portState() string {
	switch e := &w.equipment; {
	case e.desk.found != "" && e.desk.port.Text() != w.settings.Equipment.Sensors.Port:
		return e.desk.found
	case e.connected:
		return "Connected. Each bell that passes its sensor lights a lamp."
	case e.line != nil:
		return "Waiting for the port."
	}
	return "Not connected."
}

func (w *window) showSensorLamps(r diagram.Rect) {
	for i, passed := range w.equipment.passed {
		w.lamp(r.Column(i, sensor.Most, 3), strconv.Itoa(i+1), passed)
	}
}

// yourSensor asks which sensor rings the learner's first bell, or their second.
func (w *window) yourSensor(i int, own, other string) widget.Question {
	yours := w.settings.Equipment.Sensors.Yours
	text := own
	if yours[i] != 0 {
		text = fmt.Sprint(other, yours[i])
	}
	return counter(&w.ui, own, text, func(step int) {
		yours[i] = nextSensor(yours[i], step)
		if yours[i] != 0 && yours[0] == yours[1] { // one sensor cannot ring both bells
			yours[i] = nextSensor(yours[i], step)
		}
		w.setEquipment("yours", func(e *store.Equipment) { e.Sensors.Yours = yours })
	})
}

// nextSensor goes round the sensors, by way of zero.
func nextSensor(s sensor.Sensor, step int) sensor.Sensor {
	return sensor.Sensor((int(s) + step + sensor.Most + 1) % (sensor.Most + 1))
}

// delay asks for the delay at one stroke of the sensor on show, or of them all.
func (w *window) delay(label string, stroke ringing.Stroke) widget.Question {
	of := func(e *store.Equipment) *[sensor.Most]int {
		if stroke == ringing.Handstroke {
			return &e.Sensors.Handstroke
		}
		return &e.Sensors.Backstroke
	}
	delays := *of(&w.settings.Equipment)
	shown := delays[:]
	if s := w.equipment.desk.delayed; s != 0 {
		shown = delays[s-1 : s]
	}
	text := fmt.Sprint(shown[0], " ms")
	if slices.Min(shown) != slices.Max(shown) {
		text = "various"
	}
	return scale{0, store.MaxDelay, 5}.slide(&w.ui, label, text, float64(shown[0]), func(ms float64) {
		for i := range shown {
			shown[i] = int(ms)
		}
		w.setEquipment(label+" delays", func(e *store.Equipment) { *of(e) = delays })
	})
}
