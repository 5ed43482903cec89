package render

import (
	"slices"

	"lookto/render/diagram"
)

// A card is a panel that keeps the rows company.
type card struct {
	heading string
	// height returns the least that the card needs, or 0 if it has nothing to
	// show for this piece.
	height func(w *window) float64
	grows  bool // it takes a share of any height that is spare
	show   func(w *window, inside diagram.Rect)
}

const (
	cardGap        = 16
	leastCardWidth = 260
	stripHeight    = 150
)

// showCards cuts room from r for as many cards as fit: in a column on the
// right or, if the rows need all the width, in a strip along the bottom.
func (w *window) showCards(r *diagram.Rect, cards []card) {
	cards = slices.DeleteFunc(slices.Clone(cards), func(c card) bool { return c.height(w) == 0 })
	least, best := w.rowsWidth(leastCellWidth), w.rowsWidth(bestCellWidth)
	if r.Dx()-least-cardGap < leastCardWidth {
		w.showCardStrip(r, cards)
		return
	}
	width := max(min(r.Dx()-best-cardGap, r.Dx()*0.54), min(r.Dx()-least-cardGap, r.Dx()*0.36), leastCardWidth)
	column := r.CutRight(w.ui.Snap(width))
	r.CutRight(cardGap)
	w.showCardColumn(column, cards)
}

func (w *window) showCardColumn(r diagram.Rect, cards []card) {
	var fitting []card
	spare, growing := r.Dy()+cardGap, 0.0
	for _, c := range cards {
		if need := c.height(w) + cardGap; need <= spare {
			fitting, spare = append(fitting, c), spare-need
			if c.grows {
				growing++
			}
		}
	}
	for _, c := range fitting {
		height := c.height(w)
		if c.grows {
			height += w.ui.Snap(spare / growing)
		}
		c.show(w, w.ui.Card(r.CutTop(height), c.heading))
		r.CutTop(cardGap)
	}
}

func (w *window) showCardStrip(r *diagram.Rect, cards []card) {
	const leastRows = 10
	cards = slices.DeleteFunc(cards, func(c card) bool { return c.height(w) > stripHeight })
	if len(cards) == 0 || r.Dy()-stripHeight < leastRows*leastRowHeight {
		return
	}
	strip := r.CutBottom(stripHeight)
	cards = cards[:min(len(cards), max(1, int(strip.Dx()/(2*leastCardWidth))))]
	for i, c := range cards {
		c.show(w, w.ui.Card(strip.Column(i, len(cards), cardGap), c.heading))
	}
}
