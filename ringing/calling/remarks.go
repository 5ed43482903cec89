package calling

import (
	"slices"
	"strings"

	"lookto/ringing"
)

// partsWords matches such as "3 part", "Repeat twice" and "Twice repeated".
const partsWords = `(?:(?:in |a )?(\w+)[ -]*parts?\b|repeat(?:ed)?\b(?: +(once|twice|thrice|\w+ times?|x ?\d+))?|(once|twice|thrice|\w+ times) repeated)`

var (
	partsFirst = pattern(`(?i)^\(?(?:` + partsWords + `|x *(\d+))\)?(?:$|[,:]? +)`)
	ringAll    = pattern(`(?i)^ring (?:all )?(?:this|it) (twice|thrice|\w+ times)$`)
	clauseEnd  = pattern(`;|[a-z]{3}(\.) |(\.) +[A-Z][a-z]{2}|(,) +\S+ ?=|(,) +(?i:start|far |near )`)
	contents   = pattern(`(?i)^(?:contains:? |methods?: ?)(.*)|^([\d,]+ (?:each )?\p{Lu}\p{Ll}.*|[\d,]+ .*; [\d,]+ com\b.*)`)
	verdict    = pattern(`^(?:It is (?:true|false)|Preferences that gave way|Relaxed to find it|No search could|To ring it:|Music:)`)
	flagged    = pattern(` --?(bob|single) (\S+)`)
	farCalls   = pattern(`(?i)^(?:with |using |use |all )?(far|near|\w+ths?[ -]place) (?:calls|bobs)(?: throughout)?$`)
	observed   = pattern(`(?i)^(?:(?:the )?(\d+)(?:st|nd|rd|th)? (?:is |as )?(?:the )?(?:observation|obs)(?: bell)?|(?:observation(?: bell)?|observe|call(?:ed|s)? from)(?: is| ?[:=])? (?:the |bell )?(\d+)(?:st|nd|rd|th)?)$`)

	// A count of music starts with a word or a count, and names some music.
	musicStart = pattern(`^(?:\pL{3}|[\d,]+ (?:x )?(?:\pL{3}|\d+-bell|\d+'?s\b|\d+ \pL{3}))`)
	music      = pattern(`(?i)\b(?:crus?|\d.*\bruns?|roll-?ups?|\d+ (?:x )?(?:[5-9]\d|0\d|\d{3,})'?s|combinations?|queens|tittums|whittingtons?|kings|back ?rounds|com|changes of method|atw|all the work|score|music|little[- ]bell|true (?:to|for)|wraps?|tenors together)\b`)
)

// takeRemarks reports whether a line is footnotes, a credit or a count of music.
// If its first clause is one of these, all its clauses must be.
func (p *page) takeRemarks(line span) (bool, error) {
	switch text := p.of(line); {
	case strings.EqualFold(strings.Trim(text, ":."), "then") && p.section().lines != nil:
		p.sections = append(p.sections, &section{})
		return true, nil
	case verdict().MatchString(text):
		p.takeFlaggedCalls(line)
		return true, nil
	case isCredit(text):
		return true, nil
	}
	if found := p.match(contents(), line); found != nil && !strings.Contains(strings.ToLower(p.of(line)), " part") && p.isContents(found) {
		p.contents = append(p.contents, span{max(found[1].start, found[2].start), line.end})
		return true, nil
	}
	for i, clause := range p.clauses(line) {
		taken, err := p.takeClause(clause)
		if err != nil || !taken && i == 0 {
			return false, err
		}
		if !taken {
			return false, notUnderstood(clause)
		}
	}
	return true, nil
}

// isContents tells "640 Bristol; 608 London" from a lead head and its method.
func (p *page) isContents(found []span) bool {
	list := p.of(found[2])
	return list == "" || strings.Contains(list, ";") || strings.Contains(list, " each ") || strings.Contains(list, ", ") && !isPositionWord(strings.Trim(strings.Fields(list)[1], ","))
}

func notUnderstood(at span) error {
	return at.errorf("this is not understood: put a # before it if it is only a remark")
}

