package calling

import (
	"cmp"
	"errors"
	"fmt"
	"math"
	"slices"
	"strings"

	"lookto/ringing"
)

// ErrNoMethod is the error for a text that names no method, when the options give none.
var ErrNoMethod = errors.New(`it does not say what is rung: put a title above it, such as "5056 Cambridge Surprise Major"`)

// settleMethods takes the methods from the options, or else from the page.
func (s *script) settleMethods(o Options) error {
	t := s.title
	if s.notation != (span{}) {
		t.method, t.methodAt = s.of(s.notation), s.notation
	}
	s.spliced = o.Spliced || o.Codes != nil || len(o.Methods) == 0 && t.spliced
	s.stage, s.codesGiven = cmp.Or(t.stage, o.Stage), o.Codes != nil
	for i, m := range o.Methods {
		code := ""
		if i < len(o.Codes) {
			code = o.Codes[i]
		}
		if _, err := s.add(m, code); err != nil {
			return err
		}
	}
	switch {
	case s.spliced:
		return s.takeContents()
	case len(o.Methods) > 0:
		s.compareTitle()
	case t.method == "" || s.find == nil:
		return ErrNoMethod
	default:
		m, err := s.find(onBells().ReplaceAllString(t.method, ""), s.stage)
		if err != nil {
			return t.methodAt.blame(err)
		}
		if _, err := s.add(m, ""); err != nil {
			return err
		}
	}
	if name := s.methods[0].Name + "P"; isCapital(name[0]) {
		s.codes[0] = name[:1] // as Complib and Monument write its leads
	}
	return nil
}

// compareTitle allows a calling to be rung to another method than it was printed for.
func (s *script) compareTitle() {
	m := s.methods[0]
	if s.title.method == "" || s.find == nil || strings.EqualFold(s.title.method, m.Title) {
		return
	}
	titled, err := s.find(s.title.method, cmp.Or(s.title.stage, m.Stage()))
	if err == nil && !slices.Equal(titled.Notation, m.Notation) {
		s.title.length = 0
		s.notes = append(s.notes, fmt.Sprintf("Its title is %s, but it is rung to %s, so its length is not checked.", titled.Title, m.Title))
	}
}

// add returns the index of a method, which may have another already under another code.
func (s *script) add(m ringing.Method, code string) (int, error) {
	if len(s.methods) > math.MaxUint8 {
		return 0, errors.New("spliced is limited to 256 methods")
	}
	if len(s.methods) == 0 {
		if _, err := (ringing.Composition{Methods: []ringing.Method{m}}).Pricker(); err != nil {
			return 0, err
		}
		s.stage, s.inSixes, s.byNumbers = m.Stage(), m.InSixes(), m.ByNumbers()
		s.isStedman = s.inSixes && len(m.Calls) == 2
	}
	s.methods, s.codes = append(s.methods, m), append(s.codes, code)
	for _, name := range furtherCalls(m) {
		if !slices.Contains(s.symbols, name) {
			s.symbols = append(s.symbols, name)
		}
	}
	return len(s.methods) - 1, nil
}

// mostLookUps bounds the time spent on names that are not methods.
const mostLookUps = 300

// lookUp finds a method of spliced by a name that may leave out the title's class.
func (s *script) lookUp(name string) (ringing.Method, error) {
	for _, m := range s.methods {
		if strings.EqualFold(m.Name, name) || strings.EqualFold(m.Title, name) {
			return m, nil
		}
	}
	if s.find == nil || len(s.named) > mostLookUps {
		return ringing.Method{}, fmt.Errorf("there is no method called %q", name)
	}
	if class := s.titleClass(); class != "" && s.stage != 0 {
		if m, err := s.find(name+" "+class+" "+s.stage.Name(), s.stage); err == nil {
			return m, nil
		}
	}
	return s.find(name, s.stage)
}

func (s *script) titleClass() string {
	if s.title.class == "" && strings.Contains(s.title.method, "Surprise") {
		return "Surprise"
	}
	return s.title.class
}

// methodNamed returns the index of a method of spliced, by its code or its name.
func (s *script) methodNamed(name string) (int, error) {
	if i := slices.Index(s.codes, name); i >= 0 {
		return i, nil
	}
	if i, ok := s.named[name]; ok && i >= 0 {
		return i, nil
	}
	m, err := s.lookUp(name)
	if err != nil {
		s.named[name] = -1
		return 0, err
	}
	i := slices.IndexFunc(s.methods, func(other ringing.Method) bool { return other.Title == m.Title })
	if i < 0 {
		i, err = s.add(m, "")
	}
	s.named[name] = i
	return i, err
}

// giveCode makes a code stand for a method, unless the options have given it to one.
func (s *script) giveCode(code string, name span) error {
	if slices.Contains(s.codes, code) {
		return nil
	}
	i, err := s.methodNamed(s.of(name))
	if err == nil && s.codes[i] != "" {
		_, err = s.add(s.methods[i], code)
	} else if err == nil {
		s.codes[i] = code
	}
	if err != nil {
		return name.blame(err)
	}
	return nil
}

var contentsItem = pattern(`(?:^|[;,]|\band) *(?:[\d,]+ (?:each (?:of )?)?)?(\p{Lu}[^;,(]*?)(?: \((\w+)[^)]*\))?(?: and |\.? *(?:[;,]|$))`)

// takeContents reads such as "Contains 640 Bristol; 608 Lessness (E)". A method
// with no code of its own has its initial, if no other has that.
func (s *script) takeContents() error {
	var uncoded []span
	for _, list := range s.contents {
		for found := s.match(contentsItem(), list); found != nil; found = s.match(contentsItem(), list) {
			list.start = found[0].end
			if code := s.of(found[2]); code == "" {
				uncoded = append(uncoded, found[1])
			} else if err := s.giveCode(code, found[1]); err != nil {
				return err
			}
		}
	}
	for _, name := range uncoded {
		code := s.of(name)[:1]
		defined := slices.ContainsFunc(s.definitions, func(d definition) bool { return d.name == code || strings.HasPrefix(s.of(d.body), s.of(name)) })
		if defined || !isCapital(code[0]) || music().MatchString(s.of(name)) {
			continue
		}
		if err := s.giveCode(code, name); err != nil {
			return err
		}
	}
	return nil
}

// usualCodes are those of the Surprise that most bands ring.
var usualCodes = map[rune]string{
	'B': "Bristol", 'C': "Cambridge", 'D': "Deva", 'E': "Lessness", 'G': "Glasgow", 'L': "London", 'N': "Lincolnshire",
	'P': "Pudsey", 'R': "Rutland", 'S': "Superlative", 'W': "Cornwall", 'Y': "Yorkshire",
}

// usualMethod returns the index of the method that a code usually stands for, in a
// text whose title says Surprise and whose options give no codes. It is -1 if there is none.
func (s *script) usualMethod(code rune) int {
	name := usualCodes[code]
	if name == "" || s.codesGiven || !s.spliced || s.titleClass() != "Surprise" {
		return -1
	}
	i, err := s.methodNamed(name)
	if err != nil || s.codes[i] != "" {
		return -1
	}
	s.codes[i] = string(code)
	s.notes = append(s.notes, fmt.Sprintf("%c was taken to be %s.", code, s.methods[i].Title))
	return i
}
