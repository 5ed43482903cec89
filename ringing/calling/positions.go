package calling

import (
	"fmt"
	"slices"
	"strings"
	"unicode"

	"lookto/ringing"
)

// positionWords are the names of the calling positions, each with its letter.
var positionWords = []struct {
	word   string
	letter rune
}{
	{"home", 'H'}, {"homes", 'H'}, {"wrong", 'W'}, {"wrongs", 'W'}, {"middle", 'M'}, {"middles", 'M'},
	{"before", 'B'}, {"befores", 'B'}, {"in", 'I'}, {"out", 'O'},
	{"thirds", 'T'}, {"3rds", 'T'}, {"fourths", 'F'}, {"4ths", 'F'}, {"fifths", 'V'}, {"5ths", 'V'},
	{"sixths", 'X'}, {"6ths", 'X'}, {"sevenths", 'S'}, {"7ths", 'S'}, {"make", makeTheBob},
}

// makeTheBob stands for the word, since its letter M is Middle in anything but Doubles.
const makeTheBob = 'Ⓜ'

// twinBobs are the sixes of the pairs of bobs that have names in Stedman Triples.
var twinBobs = map[rune][]spot{
	'S': {{number: 3}, {number: 4}},
	'H': {{number: 5}, {number: 6}},
	'L': {{number: 7}, {number: 8}},
	'Q': {{number: 12}, {number: 13}},
}

func (s *scanner) positionWord() rune {
	if rest := s.rest(); len(rest) < 2 || !unicode.IsLetter(rune(rest[1])) {
		return 0
	}
	for _, p := range positionWords {
		// In capitals, IN is two positions.
		if !strings.HasPrefix(s.rest(), "IN") && s.acceptWord(p.word) {
			return p.letter
		}
	}
	return 0
}

func isPositionWord(word string) bool {
	s := scanner{text: strings.TrimRight(word, ",.")}
	return s.positionWord() != 0 && s.peek() == end
}

type placeKey struct {
	letter rune
	single bool
}

// placeOf returns where the observation bell is after a call at a position, or zero if there is no such position.
func (s *script) placeOf(letter rune, isSingle bool) ringing.Place {
	key := placeKey{letter, isSingle}
	if place, ok := s.places[key]; ok || len(s.methods) == 0 || letter > unicode.MaxASCII {
		return place
	}
	ending := ringing.Bobbed
	if isSingle {
		ending = ringing.Singled
	}
	place := s.methods[0].Position(letter, ending)
	if i := strings.IndexRune("VXSEN", letter); i >= 0 && place == 0 && 5+i <= int(s.stage) {
		place = ringing.Place(5 + i)
	}
	if letter == 'M' && s.hasMake() {
		place = 4
	}
	s.places[key] = place
	return place
}

// hasMake reports whether fourths is called Make, as in Plain Bob Doubles.
func (s *script) hasMake() bool {
	return s.stage == 5 && len(s.methods) > 0 && !s.methods[0].ByNumbers()
}

func (s *script) positionLetters() string {
	order := "HWMBIFVOTXSEN"
	if s.stage%2 == 1 {
		order = "HWMOIFVBTXSEN"
	}
	return strings.Map(func(letter rune) rune {
		if s.placeOf(letter, false) == 0 {
			return -1
		}
		return letter
	}, order)
}

func (s *script) hasTwinBobs() bool { return s.isStedman && s.stage == 7 }

// position reads a calling position, by its letter or its name.
func (p *parser) position() []spot {
	start := p.at
	letter := p.positionWord()
	if letter == 0 {
		letter = p.take()
		if twins := twinBobs[letter]; twins != nil && p.hasTwinBobs() && !p.ownLetters {
			return twins
		}
	}
	if letter == makeTheBob && p.hasMake() {
		letter = 'M'
	}
	if p.placeOf(letter, false) == 0 {
		p.at = start
		return nil
	}
	return []spot{{letter: unicode.ToUpper(letter)}}
}

func (s *script) startsWithPosition(line span) bool {
	words := s.split(line)
	return len(words) > 0 && isPositionWord(s.of(words[0]))
}

var (
	dottedCalls = pattern(`\w\.[-\w]`)
	notLetters  = pattern(`(?i)\b(?:six(?:es)?|leads?|singles?|bobs?|and|then|at)\b|\b[bh]s?\d|[sS]\d`)
)

// survey looks over the whole run, for what its numbers and letters must mean.
func (p *parser) survey() {
	text := p.rest()
	p.dotted = strings.Contains(text, ".") && dottedCalls().MatchString(text)
	p.capitals = strings.ContainsAny(text, "HWMBIFVOTXS")
	p.ownLetters = strings.ContainsAny(text, "WMBIFVOT")
	p.lettered = strings.ContainsFunc(notLetters().ReplaceAllString(text, ""), func(r rune) bool {
		isTwin := p.hasTwinBobs() && twinBobs[r] != nil
		return isTwin || unicode.IsLetter(r) && p.placeOf(r, false) != 0 && p.blocks[string(r)] == nil && !slices.Contains(p.symbols, string(r))
	})
}

