package listen

import (
	"slices"

	"lookto/render/diagram"
	"lookto/render/internal/pane"
	"lookto/render/internal/pane/rows"
	"lookto/render/internal/pane/solid"
	"lookto/render/widget"
)

// A card is a panel beside the rows.
type card struct {
	heading string
	height  float64 // the least that it needs
	grows   bool    // it takes a share of any height that is spare
	narrow  bool    // it may share a line with the card before
	show    func(ui *widget.UI, inside diagram.Rect)
}

const leastCardWidth, stripHeight = 260, 150

// cards returns those that suit the piece, the most wanted first.
func (s *Screen) cards(ui *widget.UI) (cards []card) {
	if m := s.view.Method; m.Single() && !m.IsRounds() {
		cards = append(cards, card{heading: "Place bells", height: 220, grows: true, show: s.showPlaceBells})
	}
	hasSolid := solid.Exists(s.view.Chosen) // which wants all the height that it can get
	if hasSolid {
		show := func(ui *widget.UI, r diagram.Rect) { s.solid.Show(ui, r, s.player) }
		cards = append(cards, card{heading: "Every row is a corner", height: ui.Snap(max(210, ui.Input.Size.Y*0.35)), grows: true, show: show})
	}
	if s.view.Chosen.Order != "" {
		height := stripHeight + float64(s.wheelLines()-1)*wheelLineHeight
		cards = append(cards, card{heading: "Dijkstra's counters", height: height, show: s.showCounters})
	}
	return append(cards, card{heading: "Ropes", height: stripHeight, grows: true, narrow: hasSolid, show: s.showRopes})
}

// showCards cuts room from r for as many cards as fit: in a column on the
// right or, if the rows need all the width, in a strip along the bottom.
func (s *Screen) showCards(ui *widget.UI, r *diagram.Rect) {
	most, best := r.Dx()-s.rows.Width(rows.LeastCell)-pane.Gap, r.Dx()-s.rows.Width(rows.BestCell)-pane.Gap
	if most < leastCardWidth {
		showStrip(ui, r, s.cards(ui))
		return
	}
	column := r.CutRight(ui.Snap(max(min(best, r.Dx()*0.54), min(most, r.Dx()*0.36), leastCardWidth)))
	r.CutRight(pane.Gap)
	showColumn(ui, column, s.cards(ui))
}

// A line is cards that stand side by side.
type line struct {
	cards  []card
	height float64
	grows  bool
}

func linesOf(cards []card, width float64) (lines []line) {
	const leastShared = 2*240 + pane.Gap
	for _, c := range cards {
		if c.narrow && width >= leastShared {
			l := &lines[len(lines)-1]
			*l = line{append(l.cards, c), max(l.height, c.height), l.grows && c.grows}
		} else {
			lines = append(lines, line{[]card{c}, c.height, c.grows})
		}
	}
	return lines
}

func showColumn(ui *widget.UI, r diagram.Rect, cards []card) {
	var fitting []line
	spare, growing := r.Dy()+pane.Gap, 0.0
	for _, l := range linesOf(cards, r.Dx()) {
		if need := l.height + pane.Gap; need <= spare {
			fitting, spare = append(fitting, l), spare-need
			if l.grows {
				growing++
			}
		}
	}
	for _, l := range fitting {
		if l.grows {
			l.height += ui.Snap(spare / growing)
		}
		showAbreast(ui, r.CutTop(l.height), l.cards)
		r.CutTop(pane.Gap)
	}
}

func showAbreast(ui *widget.UI, r diagram.Rect, cards []card) {
	for i, c := range cards {
		c.show(ui, ui.Card(r.Column(i, len(cards), pane.Gap), c.heading))
	}
}

func showStrip(ui *widget.UI, r *diagram.Rect, cards []card) {
	const leastRows = 10
	cards = slices.DeleteFunc(cards, func(c card) bool { return c.height > stripHeight })
	if len(cards) == 0 || r.Dy()-stripHeight < leastRows*rows.LeastHeight {
		return
	}
	strip := r.CutBottom(stripHeight)
	showAbreast(ui, strip, cards[:min(len(cards), max(1, int(strip.Dx()/(2*leastCardWidth))))])
}
