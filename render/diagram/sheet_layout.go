package diagram

import (
	"math"
	"math/big"
	"slices"

	"lookto/internal/words"
)

const (
	margin = 34 // points

	// The height of a row, in points.
	largestUnit, smallestUnit = 22, 5.5

	panelGap, bandGap = 0.9, 1 // in rows
	deepestColumn     = 96     // changes
	mostOnOnePage     = 2000   // changes; more are not worth trying
)

// longTouchUnits are the heights of a row to choose from, when one page is too few.
var longTouchUnits = []float64{7.5, 7, 6.5}

var portrait, landscape = Pt(595.28, 841.89), Pt(841.89, 595.28)

// A layout is the panels of a chart, shared among pages.
type layout struct {
	*chart
	size  Point
	pages [][]placed
	bands int // how many lines the columns take
}

// layOut tries each depth of column, and takes whatever reads best.
func (c *chart) layOut() layout {
	c.tops = map[Point]float64{portrait: c.heading(new(Picture), portrait), landscape: c.heading(new(Picture), landscape)}
	var best layout
	var bestScore float64
	for _, depth := range c.depths() {
		panels := c.panels(depth)
		try := func(l layout, score float64) {
			if score > bestScore {
				best, bestScore = l, score
			}
		}
		for _, unit := range longTouchUnits { // whichever fills the pages best
			long := c.flow(panels, portrait, unit)
			try(long, math.Pow(unit/largestUnit, 2)/float64(len(long.pages)))
		}
		if len(c.rows) > mostOnOnePage {
			continue
		}
		for _, size := range []Point{portrait, landscape} {
			for unit := float64(largestUnit); unit >= smallestUnit; unit -= 0.25 {
				if l := c.flow(panels, size, unit); len(l.pages) == 1 && l.fits() {
					// A line is easiest to learn with a lead to a column, all side by side.
					try(l, 1+unit*math.Pow(0.8, float64(l.bands-1))*c.wholeness(depth))
				}
			}
		}
	}
	best.spread()
	return best
}

func (c *chart) wholeness(depth int) float64 {
	switch {
	case depth == c.lead || c.Touch == nil || c.sixes:
		return 1
	case depth < c.lead:
		return 0.5
	}
	return 0.8
}

// depths returns the numbers of changes that a column might hold: some whole
// leads, or an equal share of a long one.
func (c *chart) depths() (depths []int) {
	for depth := c.lead; depth <= deepestColumn; depth += c.lead {
		depths = append(depths, depth)
	}
	for _, most := range []int{deepestColumn, deepestColumn / 2} {
		if parts := (c.lead + most - 1) / most; parts > 1 {
			depths = append(depths, (c.lead+parts-1)/parts)
		}
	}
	return depths
}

// A measured panel knows the room that it takes on each side of its bells.
type measured struct {
	panel
	left, right float64
}

// cut returns where a column should end, if it starts at row from and has room
// to go to row to: at a lead head where it can.
func (c *chart) cut(from, to int) int {
	if to == len(c.rows)-1 {
		return to
	}
	if c.sixes && len(c.Follow) == 1 {
		return c.cutSixes(from, to)
	}
	for i := to; i > from; i-- {
		if c.rows[i].LeadHead {
			return i
		}
	}
	return to
}

// panels cuts the rows into columns, and adds the calls.
func (c *chart) panels(depth int) (panels []measured) {
	pens, circled := c.pens()
	var right float64
	for from, last := 0, len(c.rows)-1; from < last || len(panels) == 0; {
		to := c.cut(from, min(from+depth, last))
		p := panel{rows: c.rows[from : to+1], style: c.Style, pens: pens, circled: circled, continues: from > 0}
		p.noted, p.work = max(0, min(c.noted, to)-from), c.workIn(from, to)
		if c.From != nil {
			p.caption = words.Big(new(big.Int).Add(c.From, big.NewInt(int64(from))))
		}
		panels, right, from = append(panels, measured{panel: p, left: p.left()}), max(right, p.right()), to
	}
	if len(c.work) > 0 {
		right += bracketRoom + workWidth
	}
	for i := range panels {
		panels[i].right = right
	}
	for _, p := range c.calls {
		panels = append(panels, measured{p, p.left(), p.right() + panelGap})
	}
	return panels
}

// flow sets panels as words are set: across the page, then down, then overleaf.
func (c *chart) flow(panels []measured, size Point, unit float64) layout {
	l := layout{chart: c, size: size, pages: make([][]placed, 1)}
	y, indent := c.tops[size], panels[0].left
	for len(panels) > 0 {
		band := fillBand(panels, indent, size.X, unit)
		var height float64
		for _, p := range band {
			height = max(height, p.height()*unit)
		}
		if y+height > size.Y-margin {
			l.pages, y = append(l.pages, nil), margin+runningHead
		}
		for _, p := range band {
			p.corner.Y = y
			l.pages[len(l.pages)-1] = append(l.pages[len(l.pages)-1], p)
		}
		if !band[0].isCall {
			l.bands++
		}
		panels, y = panels[len(band):], y+height+bandGap*unit
	}
	return l
}

// fillBand places as many panels as go side by side, and at least one. The
// calls stay together, on a line of their own if need be.
func fillBand(panels []measured, indent, width, unit float64) (band []placed) {
	x := margin + max(0, indent-panels[0].left)*unit
	for i, p := range panels {
		corner := Pt(x+p.left*unit, 0)
		x = corner.X + (p.body()+p.right)*unit
		if x > width-margin && i > 0 {
			if firstCall := slices.IndexFunc(band, func(p placed) bool { return p.isCall }); firstCall > 0 {
				return band[:firstCall]
			}
			break
		}
		band, x = append(band, placed{p, corner, unit, i}), x+panelGap*unit
	}
	return band
}

// fits reports whether no panel of the first page is too wide for it.
func (l layout) fits() bool {
	return !slices.ContainsFunc(l.pages[0], func(p placed) bool { return l.spare(p) < 0 })
}

func (l layout) spare(p placed) float64 { return l.size.X - margin - p.at(p.body()+p.right, 0).X }

// spread widens the gaps between panels alike, towards filling the page's width.
func (l layout) spread() {
	const widest = 3 // rows
	extra := widest * l.pages[len(l.pages)-1][0].unit
	for _, p := range slices.Concat(l.pages...) {
		if p.slot > 0 {
			extra = min(extra, l.spare(p)/float64(p.slot))
		}
	}
	for _, page := range l.pages {
		for i := range page {
			page[i].corner.X += extra * float64(page[i].slot)
		}
	}
}
