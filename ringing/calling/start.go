package calling

import (
	"cmp"
	"strings"

	"lookto/ringing"
)

// A start is what a footnote says of how the touch begins.
type start struct {
	at         span
	backstroke bool
	offset     int
	inSix      bool // whether it is given as a row of a six
	row        int  // of the six, from 1
	slow       bool
	first      span
}

var (
	startWord  = pattern(`(?i)\b(?:start(?:s|ing)?|begin(?:s|ning)?)\b`)
	rowOfSix   = pattern(`(?i)(?:rounds )?(?:as|at|from|is) the (\w+) row of (?:a|the) (quick |slow )?six`)
	intoLead   = pattern(`(?i)(\d+) (?:changes?|rows?) into (?:the|a) lead`)
	snap       = pattern(`(?i)(?:(?:treble's )?backstroke |treble's )?\bsnap\b`)
	fromRow    = pattern(`\b(?:from|in|at) ([0-9ETA-N]{3,})\b`)
	stroke     = pattern(`(?i)\b(back|hand)stroke\b`)
	smallWords = pattern(`(?i)^(?:\W|\b(?:at|the|with|a|and|from|on|finish(?:es|ing)?|ends?|comes? round|rounds|normal|standard|usual)\b)*$`)
	finishOnly = pattern(`(?i)^(?:(?:snap|handstroke|backstroke) finish|(?:finish(?:es)?|(?:comes? )?round) at (?:the |a )?(?:snap|handstroke|backstroke)(?: snap)?)$`)
)

// takeStart reads such as "Start at backstroke with rounds as the 5th row of a slow six".
// How a touch finishes needs no telling: it does so where rounds comes.
func (p *page) takeStart(clause span) (bool, error) {
	if finishOnly().MatchString(p.of(clause)) {
		return true, nil
	}
	if !startWord().MatchString(p.of(clause)) {
		return false, nil
	}
	s, rest := p.start, startWord().ReplaceAllString(p.of(clause), "")
	s.at = clause
	if found := rowOfSix().FindStringSubmatch(rest); found != nil {
		s.inSix, s.row, s.slow = true, countOf(found[1]), strings.EqualFold(found[2], "slow ")
		if strings.EqualFold(found[1], "last") {
			s.row = 6
		}
		rest = strings.Replace(rest, found[0], "", 1)
	}
	if found := intoLead().FindStringSubmatch(rest); found != nil {
		s.offset, rest = numberOf(found[1]), strings.Replace(rest, found[0], "", 1)
	}
	if snap().MatchString(rest) {
		s.offset, rest = snapOffset, snap().ReplaceAllString(rest, "")
	}
	if found := p.match(fromRow(), clause); found != nil && !s.inSix || found != nil && len(p.of(found[1])) > 4 {
		s.first, rest = found[1], strings.Replace(rest, p.of(found[0]), "", 1)
	}
	if found := stroke().FindStringSubmatch(rest); found != nil {
		s.backstroke, rest = strings.EqualFold(found[1], "back"), strings.Replace(rest, found[0], "", 1)
	}
	if !smallWords().MatchString(rest) {
		return false, nil
	}
	p.start = s
	return true, nil
}

// snapOffset is how far into the lead the treble's backstroke snap comes.
const snapOffset = 2

// settleStart takes the start from the options, or else from the page.
func (s *script) settleStart(o Options) error {
	m, start := s.methods[0], s.page.start
	if start.inSix {
		if !m.InSixes() || start.row < 1 || start.row > 6 {
			return start.at.errorf("%s has no such row of a six to start from", m.Title)
		}
		start.offset = start.row % 6 // Erin's lead begins as a six ends
		if s.isStedman {
			start.offset = (start.row + 8) % 12 // its lead begins at the fourth row of a quick six
		}
		if s.isStedman && start.slow {
			start.offset = (start.offset + 6) % 12
		}
	}
	s.first, s.offset, s.offsetInText = o.First, cmp.Or(o.Offset, start.offset), o.Offset == 0
	var err error
	switch head := s.sections[0].head; {
	case s.first != nil:
	case start.first != span{}:
		s.first, err = ringing.ParseRow(s.of(start.first))
		if err != nil {
			return start.first.blame(err)
		}
	case head.bells != nil && !head.bracketed && !m.InSixes() && s.offset == 0 && !isAscending(s.of(head.at)):
		s.first, err = ringing.ParseRow(head.whole(m.Stage()).String())
		if err != nil {
			return head.at.blame(err)
		}
		s.notes = append(s.notes, "It starts from "+s.first.String()+", the row at its head.")
	}
	return nil
}
