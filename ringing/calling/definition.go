package calling

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"lookto/ringing"
)

// A definition is a footnote such as "a = 1.s5.6", "x = 16", "4* = s - s -" or "C = Cambridge".
type definition struct {
	name     string
	at, body span
}

// A definedCall is a call whose notation the page gives.
type definedCall struct {
	ringing.NamedCall
	halfLead bool
	at       span
}

// mostDefinitions is far more than any printed composition has.
const mostDefinitions = 500

var (
	definitionPattern = pattern(`^(?i:block |course )?\(?([A-Za-z][A-Za-z0-9]{0,7}|-|\S*` + markClass + `)\)?(?i: block)? *= *(\S.*)$|^(?i:(bobs?|singles?|notation|[a-z]) ?: *(\S.*))$`)
	callsFirst        = pattern(`(?i)^(\d[\dET]*) (bobs?|singles?)$`)
	notationPattern   = pattern(`(?i)^(?:(half[- ]lead|hl) )?(?:(bob|single) )?\(?([0-9ETA-DF-HJ-Nx.-]*[\dx][0-9ETA-DF-HJ-Nx.-]*)\)?(?: ?@ ?(\d+))?(?: (hl|half[- ]lead|le|se|lead[- ]end))?(?: (bob|single|call))?(?:,? (?:ending )?at (?:change (\d+)|the (half[- ]lead|lead[- ]end)))?$`)
)

func (p *page) takeDefinition(clause span) (bool, error) {
	d := definition{at: clause}
	if found := p.match(definitionPattern(), clause); found != nil {
		d.name, d.body = p.of(found[1])+p.of(found[3]), span{max(found[2].start, found[4].start), clause.end}
	} else if found := p.match(callsFirst(), clause); found != nil && strings.HasPrefix(p.of(found[1]), "1") && isAscending(p.of(found[1])) {
		d.name, d.body = p.of(found[2]), found[1]
	} else {
		return false, nil
	}
	if strings.EqualFold(d.name, "score") {
		return true, nil
	}
	if strings.EqualFold(d.name, "notation") {
		p.notation = d.body
		return true, nil
	}
	if len(p.definitions) == mostDefinitions {
		return false, clause.errorf("a composition is limited to %d definitions", mostDefinitions)
	}
	if i := slices.IndexFunc(p.definitions, func(other definition) bool { return other.name == d.name }); i >= 0 && p.of(p.definitions[i].body) != p.of(d.body) {
		return false, clause.errorf("%s has been defined already", d.name)
	}
	p.definitions = append(p.definitions, d)
	return true, nil
}

// define sorts the definitions into methods, calls, cells and blocks.
func (s *script) define(Options) error {
	var others, blocks []definition
	for _, d := range s.definitions {
		if !s.spliced || !isCapital(d.name[0]) || !s.namesMethod(d) {
			others = append(others, d)
		} else if err := s.giveCode(d.name, d.body); err != nil {
			return err
		}
	}
	for _, d := range others {
		isCall, err := s.defineCall(d)
		switch {
		case err != nil:
			return err
		case isCall:
		case lastMark().MatchString(d.name):
			s.cellMeanings[d.name] = d.body
		case usualName(d.name) != "":
			return d.body.errorf("expected the place notation of a call")
		default:
			s.addBlock(d.name)
			blocks = append(blocks, d)
		}
	}
	for _, d := range blocks {
		l, err := s.parseWords(d.body, s.text, Guessed)
		if err != nil {
			return err
		}
		s.blocks[d.name].versions = [][]step{l.steps}
	}
	return nil
}

func (s *script) namesMethod(d definition) bool {
	first := s.of(s.split(d.body)[0])
	isNotation := strings.ContainsAny(first, "x,") && strings.ContainsAny(first, digits) && first == s.of(d.body)
	return usualName(d.name) == "" && (isNotation || isName(first) || onBells().MatchString(s.of(d.body)) || hasWord(first) && strings.ToLower(first) == first && !isPositionWord(first))
}

func (s *script) addBlock(name string) *block {
	if s.blocks[name] == nil {
		s.blocks[name], s.blockNames = &block{}, append(s.blockNames, name)
	}
	return s.blocks[name]
}

// usualName returns the name that a method has for the bob or the single, if name is either.
func usualName(name string) string {
	switch strings.TrimSuffix(strings.ToLower(name), "s") {
	case "-", "bob":
		return "b"
	case "single":
		return "s"
	}
	if name == single {
		return "s"
	}
	return ""
}

