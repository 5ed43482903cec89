package compose

import (
	"errors"
	"math"
	"slices"

	"lookto/internal/problem"
	"lookto/ringing"
	"lookto/ringing/compose/internal/wish"
)

// Wishes say what [Best] is to compose. Only Methods and Length are needed.
type Wishes struct {
	Methods []ringing.Method // with the calls that may be used; several is spliced
	Length  Length

	First     ringing.Row    // nil is rounds
	Offset    int            // how many changes into the lead it starts
	AnyOffset bool           // whether the search may choose that
	GoAt      ringing.Stroke // of the first change

	BobsOnly, TenorsTogether Insistence
	Fixed                    []ringing.Bell // keep their places in the plain course, with the tenor
	Coursing                 []ringing.Bell // a pair that courses, either way round, whenever the bells are out of the plain course

	MinParts, MaxParts int         // both zero for any number
	PartHead           ringing.Row // the part ends are this row and its powers
	Cyclic             bool        // the part ends are rounds turned about

	Splice           Splice
	AllTheWork       bool
	MinEach, MaxEach int // changes of each method; both zero for any number

	// Music has terms such as "runs", "crus=2" and "*87@back=-0.7". If there are
	// any, the score alone ranks the answers, and nothing is merely preferred.
	Music    []string
	Avoid    []string  // patterns of rows that must not come, such as "*65@back"
	CallCost *CallCost // nil is 1.8 for a bob and 2.3 for a single

	Top    int // how many answers are wanted, up to 100; zero is one
	Seed   uint64
	Longer <-chan struct{} // as in [Request]
}

// An Insistence is how much a wish matters.
type Insistence uint8

// How much a wish may matter.
const (
	Preferred Insistence = iota // it is met if a way is found
	Required
	Waived
)

// A Splice says where the method may change.
type Splice uint8

// The places where the method may change.
const (
	AtLeads   Splice = iota // at any lead end
	AtCalls                 // only at one that has a call
	AtExtents               // only between whole extents
)

var splices = [...]wish.Splice{AtLeads: wish.Leads, AtCalls: wish.Calls, AtExtents: wish.Extents}

// A CallCost is what each call takes from the music. Any further call costs as a single does.
type CallCost struct{ Bob, Single float64 }

func (c CallCost) of(e ringing.Ending) float64 {
	if e == ringing.Bobbed {
		return c.Bob
	}
	return c.Single
}

const (
	mostAnswers  = 100
	mostMethods  = 100
	mostPatterns = 200
)

// problem checks w, and returns what it requires.
func (w Wishes) problem() (p wish.Problem, err error) {
	if err := w.check(); err != nil {
		return p, err
	}
	cost := CallCost{1.8, 2.3}
	if w.CallCost != nil {
		cost = *w.CallCost
	}
	if !(math.Abs(cost.Bob) <= wish.MaxWeight && math.Abs(cost.Single) <= wish.MaxWeight) { // NaN too
		return p, problem.CallCost.Errorf("must be from -1000000 to 1000000")
	}
	p = wish.Problem{
		Methods: w.Methods, Min: w.Length.Min, Max: w.Length.Max,
		First: w.First, Offset: w.Offset, AnyOffset: w.AnyOffset, GoAt: w.GoAt,
		BobsOnly: w.BobsOnly == Required, TenorsTogether: w.TenorsTogether == Required, Fixed: w.Fixed, Coursing: w.Coursing,
		MinParts: w.MinParts, MaxParts: w.MaxParts, PartHead: w.PartHead, Cyclic: w.Cyclic,
		Splice: splices[w.Splice], AllTheWork: w.AllTheWork, MinEach: w.MinEach, MaxEach: w.MaxEach,
		CallCost: cost.of, Seed: w.Seed, Top: max(1, w.Top), Longer: w.Longer,
	}
	terms := w.Music
	if len(terms) == 0 {
		terms = usualMusic(w.Methods[0])
	}
	p.Music, err = wish.ParseScheme(terms, p.Stage())
	if err != nil {
		return p, problem.Music.Wrap(err)
	}
	for _, text := range w.Avoid {
		pattern, err := wish.ParsePattern(text, p.Stage())
		if err != nil {
			return p, problem.Avoid.Wrap(err)
		}
		p.Avoid = append(p.Avoid, pattern)
	}
	return p, nil
}

func (w Wishes) check() error {
	if len(w.Methods) > mostMethods {
		return problem.Method.Errorf("may be given at most %d times", mostMethods)
	}
	start := ringing.Composition{Methods: w.Methods, Leads: []ringing.Lead{{}}, First: w.First, Offset: w.Offset}
	if _, err := start.Touch(); err != nil {
		return err
	}
	if err := w.Length.check(); err != nil {
		return err
	}
	for _, m := range w.Methods {
		if crossesLeadEnd(m) {
			return errCrossesLeadEnd(m)
		}
	}
	stage := w.Methods[0].Stage()
	switch {
	case w.Top < 0 || w.Top > mostAnswers:
		return problem.Top.Errorf("must be from 1 to %d", mostAnswers)
	case w.MinParts < 0 || w.MaxParts < w.MinParts:
		return problem.Parts.Errorf("must be 1 or more, with the lesser first")
	case w.MinEach < 0 || w.MaxEach < w.MinEach:
		return problem.Balance.Errorf("must be 0 or more, with the lesser first")
	case w.PartHead != nil && w.PartHead.Stage() != stage:
		return problem.PartHead.Errorf("%v has %d bells, and needs %d", w.PartHead, len(w.PartHead), stage)
	case len(w.Coursing) != 0 && len(w.Coursing) != 2:
		return problem.Coursing.Errorf("takes two bells, as in 5,6")
	case len(w.Music) > mostPatterns:
		return problem.Music.Errorf("may be given at most %d times", mostPatterns)
	case len(w.Avoid) > mostPatterns:
		return problem.Avoid.Errorf("may be given at most %d times", mostPatterns)
	case w.Splice > AtExtents || w.GoAt > ringing.Backstroke:
		return errors.New("a splice or a stroke is of no known kind")
	}
	if err := checkBells(problem.Fixed, w.Fixed, stage); err != nil {
		return err
	}
	return checkBells(problem.Coursing, w.Coursing, stage)
}

func checkBells(field problem.Field, bells []ringing.Bell, stage ringing.Stage) error {
	for i, bell := range bells {
		if bell < 1 || bell > stage.Tenor() {
			return field.Errorf("%d names no bell: choose from 1 to %d", bell, stage)
		}
		if slices.Contains(bells[:i], bell) {
			return field.Errorf("names %d twice", bell)
		}
	}
	return nil
}
