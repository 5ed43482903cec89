package calling

import (
	"slices"
	"strings"
)

// A parser reads steps that are written one after another. Repeats, brackets
// and marks are alike in every grammar, and the items between them differ.
type parser struct {
	scanner
	*script
	grammar grammar

	lettered   bool // whether it has positions, so that a number may be a count
	dotted     bool // whether dots part its calls, so that numbers may stand among positions
	capitals   bool // whether it has capitals, so that a small h is no Home
	quoted     bool // whether it is reading a footnote, which cannot refer to another
	ownLetters bool // whether it has positions that are not those of twin bobs
}

type grammar uint8

const (
	ofPositions grammar = iota
	ofLeads
	ofCodes
	ofCell
)

const maxNesting = 32

func (s *script) parser(at span, text string, g grammar) *parser {
	p := &parser{scanner: scanner{text[:at.end], at.start}, script: s, grammar: g}
	if g == ofPositions {
		p.survey()
	}
	return p
}

// parseRunOn reads lines that are one run of calls.
func (s *script) parseRunOn(lines []span) (layout, error) {
	whole := span{lines[0].start, lines[len(lines)-1].end}
	text := []byte(strings.Repeat(" ", whole.end))
	for _, line := range lines {
		copy(text[line.start:], s.of(line)+"\n")
	}
	return s.parseWords(whole, string(text), s.style)
}

// parseWords reads a run of calls in a style. One that is plainly by leads is
// read so even if positions were expected.
func (s *script) parseWords(at span, text string, style Style) (layout, error) {
	words := text[at.start:at.end]
	order := []grammar{ofPositions}
	switch guess := guessStyle(words); {
	case s.spliced && s.style == style && len(s.blocks) == 0, bracketedCall().MatchString(words) && len(s.alterations) == 0:
		order = []grammar{ofCodes}
	case s.spliced:
		order = []grammar{ofCodes, ofPositions}
	case style == ByLeads:
		order = []grammar{ofLeads}
	case guess == ByLeads && style == Guessed && len(s.blocks) == 0:
		order = []grammar{ofLeads, ofPositions}
	case guess == ByLeads:
		order = []grammar{ofPositions, ofLeads}
	}
	var first error
	for _, g := range order {
		open := s.open
		steps, err := s.parser(at, text, g).parse()
		if err == nil {
			return layout{steps: steps, exact: g != ofPositions}, nil
		}
		s.open = open
		if first == nil {
			first = err
		}
	}
	return layout{}, first
}

var bracketedCall = pattern(`[A-Z]\[(?:-|s|[-s]?[A-Z])\]`)

func (p *parser) parse() ([]step, error) {
	steps, err := p.list(0, end)
	if err == nil && p.peek() != end {
		err = p.unexpected("a call")
	}
	return steps, err
}

// innermost returns the bracket that is open in this grammar. Those of a
// Methods column and those of the calls run side by side.
func (p *parser) innermost() **bracket {
	if p.grammar == ofCodes {
		return &p.open[1]
	}
	return &p.open[0]
}

// list reads up to a closing bracket or the end.
func (p *parser) list(depth int, closer rune) (steps []step, err error) {
	course := 0 // where the steps of the latest course begin
	items := 0
	for {
		steps = p.separate(steps)
		if n := len(steps); n > 0 && steps[n-1].kind >= courseEnd {
			course = n
		}
		if p.peek() == closer || p.peek() == end || p.sees(")}") {
			break
		}
		items++
		start, within := p.at, *p.innermost()
		if given := p.lengths(); given != nil {
			steps = slices.Insert(steps, course, step{kind: lengths, at: p.since(start), lengths: given, within: within})
			steps = append(steps, step{kind: lastCall, within: within})
			continue
		}
		next, err := p.item(depth)
		if err != nil {
			return nil, err
		}
		for i := range next {
			next[i].within = within
		}
		if next, err = p.marked(next, start); err != nil {
			return nil, err
		}
		steps = append(steps, next...)
	}
	if items == 0 && steps == nil {
		return nil, p.unexpected("a call")
	}
	return steps, nil
}

