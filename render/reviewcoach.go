package render

import (
	"fmt"
	"slices"
	"strings"

	"github.com/hajimehoshi/ebiten/v2"

	"lookto/internal/coach"
	"lookto/internal/words"
	"lookto/render/diagram"
	"lookto/render/widget"
)

func remarksOn(r *coach.Report) string {
	remarks := []string{"No method errors."}
	if n := methodErrors(*r); n > 0 {
		remarks[0] = words.Count(n, "method error") + "."
	}
	if r.HoldUps > 0 {
		remarks = append(remarks, fmt.Sprintf("%s, %.1f s in all.", words.Count(r.HoldUps, "hold-up"), r.HeldUp.Seconds()))
	} else {
		remarks = append(remarks, "No hold-ups.")
	}
	return strings.Join(append(remarks, r.Habits...), " ")
}

func (w *window) showCoaching(r diagram.Rect, s *study) {
	ui, t := &w.ui, w.ui.Theme
	r, controls := w.cardWithControls(r, "The coach")
	if len(s.report.Faults) == 0 {
		ui.Paragraph(&r, remarksOn(s.report), t.Body, t.Ink)
		return
	}
	w.stepThroughFaults(controls, s)
	kept := r.CutBottom(3*widget.Leading(t.Small) + 14) // for one fault, however long the remarks
	ui.Paragraph(&r, remarksOn(s.report), t.Small, t.Ink)
	r.CutTop(6)
	r.Max = kept.Max
	w.listFaults(r, s)
}

// listFaults gives each fault as many lines as its words need.
func (w *window) listFaults(r diagram.Rect, s *study) {
	const padding, mostLines = 4, 5
	ui, t, faults := &w.ui, w.ui.Theme, s.report.Faults
	if ui.Input.Pointer.In(r) {
		s.topFault = min(max(s.topFault-ui.Input.Wheel, 0), float64(len(faults)-1))
	}
	for i, top := int(s.topFault), r.Min.Y; i < len(faults); i++ {
		text := sentence(faults[i].Text)
		height := float64(len(t.Small.Wrap(text, r.Dx(), mostLines)))*widget.Leading(t.Small) + 2*padding
		if height > r.Dy() && r.Min.Y > top {
			return
		}
		item, id, ink := r.CutTop(height), widget.ID(fmt.Sprint("fault ", i)), t.Accent
		response := ui.Sense(id, item)
		if response.Clicked || response.Focused && ui.Take(widget.Chord{Key: ebiten.KeyEnter}) {
			s.pickFault(i)
		}
		if response.Hovered || s.isOn(faults[i]) {
			ui.Fill(item.Inset(-8, 0), 8, t.Ground)
			ink = t.Ink
		}
		ui.FocusRing(id, item.Inset(-5, 3))
		item.CutTop(padding)
		ui.Paragraph(&item, text, t.Small, ink)
	}
}

func (w *window) stepThroughFaults(r diagram.Rect, s *study) {
	faults := s.report.Faults
	at, step := slices.IndexFunc(faults, s.isOn), 0
	if s.isOn(faults[s.fault]) { // two faults may have the same rows
		at = s.fault
	}
	r = r.CutRight(170)
	if w.ui.Button("fault before", r.Column(0, 2, 8), "Previous", widget.Plain) {
		at, step = max(at, 0), -1
	}
	if w.ui.Button("fault after", r.Column(1, 2, 8), "Next", widget.Plain) {
		step = 1
	}
	if step != 0 {
		s.pickFault((at + step + len(faults)) % len(faults))
		s.topFault = float64(s.fault)
	}
}

func (s *study) pickFault(i int) {
	f := s.report.Faults[i]
	s.fault, s.chosen = i, slices.IndexFunc(s.bells, func(b studiedBell) bool { return b.bell == f.Bell })
	s.reveal(s.around(f))
}

// around returns a fault's rows with a whole pull on each side, to hear it coming.
func (s *study) around(f coach.Fault) rowSpan {
	return rowSpan{s.rowOf(f.Row - 2), s.rowOf(f.Last + 2)}
}

func (s *study) isOn(f coach.Fault) bool {
	return s.selected && s.selection() == s.around(f) && s.bells[s.chosen].bell == f.Bell
}
