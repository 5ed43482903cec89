package wish

import (
	"fmt"
	"slices"
	"strings"

	"lookto/ringing"
)

// A Pattern matches some rows, at one stroke or both.
type Pattern struct {
	text        string
	head, tail  []ringing.Bell   // what the row begins and ends with
	inside      [][]ringing.Bell // what comes between stars, in order
	first, last ringing.Bell     // of those, which rule out most rows at once
	never       [2]bool          // by stroke
}

const anyBell ringing.Bell = 0

// ParsePattern reads a pattern such as "*5678" or "xxxxxx87@back", in which x
// is any bell and * is any bells, or none.
func ParsePattern(text string, stage ringing.Stage) (Pattern, error) {
	const longest = 64
	if len(text) > longest {
		return Pattern{}, fmt.Errorf("a pattern is limited to %d characters", longest)
	}
	p := Pattern{text: text}
	body, stroke, hasStroke := strings.Cut(text, "@")
	switch stroke = strings.ToLower(stroke); {
	case stroke == "hand":
		p.never[ringing.Backstroke] = true
	case stroke == "back":
		p.never[ringing.Handstroke] = true
	case hasStroke:
		return Pattern{}, fmt.Errorf("%q is not a pattern: after the @ put hand or back", text)
	}
	var pieces [][]ringing.Bell
	var all []ringing.Bell
	for piece := range strings.SplitSeq(body, "*") {
		from := len(all)
		for _, symbol := range piece {
			bell, ok := ringing.BellOf(symbol)
			switch {
			case symbol == 'x' || symbol == 'X':
				bell = anyBell
			case !ok || bell > stage.Tenor():
				return Pattern{}, fmt.Errorf("%q is not a pattern: %q is not x, * or one of the bells %v", text, symbol, stage.Rounds())
			case slices.Contains(all, bell):
				return Pattern{}, fmt.Errorf("%q matches no row, since bell %v comes twice", text, bell)
			}
			all = append(all, bell)
		}
		pieces = append(pieces, all[from:])
	}
	if len(all) > int(stage) || len(pieces) == 1 && len(all) < int(stage) {
		return Pattern{}, fmt.Errorf("%q matches no row of %d bells: x stands for one bell, and * for any number", text, stage)
	}
	p.head = pieces[0]
	if last := len(pieces) - 1; last > 0 {
		p.inside, p.tail = pieces[1:last], pieces[last]
	}
	if len(p.head) > 0 {
		p.first = p.head[0]
	}
	if len(p.tail) > 0 {
		p.last = p.tail[len(p.tail)-1]
	}
	return p, nil
}

// String returns the text that p was read from.
func (p Pattern) String() string { return p.text }

// ByStroke reports whether p matches at one stroke only.
func (p *Pattern) ByStroke() bool { return p.never != [2]bool{} }

// Matches reports whether a row of p's stage fits it.
func (p *Pattern) Matches(row ringing.Row, stroke ringing.Stroke) bool {
	return p.mayMatch(row) && p.matches(row, stroke)
}

func (p *Pattern) mayMatch(row ringing.Row) bool {
	return (p.first == anyBell || p.first == row[0]) && (p.last == anyBell || p.last == row[len(row)-1])
}

func (p *Pattern) matches(row ringing.Row, stroke ringing.Stroke) bool {
	end := len(row) - len(p.tail)
	if p.never[stroke] || !begins(row[end:], p.tail) || !begins(row, p.head) {
		return false
	}
	at := len(p.head)
	for _, piece := range p.inside {
		for at+len(piece) <= end && !begins(row[at:], piece) {
			at++
		}
		at += len(piece)
	}
	return at <= end
}

func begins(row ringing.Row, piece []ringing.Bell) bool {
	for i, bell := range piece {
		if bell != row[i] && bell != anyBell {
			return false
		}
	}
	return true
}