// takeFlaggedCalls reads any special calls from the last line of what the composer prints.
func (p *page) takeFlaggedCalls(line span) {
	for found := p.match(flagged(), line); found != nil; found = p.match(flagged(), line) {
		p.definitions = append(p.definitions, definition{name: p.of(found[1]), at: found[0], body: found[2]})
		line.start = found[0].end
	}
}

func (p *page) clauses(line span) (clauses []span) {
	for line.start < line.end {
		cut := span{line.end, line.end}
		for _, group := range p.match(clauseEnd(), line) {
			if group.end > group.start {
				cut = group
			}
		}
		if clause := p.trim(span{line.start, cut.start}, "."); clause.end > clause.start {
			clauses = append(clauses, clause)
		}
		line.start = cut.end
	}
	return clauses
}

func (p *page) takeClause(clause span) (bool, error) {
	text := p.of(clause)
	for _, take := range []func(span) (bool, error){p.takeParts, p.takeAlteration, p.takeStart, p.takeSetting, p.takeDefinition} {
		if taken, err := take(clause); taken || err != nil {
			return taken, err
		}
	}
	isMusic := musicStart().MatchString(text) && music().MatchString(text) && !instruction().MatchString(text)
	return isMusic && !isPositionWord(strings.Fields(text)[0]) || isCredit(text), nil
}

// takeParts reads the number of parts, and any clause that follows it.
func (p *page) takeParts(clause span) (bool, error) {
	found := p.match(partsFirst(), clause)
	if found == nil {
		return false, nil
	}
	parts := countOf(p.of(found[1]) + p.of(found[4]))
	if again := p.of(found[2]) + p.of(found[3]); again != "" && countOf(again) > 0 {
		parts = countOf(again) + 1
	} else if again+p.of(found[1])+p.of(found[4]) == "" {
		parts = 2
	}
	s := p.section()
	switch {
	case parts == 0:
		return false, nil
	case s.parts != 0 && s.parts != parts:
		return false, found[0].errorf("it has been given %d parts already: put a line with Then before calls that follow them", s.parts)
	}
	s.parts, s.partsAt = parts, found[0]
	rest := span{found[0].end, clause.end}
	if rest.start == rest.end {
		return true, nil
	}
	if p.match(partsFirst(), rest) == nil {
		if taken, err := p.takeClause(rest); taken || err != nil {
			return taken, err
		}
	}
	return false, notUnderstood(rest)
}

var numberWords = strings.Fields("one two three four five six seven eight nine ten eleven twelve thirteen fourteen fifteen sixteen seventeen eighteen nineteen twenty")
var ordinalWords = strings.Fields("first second third fourth fifth sixth seventh eighth ninth tenth eleventh twelfth")

// countOf reads such as "3", "3rd", "third", "three times" and "thrice". It is zero for anything else.
func countOf(text string) int {
	text, _, _ = strings.Cut(strings.TrimLeft(strings.ToLower(text), "x "), " ")
	if figures := strings.TrimRight(text, "stndrh"); isNumber(figures) {
		return numberOf(figures)
	}
	return 1 + max(slices.Index(numberWords, text), slices.Index(ordinalWords, text), slices.Index([]string{"once", "twice", "thrice"}, text))
}

func (p *page) takeSetting(clause span) (bool, error) {
	if found := p.match(ringAll(), clause); found != nil {
		p.section().times = countOf(p.of(found[1]))
		return p.section().times > 0, nil
	}
	if found := p.match(observed(), clause); found != nil {
		bell := numberOf(p.of(found[1]) + p.of(found[2]))
		p.givenBell, p.observedAt = ringing.Bell(min(bell, 255)), clause
		return bell > 0, nil
	}
	found := p.match(farCalls(), clause)
	if found == nil {
		return false, nil
	}
	switch word := strings.ToLower(p.of(found[1])); word {
	case "far":
		p.far = clause
	case "near":
		p.place, p.placeAt = 4, clause
	default:
		place, _, _ := strings.Cut(strings.ReplaceAll(word, "-", " "), " ")
		p.place, p.placeAt = countOf(strings.TrimSuffix(place, "s")), clause
		return p.place > 0, nil
	}
	return true, nil
}
