package workbench

import (
	"cmp"
	"errors"
	"slices"
	"strings"
	"time"

	"lookto/internal/problem"
	"lookto/internal/session/editor"
	"lookto/internal/what"
	"lookto/internal/words"
	"lookto/ringing"
	"lookto/ringing/compose"
)

// Wishes are what the user wants of a touch, as they have typed it. Empty text is no wish.
type Wishes struct {
	Spliced bool
	Method  string
	Methods string // of spliced, as in "Cambridge, Y=Yorkshire"

	Length, Calls, Tenors string
	Bob, Single, CallCost string
	OtherCalls            string // as in "x=16; y=1256"
	Parts, PartHead       string
	Fixed, Coursing       string // a handbell pair
	First, Offset         string

	Schemes         []string // of music, by name
	Patterns, Avoid string   // with spaces between

	Splice, Balance string
	AllTheWork      bool

	Answers int
	Time    time.Duration // zero is a set amount of work, which always gives the same answers
}

// UsualLength is what is composed if no length is given.
const UsualLength = "quarter"

// mostChanges is the longest touch that is composed here, since each answer's rows are all looked through.
const mostChanges = 100_000

// checkLength leaves text that is no length for the search to explain.
func checkLength(text string) error {
	if length, err := compose.ParseLength(text, ringing.MaxStage); err == nil && length.Max > mostChanges {
		return problem.Length.Errorf("may be at most %s changes in the window: the compose command goes further", words.Number(mostChanges))
	}
	return nil
}

func usualWishes() Wishes { return Wishes{Answers: 4, Time: 10 * time.Second} }

// SwitchScheme adds a scheme of music, or takes it away.
func (w *Wishes) SwitchScheme(name string) {
	if slices.Contains(w.Schemes, name) {
		w.Schemes = slices.DeleteFunc(slices.Clone(w.Schemes), func(s string) bool { return s == name })
	} else {
		w.Schemes = append(slices.Clip(w.Schemes), name)
	}
}

// spec returns what the wishes ask for. Opened is the method that is open,
// whose notation may need its number of bells.
func (w Wishes) spec(opened what.Spec) (what.Spec, error) {
	trim := strings.TrimSpace
	spec := what.Spec{
		What: trim(w.Method), Length: cmp.Or(trim(w.Length), UsualLength),
		Bob: trim(w.Bob), Single: trim(w.Single), Call: editor.SplitCalls(w.OtherCalls), First: trim(w.First),
	}
	spec.Wishes = what.Wishes{
		Calls: w.Calls, Tenors: w.Tenors, CallCost: trim(w.CallCost), Top: &w.Answers,
		Parts: trim(w.Parts), PartHead: trim(w.PartHead), Fixed: trim(w.Fixed), Coursing: trim(w.Coursing),
		Music: slices.Concat(w.Schemes, patternsIn(w.Patterns)), Avoid: patternsIn(w.Avoid),
	}
	if trim(w.Offset) != "" {
		offset, err := what.ParseOffset(w.Offset)
		if err != nil {
			return spec, problem.Offset.Wrap(err)
		}
		spec.Offset = &offset
	}
	switch {
	case w.Spliced:
		spec.What, spec.Method = what.Spliced, lettered(splitMethods(w.Methods))
		spec.Splice, spec.Balance, spec.AllTheWork = w.Splice, trim(w.Balance), w.AllTheWork
		if len(spec.Method) < 2 {
			return spec, errors.New("spliced needs two methods or more, as in Cambridge, Yorkshire")
		}
	case spec.What == "":
		return spec, errors.New("name a method to compose for, as in Yorkshire Major")
	case spec.What == opened.What:
		spec.Bells = opened.Bells
	}
	return spec, checkLength(spec.Length)
}

// patternsIn parts text at its spaces, and at commas that end a word, so that a weight of 0,5 is refused whole.
func patternsIn(text string) (patterns []string) {
	for word := range strings.FieldsSeq(text) {
		if word != "," {
			patterns = append(patterns, strings.TrimSuffix(word, ","))
		}
	}
	return patterns
}
