package what

import (
	"cmp"
	"fmt"

	"lookto/internal/problem"
	"lookto/internal/words"
	"lookto/ringing"
	"lookto/ringing/compose"
)

// Answers are the touches that a search has found.
type Answers struct {
	Touches []Composed // the best first

	// These are as in [compose.Ranking].
	Exhaustive bool
	Among      []string
}

// A Composed is a touch that the search has found.
type Composed struct {
	compose.Result
	Spec  Spec                                      // rings it again, with no search
	Worth func(ringing.Row, ringing.Stroke) float64 // as in [compose.Ranking]
}

func (s Spec) answers(ranking compose.Ranking, codes []string) Answers {
	answers := Answers{Exhaustive: ranking.Exhaustive, Among: ranking.Among}
	for _, result := range ranking.Results {
		answers.Touches = append(answers.Touches, Composed{result, s.calling(result, codes), ranking.Worth})
	}
	return answers
}

// calling returns s with what was found in place of what was asked for.
func (s Spec) calling(result compose.Result, codes []string) Spec {
	m := result.Composition.Methods[0]
	found := Spec{What: m.Title, Covers: s.Covers, GoAt: s.GoAt, Bob: s.Bob, Single: s.Single, Call: s.Call, First: s.First, Calling: result.Calling()}
	switch {
	case codes != nil:
		found.What, found.Bells, found.Method = Spliced, s.Bells, s.Method
	case m.Name == "":
		found.What, found.Bells = s.What, s.Bells
	}
	if found.Calling == "" {
		found.Leads = result.SplicedLeads(codes)
	}
	if offset := result.Composition.Offset; offset > 0 {
		found.Offset = &offset
	}
	if result.Credit != "" && codes == nil {
		found.Single = cmp.Or(CallNotation(m, ringing.Singled), s.Single)
	}
	return found
}

// Picked returns the touch that spec picks.
func (a Answers) Picked(spec Spec) (Composed, error) {
	pick := *cmp.Or(spec.Pick, new(1))
	if pick > len(a.Touches) {
		return Composed{}, problem.Errorf("%w for %v %d: the search found only %d that really differ", compose.ErrNotFound, problem.Pick, pick, len(a.Touches))
	}
	return a.Touches[pick-1], nil
}

// Certainty says that the best cannot be beaten. It is empty if that is not known.
func (a Answers) Certainty() string {
	switch {
	case !a.Exhaustive:
		return ""
	case len(a.Among) > 0:
		return fmt.Sprintf("The search was exhaustive: with %s, nothing scores higher than %.4f.", words.List(a.Among, "and"), a.Touches[0].Score)
	}
	return fmt.Sprintf("The search was exhaustive: nothing scores higher than %.4f.", a.Touches[0].Score)
}

// Title returns that of the method, or such as "Spliced Major (4m)".
func (c Composed) Title() string {
	methods := c.Composition.Methods
	if len(methods) == 1 {
		return methods[0].Title
	}
	return words.Spliced(methods[0].Stage().Name(), len(methods))
}

// Summary says in sentences what the touch is, and which wishes gave way to find it.
func (c Composed) Summary() []string {
	music := c.Proof.Music
	lines := []string{fmt.Sprintf("It is true, with %s of four at the front and %s at the back, and scores %.4f.",
		words.Count(music.Front, "run"), words.Number(music.Back), c.Score)}
	if c.Credit != "" {
		lines = append(lines, fmt.Sprintf("No search could find it: it is %s.", c.Credit))
	}
	if c.Relaxed != nil {
		lines = append(lines, fmt.Sprintf("Preferences that gave way: %s.", words.List(c.Relaxed, "and")))
	}
	return lines
}
