package ringing

import (
	"fmt"
	"math"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"
)

// A cell is a word of a composition that is laid out in columns.
type cell struct {
	text   string
	start  int     // in the whole text
	centre float64 // across the page
}

var (
	cellPattern   = regexp.MustCompile(`[^\s\x{a0}]+`)
	courseEnd     = regexp.MustCompile(`^\(?[0-9ETABCD]{4,}\)?$`)
	rulePattern   = regexp.MustCompile(`^[\s\x{a0}]*[-_=–—]{4,}[-_=–—\s]*$`)
	partsPattern  = regexp.MustCompile(`^(?:(\w+)[ -]*parts?|x *(\d+)|repeat *(\w*)(?: times?)?)\.?$`)
	countsInWords = []string{"once", "twice", "thrice", "one", "two", "three", "four", "five", "six", "seven", "eight", "nine", "ten", "eleven", "twelve"}
)

// parseColumns reads a composition with a column for each calling position, a
// line for each course and perhaps a number of parts. It reports false if text
// has no heading of positions with calls beneath it.
func parseColumns(text string, m Method) (steps []step, ok bool, err error) {
	var heading []cell
	parts, start := 1, 0
	for line := range strings.Lines(text) {
		cells := cellsOf(line, start)
		start += len(line)
		isHeading := len(cells) > 0 && !slices.ContainsFunc(cells, func(c cell) bool {
			return len(c.text) != 1 || m.Position(rune(c.text[0]), Bobbed) == 0
		})
		n, isParts := partsIn(line)
		switch {
		case len(cells) == 0 || rulePattern.MatchString(line):
		case isParts:
			parts = n
		case heading == nil && isHeading:
			heading = cells
		case heading == nil: // a title
		case steps == nil && strings.ContainsAny(line, "HWMIOFV"):
			return nil, false, nil // a calling in letters, over several lines
		default:
			if steps, err = appendCourse(steps, cells, heading, text, m); err != nil {
				return nil, true, err
			}
		}
	}
	if parts*len(steps) > mostCalls {
		return nil, true, errTooLong
	}
	return slices.Repeat(steps, parts), steps != nil, nil
}

// cellsOf splits a line, and leaves out its course end.
func cellsOf(line string, start int) []cell {
	const tab = 1000 // wider than any cell, so that tabbed columns line up whatever is in them
	var cells []cell
	for _, at := range cellPattern.FindAllStringIndex(line, -1) {
		word, before := line[at[0]:at[1]], line[:at[0]]
		across := tab*strings.Count(before, "\t") + utf8.RuneCountInString(before[strings.LastIndexByte(before, '\t')+1:])
		if !courseEnd.MatchString(word) {
			cells = append(cells, cell{word, start + at[0], float64(across) + float64(utf8.RuneCountInString(word))/2})
		}
	}
	return cells
}

// partsIn reads a line such as "3 part" or "Repeat twice".
func partsIn(line string) (int, bool) {
	found := partsPattern.FindStringSubmatch(strings.ToLower(strings.TrimSpace(line)))
	if found == nil {
		return 0, false
	}
	word := found[1] + found[2] + found[3]
	n, err := strconv.Atoi(word)
	if i := slices.Index(countsInWords, word); i >= 3 {
		n, err = i-2, nil
	} else if i >= 0 || word == "" {
		n, err = max(i, 0)+1, nil
	}
	if strings.HasPrefix(found[0], "repeat") {
		n++
	}
	return min(n, MaxRows), err == nil && n > 0
}

func appendCourse(steps []step, cells, heading []cell, text string, m Method) ([]step, error) {
	last := -1
	for i, c := range cells {
		s := scanner{text: text[:c.start+len(c.text)], at: c.start}
		column := i
		if len(cells) != len(heading) {
			column = slices.IndexFunc(heading, func(h cell) bool { return math.Abs(h.centre-c.centre) < 1 })
		}
		if column < 0 {
			column = onlyColumnNear(heading, c)
		}
		if column <= last {
			return nil, &SyntaxError{text, "this is not under a calling position of its own", c.start, len(s.text)}
		}
		for last = column; s.peek() != end; {
			times, ending := s.number(-1), Bobbed
			if s.accept("sS") {
				ending = Singled
			} else if !s.accept("-xXbB") && times < 0 {
				s.text = text
				return nil, s.unexpected("-, s or a number of bobs")
			}
			if times == 0 || times > 99 {
				return nil, &SyntaxError{text, fmt.Sprintf("%d is not a likely number of calls", times), c.start, len(s.text)}
			}
			call := step{ending: ending, place: m.Position(rune(heading[column].text[0]), ending), start: int32(c.start), end: int32(len(s.text))}
			steps = append(steps, slices.Repeat([]step{call}, max(1, times))...)
		}
	}
	return append(steps, step{}), nil
}

// onlyColumnNear forgives a cell that is a little out of line, unless that leaves doubt.
func onlyColumnNear(heading []cell, c cell) int {
	near := func(h cell) bool { return math.Abs(h.centre-c.centre) < 2 }
	column := slices.IndexFunc(heading, near)
	if slices.ContainsFunc(heading[column+1:], near) {
		return -1
	}
	return column
}
