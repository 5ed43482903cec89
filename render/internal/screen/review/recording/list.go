package recording

import (
	"github.com/hajimehoshi/ebiten/v2"

	"lookto/render/diagram"
	"lookto/render/widget"
)

// A list is entries of any height, which scroll if they must.
type list struct {
	top    float64 // the first that shows
	shown  int     // the choice that was last brought into view
	height float64 // that the list had then
}

// entries are what a list shows in one tick.
type entries struct {
	count, chosen int // chosen is -1 if none is
	height        func(i int, width float64) float64
	draw          func(i int, r diagram.Rect)
}

// show returns the entry that was clicked, or reached with Up or Down.
func (l *list) show(ui *widget.UI, id widget.ID, r diagram.Rect, e entries) (picked int, ok bool) {
	t, whole := ui.Theme, r.Inset(-8, 0)
	response, lastTop := ui.Sense(id, whole), e.topFor(e.count-1, r)
	ui.FocusRing(id, whole.Inset(3, 0))
	if response.Focused {
		step := ui.Step(ebiten.KeyArrowUp, ebiten.KeyArrowDown)
		picked = min(max(e.chosen+step, 0), e.count-1)
		ok = step != 0 || ui.Take(widget.Chord{Key: ebiten.KeyEnter})
	}
	if (e.chosen != l.shown || r.Dy() != l.height) && e.chosen >= 0 {
		l.top = min(max(l.top, float64(e.topFor(e.chosen, r))), float64(e.chosen))
	}
	l.shown, l.height = e.chosen, r.Dy()
	if response.Hovered && lastTop > 0 {
		l.top -= ui.Input.Wheel
		ui.Input.Wheel = 0
	}
	l.top = min(max(l.top, 0), float64(lastTop))
	if lastTop > 0 {
		l.showBar(ui, diagram.Rect{Min: diagram.Pt(whole.Max.X, r.Min.Y), Max: whole.Max.Add(diagram.Pt(12, 0))}, lastTop, e.count)
	}
	for i := int(l.top); i < e.count; i++ {
		height := e.height(i, r.Dx())
		if height > r.Dy()+0.5 && i > int(l.top) {
			break
		}
		entry := r.CutTop(height)
		over := response.Hovered && ui.Input.Pointer.In(entry.Inset(-8, 0))
		if over || i == e.chosen {
			ui.Fill(entry.Inset(-8, 0), 8, t.Ground)
		}
		if over && response.Clicked {
			picked, ok = i, true
		}
		e.draw(i, entry)
	}
	return picked, ok
}

// topFor returns the first entry from which that one still shows.
func (e entries) topFor(last int, r diagram.Rect) int {
	room := r.Dy() + 0.5
	for i := last; i >= 0; i-- {
		room -= e.height(i, r.Dx())
		if room < 0 {
			return min(i+1, last)
		}
	}
	return 0
}

func (l *list) showBar(ui *widget.UI, r diagram.Rect, lastTop, count int) {
	length := max(20, r.Dy()*float64(count-lastTop)/float64(count))
	travel := max(r.Dy()-length, 1)
	if ui.Input.Down && ui.Input.Pointer.In(r) {
		l.top = min(max((ui.Input.Pointer.Y-r.Min.Y-length/2)/travel, 0), 1) * float64(lastTop)
	}
	r.CutTop(travel * l.top / float64(lastTop))
	ui.Fill(r.CutTop(length).Inset(4, 0), 2, diagram.Mix(ui.Theme.Edge, ui.Theme.Quiet, 0.4))
}
