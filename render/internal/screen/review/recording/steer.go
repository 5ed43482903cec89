package recording

import (
	"math"
	"slices"

	"github.com/hajimehoshi/ebiten/v2"

	"lookto/internal/analysis"
	"lookto/internal/session/hearing"
	"lookto/render/diagram"
	"lookto/render/widget"
	"lookto/ringing"
)

const rowsID widget.ID = "recorded rows"

// A scroller is how far the rows have moved up.
type scroller struct {
	top    float64 // the row at the top, and how much of it has gone
	shown  int     // the row that was last brought into view
	anchor int     // where the selection began
}

// steer lets the pointer and the keys select rows, of which so many show in r, and keeps the sound in view.
func (p *Page) steer(ui *widget.UI, r diagram.Rect, lines float64) {
	response, s := ui.Sense(rowsID, r), &p.rows
	ui.FocusRing(rowsID, r.Inset(3, 3))
	if response.Hovered {
		s.top -= 2 * ui.Input.Wheel
		ui.Input.Wheel = 0
	}
	row := int(math.Floor(s.top + (min(max(ui.Input.Pointer.Y, r.Min.Y), r.Max.Y-1)-r.Min.Y)/rowHeight))
	if response.Held {
		if ui.Input.Pressed && !ui.Input.Shift {
			s.anchor = row
		}
		p.hearing.Stop()
		p.selectTo(row)
		s.shown = p.hearing.Selected().From // nothing moves under the pointer
		if !ui.Input.Down {
			p.hearing.Play(hearing.AsRung)
		}
	}
	if response.Focused || ui.Focused("") {
		p.takeKeys(ui, int(lines))
	}
	p.keepInView(lines)
	s.top = max(min(s.top, float64(len(p.touch.Rows))-lines), 0)
}

func (p *Page) selectTo(row int) {
	p.hearing.Select(analysis.Span{From: min(p.rows.anchor, row), To: max(p.rows.anchor, row)})
}

// move selects the row that is so many on from the selection's loose end, or stretches the selection to it.
func (p *Page) move(by int, stretch bool) {
	selected := p.hearing.Selected()
	end := selected.To
	switch p.rows.anchor {
	case selected.From:
	case selected.To:
		end = selected.From
	default: // something else has selected
		p.rows.anchor = selected.From
	}
	row := p.touch.Review.Nearest(end + by)
	if !stretch {
		p.rows.anchor = row
	}
	p.selectTo(row)
}

var playKeys = map[widget.Chord]hearing.Mode{
	{Key: ebiten.KeySpace}: hearing.Onward, {Key: ebiten.KeyP}: hearing.Onward,
	{Key: ebiten.KeyEnter}: hearing.AsRung, {Key: ebiten.KeyEnter, Shift: true}: hearing.AsMeant,
}

// takeKeys goes through them in order, since a slow tick may have several.
func (p *Page) takeKeys(ui *widget.UI, page int) {
	all := len(p.touch.Rows)
	moves := map[ebiten.Key]int{ebiten.KeyArrowLeft: -1, ebiten.KeyArrowRight: 1, ebiten.KeyHome: -all, ebiten.KeyEnd: all}
	if ui.Focused(rowsID) { // or else these set the volume, and scroll the screen
		moves[ebiten.KeyArrowUp], moves[ebiten.KeyArrowDown], moves[ebiten.KeyPageUp], moves[ebiten.KeyPageDown] = -1, 1, -page, page
	}
	for _, key := range slices.Clone(ui.Input.Keys) {
		if by, ok := moves[key.Key]; ok && ui.Take(widget.Chord{Key: key.Key, Shift: key.Shift}) {
			p.move(by, key.Shift)
		}
		if mode, ok := playKeys[key.Chord]; ok && ui.Take(key.Chord) && !key.Repeat {
			p.hearing.Toggle(mode)
		}
	}
	bells := int(p.touch.Stage())
	p.followed = ringing.Bell((int(p.followed)-1+bells+ui.Step(ebiten.KeyComma, ebiten.KeyPeriod))%bells + 1)
}

// keepInView moves the rows up with the sound once it is past the middle, and otherwise only to a row that is out of sight.
func (p *Page) keepInView(lines float64) {
	const catchUp = 0.2 // rows a tick
	s, now := &p.rows, p.hearing.Position()
	row, above := float64(now.Row), math.Floor((lines-1)*0.5)
	if p.hearing.Mode() == hearing.Onward {
		s.top = max(s.top, min(row+now.Through-above, s.top+catchUp))
	}
	if now.Row != s.shown && (row < s.top || row+1 > s.top+lines) {
		s.top = row - above
	}
	s.shown = now.Row
}
