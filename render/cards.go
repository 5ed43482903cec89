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
	narrow bool // on a few bells, half the column is enough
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

// A shelf is cards that stand side by side.
type shelf struct {
	cards  []card
	height float64
	grows  bool
}

// shelve gives each card a shelf, but lets narrow ones share if that leaves
// more height for the solid.
func (w *window) shelve(cards []card, width float64) (shelves []shelf) {
	const leastShared = 2*240 + cardGap
	for i, c := range cards {
		if i > 0 && c.narrow && cards[i-1].narrow && w.hasSolid() && width >= leastShared {
			s := &shelves[len(shelves)-1]
			*s = shelf{append(s.cards, c), max(s.height, c.height(w)), s.grows && c.grows}
		} else {
			shelves = append(shelves, shelf{[]card{c}, c.height(w), c.grows})
		}
	}
	return shelves
}

func (w *window) showCardColumn(r diagram.Rect, cards []card) {
	var fitting []shelf
	spare, growing := r.Dy()+cardGap, 0.0
	for _, s := range w.shelve(cards, r.Dx()) {
		if need := s.height + cardGap; need <= spare {
			fitting, spare = append(fitting, s), spare-need
			if s.grows {
				growing++
			}
		}
	}
	for _, s := range fitting {
		if s.grows {
			s.height += w.ui.Snap(spare / growing)
		}
		w.showAbreast(r.CutTop(s.height), s.cards)
		r.CutTop(cardGap)
	}
}

func (w *window) showAbreast(r diagram.Rect, cards []card) {
	for i, c := range cards {
		c.show(w, w.ui.Card(r.Column(i, len(cards), cardGap), c.heading))
	}
}

func (w *window) showCardStrip(r *diagram.Rect, cards []card) {
	const leastRows = 10
	cards = slices.DeleteFunc(cards, func(c card) bool { return c.height(w) > stripHeight })
	if len(cards) == 0 || r.Dy()-stripHeight < leastRows*leastRowHeight {
		return
	}
	strip := r.CutBottom(stripHeight)
	w.showAbreast(strip, cards[:min(len(cards), max(1, int(strip.Dx()/(2*leastCardWidth))))])
}
