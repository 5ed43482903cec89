package calling

import (
	"math"
	"slices"
	"strings"
	"unicode/utf8"
)

// A heading is the line above a table.
type heading struct {
	row     printed
	columns []column
	methods bool // whether it has a Methods column
	across  []extent
}

// An extent is where a word stands across the page.
type extent struct{ left, right int }

// tab is wider than any cell, so that tabbed columns line up whatever is in them.
const tab = 1000

// across returns where each of some words of a line stands.
func (s source) across(line span, words []span) (extents []extent) {
	x, at := 0, line.start
	for _, word := range words {
		for _, r := range s.text[at:word.start] {
			x++
			if r == '\t' {
				x = ((x-1)/tab + 1) * tab
			}
		}
		extents, at = append(extents, extent{x, x + utf8.RuneCountInString(s.of(word))}), word.start
	}
	return extents
}

// mostColumns is far more than would fit on a page.
const mostColumns = 64

// headingOf reads a line of calling positions or numbers.
func (s *script) headingOf(line span) (h heading, ok bool) {
	var words []span
	all := s.split(line)
	if len(all) > mostColumns {
		return h, false
	}
	p := s.parser(line, s.text, ofCell)
	p.ownLetters = strings.ContainsAny(s.of(line), "WBIFVOT")
	for _, word := range all {
		text := strings.ToLower(s.of(word))
		if row, isRow := s.rowAt(word); isRow && h.row.bells == nil {
			h.row = row
			continue
		}
		if text == "|" || text == "blocks" || isCaption(text) {
			h.methods = h.methods || strings.HasPrefix(text, "method")
			continue
		}
		p.scanner = scanner{s.text[:word.end], word.start}
		c := column{at: word, spots: p.columnSpots()}
		if c.spots == nil {
			return h, false
		}
		h.columns, words = append(h.columns, c), append(words, word)
	}
	h.across = s.across(line, words)
	return h, h.columns != nil || h.methods && h.row.bells != nil && s.spliced && len(all) == 2
}

// columnSpots reads such as "W", "Wrong", "16" and "I/V".
func (p *parser) columnSpots() (spots []spot) {
	for {
		if some := p.position(); some != nil {
			spots = append(spots, some...)
		} else if number := p.number(0); number > 0 {
			spots = append(spots, spot{number: number})
		} else if len(p.methods) == 0 && p.sees("HWMBIFVOTXS") { // the methods are not known yet
			spots = append(spots, spot{letter: p.take()})
		} else {
			return nil
		}
		if p.peek() == end {
			return spots
		}
		if !p.accept("/") {
			return nil
		}
	}
}

var (
	bareCell   = pattern(`(?:^|\s)[\[(]?[-sx]+[\])*]*(?:\s|$)`)
	onlyCalled = pattern(`^[-\s\dsSxXbBh\[\]*|]*$`)
)

// isHeading tells the line above a table from the first of several lines of calls.
func (s *script) isHeading(line span, below []span) bool {
	if len(below) == 0 {
		return false
	}
	h, ok := s.headingOf(line)
	if !ok {
		return false
	}
	lettered := !slices.ContainsFunc(h.columns, func(c column) bool { return isNumber(s.of(c.at)) })
	called := slices.ContainsFunc(below, func(l span) bool { return bareCell().MatchString(s.of(l)) })
	next := s.of(below[0])
	switch {
	case h.methods || (s.isOpening(h.row) || s.startsElsewhere && h.row.bells != nil && lettered) && (lettered || len(h.columns) > 1 || called):
		return true
	case !lettered:
		// In a list of lead heads, the calls stand before the rows.
		return called && (len(h.columns) > 1 || h.row.bells == nil) || h.row.bracketed
	case s.spliced:
		return s.hasRow(below[0]) && h.row.bells == nil || called
	}
	return onlyCalled().MatchString(next) || !strings.ContainsAny(next, "HWMIOFVLQ") && (called || h.row.bells == nil && (s.hasRow(below[0]) || len(s.blocks) > 0))
}

func (s *script) parseTable(section *section) error {
	t := table{script: s}
	t.heading, _ = s.headingOf(section.lines[0])
	section.head = t.heading.row
	t.collapsed = true
	for _, line := range section.lines {
		text := s.of(line)
		t.collapsed = t.collapsed && !strings.Contains(text, "  ") && !strings.Contains(text, "\t") && text[0] != ' '
	}
	t.hasEnds = slices.ContainsFunc(section.lines[1:], s.hasRow)
	for _, line := range section.lines[1:] {
		if err := t.add(line); err != nil {
			return err
		}
	}
	if t.steps == nil {
		return section.lines[0].errorf("there are no calls under this heading")
	}
	section.layouts = []layout{{steps: t.steps}}
	return t.closeBlocks()
}

// A table is a composition with a line for each course, as it is being parsed.
type table struct {
	*script
	heading   heading
	collapsed bool // whether its spacing has been lost
	hasEnds   bool
	steps     []step
	labels    []label
}