// defineCall reports whether d gives a call's notation, and not a course's calls by number.
func (s *script) defineCall(d definition) (bool, error) {
	found := s.match(notationPattern(), d.body)
	if found == nil {
		return false, nil
	}
	text, said := s.of(found[3]), strings.ToLower(s.of(found[2])+s.of(found[6]))
	where := strings.ToLower(s.of(found[1]) + s.of(found[5]) + s.of(found[8]))
	change := numberOf(s.of(found[4]) + s.of(found[7]))
	sure := usualName(d.name) != "" || said != "" || where != "" || change > 0
	if !sure && s.isCourse(d.name, text) {
		return false, nil
	}
	if s.stage == 0 {
		return false, ErrNoMethod
	}
	changes, err := ringing.ParseNotation(text, s.stage)
	if err != nil && !sure {
		return false, nil
	}
	if err != nil {
		return false, found[3].errorf("%v", err)
	}
	call := definedCall{ringing.NamedCall{Name: cmp.Or(usualName(d.name), d.name), Changes: changes, End: change}, strings.HasPrefix(where, "h"), d.at}
	call.Said = map[string]ringing.Call{"bob": ringing.Bob, "single": ringing.Single}[said]
	if d.name == "b" && where != "" {
		call.Name = "bb" // the dash is still the bob
	}
	if call.Name != "b" && call.Name != "s" {
		s.symbols = append(s.symbols, d.name)
	}
	s.calls = append(s.calls, call)
	return true, nil
}

// isCourse reports whether figures that could be notation are more likely the numbers of a course's calls.
func (s *script) isCourse(name, figures string) bool {
	if !isSmall(name[0]) {
		return true
	}
	var numbers []int
	for number := range strings.FieldsFuncSeq(figures, func(r rune) bool { return r == '.' || r == '-' }) {
		numbers = append(numbers, numberOf(number))
	}
	const longestCourse = 99
	switch {
	case len(numbers) == 0 || slices.Max(numbers) > longestCourse || slices.Min(numbers) == 0:
		return false
	case len(numbers) > 1:
		return slices.IsSorted(numbers)
	}
	return len(name) == 1 && name < "h" && (s.byNumbers || numbers[0] < 10)
}

// settleCalls gives every method the calls that the page asks for.
func (s *script) settleCalls(Options) error {
	for i, m := range s.methods {
		var err error
		if s.far != (span{}) {
			m, err = m.WithFarCalls()
		}
		if err != nil {
			return s.far.blame(err)
		}
		if s.place != 0 {
			m, err = withBobsMaking(m, s.place)
		}
		if err != nil {
			return s.placeAt.blame(err)
		}
		for _, call := range s.calls {
			if call.halfLead {
				call.End = len(m.Notation) / 2
			}
			m, err = m.WithCall(call.NamedCall)
			if err != nil {
				return call.at.blame(err)
			}
		}
		if s.halfLeads {
			m, err = m.WithHalfLeadCalls()
		}
		if err != nil {
			return err
		}
		s.methods[i] = m
	}
	return nil
}

// withBobsMaking returns m with a bob that makes a place, and the single that goes with it.
func withBobsMaking(m ringing.Method, place int) (ringing.Method, error) {
	if place > 4 && place == int(m.Stage())-2 {
		return m.WithFarCalls()
	}
	bob, err := ringing.ParseNotation("1"+ringing.Bell(min(place, 255)).String(), m.Stage())
	if err != nil || m.ByNumbers() {
		return m, fmt.Errorf("%s has no bob that makes place %d", m.Title, place)
	}
	var single ringing.Notation
	if place == 4 && m.Stage() > 5 {
		single, _ = ringing.ParseNotation("1234", m.Stage()) // it fits wherever the bob does
	}
	m.Calls = m.Calls.With(bob, single)
	return m, nil
}

// furtherCalls returns the names of m's calls besides the bob and single.
func furtherCalls(m ringing.Method) (names []string) {
	for _, e := range m.Endings() {
		if e > ringing.Singled {
			call, _ := m.CallAt(0, e) // it has its name wherever it can be made
			names = append(names, call.Name)
		}
	}
	return names
}

// endingOf returns what a symbol calls in a method.
func (s *script) endingOf(m *ringing.Method, symbol string) (ringing.Ending, error) {
	switch symbol {
	case plain:
		return ringing.Plain, nil
	case bob:
		return ringing.Bobbed, nil
	case single:
		return ringing.Singled, nil
	case "b":
		symbol = "bb"
	}
	if e, ok := m.EndingOf(symbol); ok {
		return e, nil
	}
	return 0, fmt.Errorf("%s has no call %s", m.Title, symbol)
}
