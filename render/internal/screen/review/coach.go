package review

import (
	"fmt"
	"slices"

	"github.com/hajimehoshi/ebiten/v2"

	"lookto/internal/coach"
	"lookto/render/diagram"
	"lookto/render/internal/pane"
	"lookto/render/internal/wording"
	"lookto/render/widget"
)

func (p *page) showCoaching(ui *widget.UI, r diagram.Rect) {
	t := ui.Theme
	r, controls := pane.CardWithControls(ui, r, "The coach")
	if len(p.Report.Faults) == 0 {
		ui.Paragraph(&r, p.Report.Summary(), t.Body, t.Ink)
		return
	}
	p.stepThroughFaults(ui, controls)
	kept := r.CutBottom(3*widget.Leading(t.Small) + 14) // for one fault, however long the remarks
	ui.Paragraph(&r, p.Report.Summary(), t.Small, t.Ink)
	r.CutTop(6)
	r.Max = kept.Max
	p.listFaults(ui, r)
}

// listFaults gives each fault as many lines as its words need.
func (p *page) listFaults(ui *widget.UI, r diagram.Rect) {
	const padding, mostLines = 4, 5
	t, faults := ui.Theme, p.Report.Faults
	if ui.Input.Pointer.In(r) {
		p.topFault = min(max(p.topFault-ui.Input.Wheel, 0), float64(len(faults)-1))
		ui.Input.Wheel = 0
	}
	for i, top := int(p.topFault), r.Min.Y; i < len(faults); i++ {
		text := wording.Sentence(faults[i].Text)
		drill, drillable := drillOfFault(faults[i], p.Spec)
		button := 0.0
		if drillable && p.isOn(faults[i]) {
			button = 92
		}
		height := pane.TextHeight(text, t.Small, r.Dx()-button, mostLines) + 2*padding
		if height > r.Dy() && r.Min.Y > top {
			return
		}
		item, id, ink := r.CutTop(height), widget.ID(fmt.Sprint("fault ", i)), t.Accent
		if button > 0 {
			beside := item.CutRight(button)
			if ui.Button("drill this", diagram.Around(beside.Centre().Add(diagram.Pt(6, 0)), button-12, 24), "Drill this", widget.Plain) {
				p.drill(drill)
			}
		}
		response := ui.Sense(id, item)
		if response.Clicked || response.Focused && ui.Take(widget.Chord{Key: ebiten.KeyEnter}) {
			p.pickFault(i)
		}
		if response.Hovered || p.isOn(faults[i]) {
			ui.Fill(item.Inset(-8, 0), 8, t.Ground)
			ink = t.Ink
		}
		ui.FocusRing(id, item.Inset(-5, 3))
		item.CutTop(padding)
		ui.Paragraph(&item, text, t.Small, ink)
	}
}

func (p *page) stepThroughFaults(ui *widget.UI, r diagram.Rect) {
	faults := p.Report.Faults
	at, step := slices.IndexFunc(faults, p.isOn), 0
	if p.isOn(faults[p.fault]) { // two faults may have the same rows
		at = p.fault
	}
	r = r.CutRight(170)
	if ui.Button("fault before", r.Column(0, 2, 8), "Previous", widget.Plain) {
		at, step = max(at, 0), -1
	}
	if ui.Button("fault after", r.Column(1, 2, 8), "Next", widget.Plain) {
		step = 1
	}
	if step != 0 {
		p.pickFault((at + step + len(faults)) % len(faults))
		p.topFault = float64(p.fault)
	}
}

func (p *page) pickFault(i int) {
	f := p.Report.Faults[i]
	p.fault, p.chosen = i, p.IndexOf(f.Bell)
	p.reveal(p.Around(f))
}

func (p *page) isOn(f coach.Fault) bool {
	return p.selected && p.selection() == p.Around(f) && p.Bells[p.chosen].Bell == f.Bell
}
