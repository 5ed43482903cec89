package calling

import (
	"fmt"
	"strings"

	"lookto/internal/words"
)

// lead reads one: by its call in one method, or by its method's code and any call.
func (p *parser) lead() ([]step, error) {
	if p.accept("<") {
		p.start.offset = snapOffset
	}
	s := step{kind: aLead, method: sameMethod}
	start := p.at
	word := p.scanner
	if steps, ok := p.block(); ok && (p.grammar == ofLeads || word.longest(p.codes) < 0) {
		return steps, nil
	}
	p.at = start
	var err error
	if p.grammar == ofCodes {
		err = p.codedLead(&s)
	} else {
		err = p.calledLead(&s)
	}
	s.at = p.since(start)
	p.accept(">") // a touch ends at rounds in its last lead, wherever that is
	return []step{s}, err
}

func (p *parser) calledLead(s *step) error {
	symbol, ok := p.symbol()
	switch {
	case ok:
	case p.accept("pP"):
	case p.accept("bB-"):
		symbol = bob
	case p.accept("sS"):
		symbol = single
	default:
		if symbol, ok = p.halfLead(); !ok {
			return p.unexpected(words.List(append([]string{"p", "b", "s"}, p.symbols...), "or"))
		}
	}
	s.name = symbol
	return p.secondCall(s)
}

// secondCall reads such as the "+b" of "h+b", where a lead has two calls.
func (p *parser) secondCall(s *step) error {
	if s.name == plain || p.alterations["+"] != nil || !p.accept("+") {
		return nil
	}
	symbol, ok := p.leadCall()
	if !ok {
		return p.unexpected("a second call")
	}
	s.also, s.name = s.name, symbol
	return nil
}

func (p *parser) leadCall() (string, bool) {
	if symbol, ok := p.symbol(); ok {
		return symbol, true
	}
	switch {
	case p.accept("-b"):
		return bob, true
	case p.accept("s"):
		return single, true
	}
	return p.halfLead()
}

func (p *parser) codedLead(s *step) error {
	s.method = p.longest(p.codes)
	if s.method < 0 {
		s.method = p.usualMethod(p.peek())
		if s.method < 0 {
			return p.unknownCode()
		}
		p.take()
	}
	gap := p.scanner
	p.skip(spaces)
	var called bool
	switch {
	case p.monumentCall(s):
	case p.accept("."):
		s.name, s.dotted = bob, true
	case p.accept(","):
		s.dotted = true
	default:
		s.name, called = p.leadCall()
		if !called {
			p.scanner = gap
		}
		return p.secondCall(s)
	}
	return nil
}

func (p *parser) unknownCode() error {
	known := strings.Join(strings.Fields(strings.Join(p.codes, " ")), " ")
	if known == "" {
		return span{p.at, min(p.at+1, len(p.scanner.text))}.errorf("no method has this code: name each below the calls, as in C = Cambridge Surprise Major")
	}
	if len(strings.Join(p.codes, "")) == len(p.codes) {
		return p.unexpected(fmt.Sprintf("the letter of a method (%s)", strings.Join(p.codes, "")))
	}
	return p.unexpected(fmt.Sprintf("the code of a method (%s)", known))
}

// monumentCall reads such as "[-]", "[H]" and "[sW]".
func (p *parser) monumentCall(s *step) bool {
	ahead := *p
	if len(p.alterations) > 0 || !ahead.accept("[") {
		return false
	}
	symbol, called := ahead.leadCall()
	var where spot
	if ahead.placeOf(ahead.peek(), false) != 0 {
		where.letter = ahead.take()
	}
	if !ahead.accept("]") || !called && where.letter == 0 {
		return false
	}
	if !called {
		symbol = bob
	}
	s.name, s.where, p.scanner = symbol, where, ahead.scanner
	return true
}

// cellItem reads one call of a cell, which takes its position from its column.
func (p *parser) cellItem(counted bool) ([]step, error) {
	start := p.at
	if steps, ok := p.block(); ok {
		return steps, nil
	}
	symbol, ok := p.symbol()
	switch {
	case ok:
	case p.acceptWord("single") || p.acceptWord("singles") || p.accept("sS"):
		symbol = single
	case p.acceptWord("bob") || p.acceptWord("bobs") || p.accept("-xXbB"):
		symbol = bob
	case counted || p.sees(marks) && !p.quoted:
		symbol = bob
	default:
		if symbol, ok = p.halfLead(); !ok {
			return nil, p.unexpected("-, s or a number of bobs")
		}
	}
	return []step{{kind: aCall, at: p.since(start), name: symbol}}, nil
}