// item reads a bracket, a repeat, or what the grammar has.
func (p *parser) item(depth int) ([]step, error) {
	start := p.at
	if p.sees(p.footnoted("[", "(")) {
		return p.openBracket()
	}
	if p.sees(p.footnoted("]", ")")) && *p.innermost() != nil {
		return nil, p.closeBracket()
	}
	times := p.count()
	counted := p.at > start
	var steps []step
	var err error
	switch {
	case p.sees("([{"):
		steps, times, err = p.group(depth, times)
	case p.grammar == ofCell:
		steps, err = p.cellItem(counted)
	case p.grammar == ofPositions && counted && p.accept("/"):
		steps = []step{{kind: courseEnd, at: p.since(p.at - 1), within: p.open[0]}}
	case p.grammar == ofPositions:
		steps, err = p.call()
	default:
		steps, err = p.lead()
	}
	switch {
	case err != nil:
		return nil, err
	case times == 0:
		return nil, p.since(start).errorf("nothing can be rung 0 times")
	case p.grammar == ofCell && times > 99:
		return nil, p.since(start).errorf("%d is not a likely number of calls", times)
	case times == 1 && len(steps) == 1:
		return steps, nil
	}
	return []step{{kind: aRepeat, at: p.since(start), times: times, steps: steps}}, nil
}

// count reads how many times what follows is rung.
func (p *parser) count() int {
	start := p.at
	times := p.number(1)
	switch {
	case p.at == start || p.grammar == ofCell:
	case p.grammar == ofPositions && !p.isCount(start):
		p.at = start
		return 1
	default:
		p.skip(spaces + "*")
		if !slices.Contains(p.symbols, "x") || strings.HasPrefix(p.rest(), "x(") {
			p.skip(spaces + "*x")
		}
	}
	return times
}

// group reads such as "(W H)" and "[pb]x3".
func (p *parser) group(depth, times int) ([]step, int, error) {
	open := span{p.at, p.at + 1}
	closer := rune(")]}"[strings.IndexRune("([{", p.take())])
	switch {
	case p.grammar == ofCell && closer == ']':
		return nil, 0, open.errorf("no footnote says in which parts these calls are rung")
	case depth == maxNesting:
		return nil, 0, open.errorf("repeats may be nested only %d deep", maxNesting)
	}
	steps, err := p.list(depth+1, closer)
	if err != nil {
		return nil, 0, err
	}
	if !p.accept(string(closer)) {
		return nil, 0, open.errorf("this bracket is never closed")
	}
	after := p.scanner
	after.skip(spaces)
	if after.accept("x") || p.alterations["*"] == nil && after.accept("*") {
		after.skip(spaces)
		again := after.number(-1)
		if again < 0 && p.symbols == nil {
			return nil, 0, after.unexpected("how many times")
		}
		if again >= 0 {
			p.scanner, times = after, product(times, again)
		}
	}
	return steps, times, nil
}

// symbol reads the symbol of one of the calls besides bob and single.
func (p *parser) symbol() (string, bool) {
	if i := p.longest(p.symbols); i >= 0 {
		if p.symbols[i] == "h" && p.grammar != ofCell && !p.defines("h") && p.accept("s") {
			return "hs", true
		}
		return p.symbols[i], true
	}
	return "", false
}

func (s *script) defines(name string) bool {
	return slices.ContainsFunc(s.definitions, func(d definition) bool { return d.name == name })
}

// halfLead reads h or hs, the usual calls at the half lead.
func (p *parser) halfLead() (string, bool) {
	if p.stage < 6 || p.stage%2 == 1 || !p.accept("h") {
		return "", false
	}
	p.halfLeads = true
	if p.accept("s") {
		return "hs", true
	}
	return "h", true
}

// block reads the name of one.
func (p *parser) block() ([]step, bool) {
	start := p.at
	i := p.longest(p.blockNames)
	if i < 0 {
		return nil, false
	}
	return []step{{kind: aBlock, at: p.since(start), name: p.blockNames[i]}}, true
}