// isCount reports whether the number that has just been read, from start, says how many of what follows.
func (p *parser) isCount(start int) bool {
	if word := (scanner{p.scanner.text, start}); word.positionWord() != 0 {
		return false
	}
	ahead := *p
	if ahead.sees("(") && start > 0 && strings.Contains(".- s", p.scanner.text[start-1:start]) && !p.lettered && ahead.lengths() != nil {
		return false
	}
	if _, isBlock := ahead.block(); isBlock || p.sees("([{") || p.sees("*") && p.alterations["*"] == nil || strings.HasPrefix(p.rest(), "x(") {
		return true
	}
	ahead.skip(" \t")
	switch {
	case p.lettered && !p.dotted && p.sees("/"):
		return true
	case !p.lettered || p.sees(".,/)"):
		return false
	case p.dotted:
		return unicode.IsLetter(p.peek())
	}
	return true
}

// call reads one such as "sW", "In", "s7", "4s", "14-19" or "h2", or a block.
func (p *parser) call() ([]step, error) {
	start := p.at
	if word := p.scanner; word.positionWord() == 0 {
		if steps, ok := p.block(); ok {
			return steps, nil
		}
	}
	symbols := p.callSymbols()
	spots, err := p.spots(symbols != nil && symbols[0] != single)
	if err != nil {
		return nil, err
	}
	if symbols == nil {
		symbols = []string{bob}
		if after := p.scanner; after.accept("s") && (after.peek() == end || after.sees(spaces+".,/)]}"+marks)) {
			symbols, p.scanner = []string{single}, after
		}
	}
	var steps []step
	for _, symbol := range symbols {
		for _, where := range spots {
			steps = append(steps, step{kind: aCall, at: p.since(start), name: symbol, where: where})
		}
	}
	return steps, nil
}

// callSymbols reads what stands before a position or a number. It is nil if nothing does.
func (p *parser) callSymbols() (symbols []string) {
	for {
		before := *p
		symbol, ok := p.callSymbol()
		if !ok {
			p.scanner = before.scanner
			return symbols
		}
		symbols = append(symbols, symbol)
	}
}

func (p *parser) callSymbol() (string, bool) {
	if word := p.scanner; word.positionWord() != 0 {
		return "", false
	}
	for word, symbol := range map[string]string{"single ": single, "bob ": bob} {
		if len(p.rest()) > len(word) && strings.EqualFold(p.rest()[:len(word)], word) {
			p.at += len(word)
			p.acceptWord("at")
			p.skip(" ")
			return symbol, true
		}
	}
	if symbol, ok := p.symbol(); ok {
		return symbol, p.peek() != end && !p.sees(spaces+".,/)")
	}
	ahead := *p
	first := ahead.take()
	beforeNumber := ahead.sees(digits)
	switch {
	case first == 'h':
		ahead.accept("s")
		numbered := ahead.number(0) > 0 && !unicode.IsLetter(ahead.peek()) && !ahead.sees("(")
		if numbered || p.capitals && unicode.IsUpper(ahead.peek()) {
			return p.halfLead()
		}
	case first == 's' || first == 'S' && (beforeNumber || !p.hasTwinBobs() && ahead.position() != nil):
		p.take()
		return single, true
	case first == '-' || first == 'b' && beforeNumber && !p.lettered:
		p.take()
		return bob, true
	case first == 'p' && beforeNumber:
		p.take()
		return plain, true
	}
	return "", false
}

// longestRange is more than any course has sixes.
const longestRange = 200

// spots reads a position, a number or a range of numbers.
func (p *parser) spots(mayBeNumber bool) ([]spot, error) {
	if spots := p.position(); spots != nil {
		return spots, nil
	}
	start := p.at
	switch {
	case p.sees(digits) && (!p.lettered || p.dotted || mayBeNumber):
	case !p.lettered && p.byNumbers && !unicode.IsLetter(p.peek()):
		return nil, p.unexpected("a number from 1")
	case p.byNumbers && p.peek() != end && !p.sees(spaces):
		return nil, p.unexpected(fmt.Sprintf("either positions (%s) or numbers", p.positionLetters()))
	default:
		return nil, p.unexpected(fmt.Sprintf("a calling position (one of %s)", p.positionLetters()))
	}
	from := p.number(0)
	to := from
	if after := p.scanner; after.accept("-") && after.sees(digits) {
		p.scanner = after
		to = p.number(0)
	}
	if from == 0 {
		return nil, p.since(start).errorf("leads and sixes are numbered from 1")
	}
	if to < from || to-from > longestRange {
		return nil, p.since(start).errorf("this is not a likely range")
	}
	var spots []spot
	for number := from; number <= to; number++ {
		spots = append(spots, spot{number: number})
	}
	return spots, nil
}
