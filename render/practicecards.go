package render

import (
	"fmt"
	"slices"

	"lookto/render/diagram"
	"lookto/render/widget"
)

// A coaching is how the cards about the ringer are laid out.
type coaching struct {
	lead, rest diagram.Font // of each hand's first line, and of the others
	heading    bool
}

// showPracticeCards cuts room from r for the ropes, the help and the score: on
// the right or, if the rows need the width, along the bottom.
func (w *window) showPracticeCards(r *diagram.Rect) {
	const leastWidth = 240
	free := r.Dx() - cardGap - w.practiceRowsWidth(leastCellWidth)
	if free < leastWidth {
		w.showPracticeStrip(r)
		return
	}
	spare := r.Dx() - cardGap - w.practiceRowsWidth(bestCellWidth) - gaugeWidth
	w.showPracticeColumn(r.CutRight(w.ui.Snap(max(min(spare, r.Dx()*0.5), min(free, r.Dx()*0.39), leastWidth))))
	r.CutRight(cardGap)
}

const coachGap, leastRopes = 10, 132

func (w *window) showPracticeStrip(r *diagram.Rect) {
	t := w.ui.Theme
	strip := r.CutBottom(min(max(r.Dy()*0.36, leastRopes), r.Dy()-2*leastRowHeight))
	r.CutBottom(8)
	told, style := strip.CutRight(max(leastCardWidth, strip.Dx()*0.36)), coaching{t.Strong, t.Small, false}
	strip.CutRight(coachGap)
	w.showYourRopes(strip)
	w.showCoachLines(told, "", style.trim(slices.Concat(w.helpLines(), w.scoreLines()), told.Dy()), style)
}

func (w *window) showPracticeColumn(r diagram.Rect) {
	t := w.ui.Theme
	style := coaching{t.Strong, t.Small, r.Dy() >= 640}
	if r.Dx() >= 380 && r.Dy() >= 240*float64(1+len(w.ringers())) {
		style.lead, style.rest = t.Title, t.Body
	}
	room, score := r.Dy()-leastRopes-2*coachGap, w.scoreLines()
	help := style.trim(w.helpLines(), room-style.height(leading(score)))
	score = style.trim(score, room-style.height(help))
	show := func(heading string, lines []coachLine) {
		if len(lines) > 0 {
			w.showCoachLines(r.CutBottom(style.height(lines)), heading, lines, style)
			r.CutBottom(coachGap)
		}
	}
	show("Your striking", score)
	show("Next", help)
	w.showYourRopes(r)
}

// A coachLine is something to say in as many of its parts as fit.
type coachLine struct {
	parts []string
	rank  int // 0 for a hand's first line; the greatest are the first to be left out
	hand  int
}

func leading(lines []coachLine) []coachLine {
	return slices.DeleteFunc(slices.Clone(lines), func(l coachLine) bool { return l.rank > 0 })
}

// trim leaves out the lesser lines until the rest fit in height.
func (c coaching) trim(lines []coachLine, height float64) []coachLine {
	for rank := scoreDetail; c.height(lines) > height; rank-- {
		lines = slices.DeleteFunc(lines, func(l coachLine) bool { return l.rank >= rank })
		if rank == 0 {
			break
		}
	}
	return lines
}

// scoreDetail is the rank of the line about each stroke.
const scoreDetail = 3

func (c coaching) font(l coachLine) diagram.Font {
	if l.rank == 0 {
		return c.lead
	}
	return c.rest
}

func (c coaching) height(lines []coachLine) float64 {
	if len(lines) == 0 {
		return 0
	}
	height := 16.0
	if c.heading {
		height = 54
	}
	for _, l := range lines {
		height += widget.Leading(c.font(l))
	}
	return height
}

func (w *window) showCoachLines(r diagram.Rect, heading string, lines []coachLine, style coaching) {
	ui, t := &w.ui, w.ui.Theme
	if style.heading {
		r = ui.Card(r, heading)
	} else {
		ui.Fill(r, 14, t.Panel)
		r = r.Inset(14, 8)
	}
	for _, l := range lines {
		font, ink := style.font(l), t.Quiet
		line := r.CutTop(widget.Leading(font))
		if len(w.ringers()) > 1 {
			if label := line.CutLeft(26); l.rank == 0 {
				ui.Label(label, diagram.Left, fmt.Sprint(int(w.ringers()[l.hand])), t.Strong, t.Followed(l.hand))
			}
		}
		if l.rank == 0 {
			ink = t.Ink
		}
		text, font := fitted(l.parts, font, line.Dx())
		ui.Label(line, diagram.Left, text, font, ink)
	}
}
