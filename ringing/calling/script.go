package calling

import (
	"cmp"
	"errors"
	"fmt"
	"strings"

	"lookto/ringing"
)

// A script is a page parsed for its methods: the one structure that every
// reading walks through.
type script struct {
	*page
	notes []string // that hold for every reading
	style Style

	find       func(string, ringing.Stage) (ringing.Method, error)
	stage      ringing.Stage
	methods    []ringing.Method
	codes      []string       // of each method; empty for one that has none
	named      map[string]int // the index of each method that has been looked up; -1 if it was not found
	spliced    bool
	codesGiven bool // by the options

	// These are kept, since they are slow to work out.
	inSixes, isStedman, byNumbers bool
	places                        map[placeKey]ringing.Place

	symbols      []string // of the calls besides bob and single
	calls        []definedCall
	halfLeads    bool // whether it uses the usual half-lead calls
	blocks       map[string]*block
	blockNames   []string
	cellMeanings map[string]span // such as that of "4*"
	open         [2]*bracket     // the innermost, among calls and among leads

	hasEnds bool // whether any row is printed to check

	observed        ringing.Bell
	first           ringing.Row
	offset          int
	offsetInText    bool
	startsElsewhere bool // so that a row at its head need not be rounds
}

var errTooLong = errors.New("a touch is limited to 50,000,000 rows: call a shorter one")

func newScript(p *page, o Options) (*script, error) {
	s := &script{
		page: p, style: o.Style, find: o.Find,
		named: map[string]int{}, places: map[placeKey]ringing.Place{}, blocks: map[string]*block{}, cellMeanings: map[string]span{},
	}
	s.startsElsewhere = o.First != nil || o.Offset != 0 || p.start.at != span{}
	for _, stage := range []func(Options) error{s.settleMethods, s.define, s.parseBody, s.settleCalls, s.settleStart, s.settleObserve} {
		if err := stage(o); err != nil {
			return nil, p.report(err)
		}
	}
	return s, nil
}

func (s *script) settleObserve(o Options) error {
	m := s.methods[0]
	s.observed = cmp.Or(o.Observe, s.givenBell, m.Tenor())
	if s.observed <= m.Stage().Tenor() {
		return nil
	}
	err := fmt.Errorf("%s has no bell %d to observe", m.Title, s.observed)
	if o.Observe == 0 {
		return s.observedAt.blame(err)
	}
	return err
}

func (s *script) parseBody(Options) error {
	for _, section := range s.sections {
		if err := s.parseSection(section); err != nil {
			return err
		}
		for _, st := range section.layouts[0].steps {
			s.hasEnds = s.hasEnds || st.line != nil && st.line.end.bells != nil
		}
	}
	for _, b := range s.open {
		if b != nil {
			return b.at.errorf("this bracket is never closed")
		}
	}
	if len(s.methods) == 0 {
		return ErrNoMethod
	}
	if err := s.checkAlterations(); err != nil {
		return err
	}
	return s.checkSize()
}

// parseSection finds which of the ways to lay out calls a section has.
func (s *script) parseSection(section *section) error {
	lines := s.withoutNames(section.lines)
	if len(lines) == 0 {
		at := scanner{s.text, len(s.text)}
		return at.unexpected("a call")
	}
	section.lines = lines
	if len(lines) == 1 && strings.EqualFold(strings.Trim(s.of(lines[0]), " ."), "no calls") {
		section.layouts = []layout{{steps: []step{{kind: courseEnd, at: lines[0]}}}}
		return nil
	}
	if s.isHeading(lines[0], lines[1:]) {
		return s.parseTable(section)
	}
	if s.isList(lines) {
		return s.parseList(section)
	}
	l, err := s.parseRunOn(lines)
	section.layouts = []layout{l}
	return err
}

// withoutNames leaves out the names of composers and compositions, above the calls and below.
func (s *script) withoutNames(lines []span) []span {
	isCredit := func(line span) bool {
		text := strings.TrimSpace(s.of(line))
		if !s.spliced || !isName(text) {
			return isName(text) && !instruction().MatchString(text)
		}
		_, err := s.methodNamed(text)
		return err != nil && strings.Contains(text, " ")
	}
	for i := 0; i < len(lines) && i <= mostNames; i++ {
		if text := s.of(lines[i]); s.isHeading(lines[i], lines[i+1:]) {
			return s.trimNames(lines[i:], isCredit)
		} else if !hasWord(text) || instruction().MatchString(text) || s.hasRow(lines[i]) || s.startsWithPosition(lines[i]) {
			break
		}
	}
	return s.trimNames(lines, isCredit)
}

func (s *script) trimNames(lines []span, isCredit func(span) bool) []span {
	for len(lines) > 1 && isCredit(lines[0]) {
		lines = lines[1:]
	}
	for len(lines) > 1 && isCredit(lines[len(lines)-1]) && len(s.split(lines[len(lines)-1])) > 1 {
		lines = lines[:len(lines)-1]
	}
	return lines
}

// mostSteps is more than any touch within the limit has, unless its leads are very short.
const mostSteps = 5_000_000

// checkSize refuses an absurd calling at once, without writing it out.
func (s *script) checkSize() error {
	total := 0
	for _, section := range s.sections {
		largest := 0
		for _, l := range section.layouts {
			size, err := s.size(l.steps, 0)
			if err != nil {
				return err
			}
			largest = max(largest, size)
		}
		total += product(product(largest, max(1, section.parts)), max(1, section.times))
		if total > mostSteps {
			return cmp.Or(section.partsAt, section.lines[0]).blame(errTooLong)
		}
	}
	return nil
}

func product(a, b int) int { return int(min(int64(a)*int64(b), mostSteps+1)) }

// size counts the steps that walking through some would take.
func (s *script) size(steps []step, depth int) (total int, err error) {
	for _, st := range steps {
		var inner [][]step
		switch st.kind {
		case aRepeat:
			inner = [][]step{st.steps}
		case aBracket:
			inner = st.bracket.instead
		case aLine:
			inner = [][]step{st.line.methods}
			for _, c := range st.line.cells {
				inner = append(inner, c.steps)
			}
		case aBlock:
			b := s.blocks[st.name]
			if b.size == 0 && depth > maxNesting*4 {
				return 0, st.at.errorf("%s is defined by way of itself, or of too many others", st.name)
			}
			if b.size == 0 {
				b.size, err = s.size(b.versions[len(b.versions)-1], depth+1)
			}
			total += b.size
		}
		each := 0
		for i := 0; i < len(inner) && err == nil; i++ {
			var size int
			size, err = s.size(inner[i], depth+1)
			each += size
		}
		if err != nil {
			return 0, err
		}
		total += product(max(1, each), max(1, st.times))
		if total > mostSteps {
			return 0, st.at.blame(errTooLong)
		}
	}
	return total, nil
}