func (t *table) add(at span) error {
	if h, ok := t.headingOf(at); ok && len(h.columns) > 1 && !slices.ContainsFunc(h.columns, func(c column) bool { return !strings.ContainsAny(t.of(c.at), "HWMIOFVTLQ") && t.of(c.at) != "B" }) && !t.spliced {
		t.heading = h
		return nil
	}
	l := &line{number: len(t.steps) + 1, at: t.trim(at, ""), columns: t.heading.columns, checked: t.hasEnds}
	words := t.takeLabels(at, t.takeEnd(l, t.split(at)))
	words, err := t.takeMethods(l, words)
	if err != nil {
		return err
	}
	var placed []span
	for _, word := range words {
		c, err := t.cellAt(word)
		if err != nil {
			return err
		}
		if c.placed {
			placed = append(placed, word)
		}
		if len(c.steps) > 0 && c.steps[0].kind == lengths { // they hold for the whole line
			l.cells = slices.Insert(l.cells, 0, cell{steps: c.steps[:1], at: word})
			c.steps = c.steps[1 : len(c.steps)-1]
		}
		l.cells = append(l.cells, c)
	}
	l.aligned, err = t.align(at, placed)
	l.loose = t.hasEnds && (t.collapsed || err != nil) && len(placed) <= len(l.columns) || l.methods != nil && err != nil
	if err != nil && !l.loose || len(placed) > 0 && len(l.columns) == 0 {
		return err
	}
	t.steps = append(t.steps, step{kind: aLine, at: l.at, line: l})
	return nil
}

// takeEnd takes a course end from among the words of a line.
func (s *script) takeEnd(l *line, words []span) []span {
	for i, word := range words {
		if row, ok := s.rowAt(word); ok {
			l.end = row
			return slices.Delete(words, i, i+1)
		}
	}
	return words
}

// takeMethods takes the codes of a line's leads, which stand together.
func (t *table) takeMethods(l *line, words []span) ([]span, error) {
	if !t.spliced && !t.heading.methods {
		return words, nil
	}
	isCodes := func(word span) bool {
		text := t.of(word)
		return strings.ContainsFunc(text, func(r rune) bool { return r >= 'A' && r <= 'Z' }) && t.blocks[strings.Trim(text, digits+"()")] == nil
	}
	first := slices.IndexFunc(words, isCodes)
	if first < 0 {
		return words, nil
	}
	last := first
	for i := first + 1; i < len(words) && (isCodes(words[i]) || strings.Trim(t.of(words[i]), ".,") == ""); i++ {
		last = i
	}
	at := span{words[first].start, words[last].end}
	// A mid-lead finish may stand in round brackets, which repeat once and do no harm.
	steps, err := t.parser(at, t.text, ofCodes).parse()
	l.methods = steps
	return slices.Delete(words, first, last+1), err
}

func (t *table) cellAt(word span) (cell, error) {
	c := cell{at: word}
	text := t.of(word)
	meaning, defined := t.cellMeanings[text]
	if mark := strings.TrimLeft(text, "-sx"+digits); !defined && mark != "" {
		meaning, defined = t.cellMeanings[mark]
	}
	var err error
	if p := t.parser(word, t.text, ofCell); defined {
		c.steps, err = p.quote(meaning)
		for i := range c.steps {
			c.steps[i].within = t.open[0]
		}
	} else {
		c.steps, err = p.parse()
	}
	c.placed = needsColumn(c.steps)
	return c, err
}

func needsColumn(steps []step) bool {
	return slices.ContainsFunc(steps, func(s step) bool { return s.kind == aCall && s.where == spot{} || needsColumn(s.steps) })
}

// align finds the column that each cell of a line stands under.
func (t *table) align(line span, cells []span) ([]int, error) {
	columns, last := []int{}, -1
	for i, cell := range t.across(line, cells) {
		column := i
		if len(cells) != len(t.heading.columns) {
			column = t.heading.over(cell)
		}
		tabbed := cell.left >= tab && column >= 0 // so several words may share a cell
		if column < last || column == last && !tabbed {
			return nil, cells[i].errorf("this is not under a calling position of its own")
		}
		columns, last = append(columns, column), column
	}
	return columns, nil
}

// over returns the column above a cell, or -1. It forgives a cell that is a
// little out of line, unless that leaves doubt.
func (h heading) over(cell extent) int {
	off := func(c extent) float64 { return math.Abs(float64(c.left+c.right-cell.left-cell.right)) / 2 }
	for _, under := range []func(extent) bool{
		func(c extent) bool { return c.left == cell.left },
		func(c extent) bool { return off(c) < 1 },
		func(c extent) bool { return off(c) < 2 },
		func(c extent) bool { return c.left < cell.right && cell.left < c.right },
		func(c extent) bool { return cell.left >= tab && c.left/tab == cell.left/tab },
	} {
		if i := slices.IndexFunc(h.across, under); i >= 0 && !slices.ContainsFunc(h.across[i+1:], under) {
			return i
		}
	}
	return -1
}
