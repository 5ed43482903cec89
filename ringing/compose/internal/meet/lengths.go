package meet

import (
	"cmp"
	"context"
	"fmt"
	"slices"

	"lookto/internal/problem"
	"lookto/internal/words"
	"lookto/ringing/compose/internal/wish"
)

// offsets returns the starts that p allows, as ringers prefer them: the usual
// one, then those that leave the hunt bells hunting, and then those that keep
// each change of the lead at its usual stroke.
func offsets(p wish.Problem) []int {
	if !p.AnyOffset {
		return []int{p.Offset}
	}
	m := p.Methods[0]
	all, oddness := make([]int, len(m.Notation)), make([]int, len(m.Notation))
	hunts, r := m.HuntBells(), m.Stage().Rounds()
	for offset, change := range m.Notation {
		all[offset], oddness[offset] = offset, offset%2
		for i, hunt := range hunts {
			if r[hunt-1] != hunt {
				oddness[offset] += 2 * (len(hunts) - i)
			}
		}
		change.Apply(r)
	}
	slices.SortStableFunc(all, func(a, b int) int { return cmp.Compare(oddness[a], oddness[b]) })
	return all
}

// frames returns the first few frames of p that nothing rules out, and whether
// it left none untried.
func frames(ctx context.Context, p wish.Problem) (open []*frame, triedAll bool) {
	const enough = 4
	return framesTo(ctx, p, min(p.Max, p.Min+2*len(p.Methods[0].Notation)), enough)
}

func framesTo(ctx context.Context, p wish.Problem, longest, enough int) (open []*frame, triedAll bool) {
	for _, offset := range offsets(p) {
		for length := p.Min; length <= longest; length++ {
			if len(open) == enough || ctx.Err() != nil {
				return open, false
			}
			f := newFrame(p, offset, length)
			if f.obstacle() == noObstacle {
				open = append(open, f)
			}
		}
	}
	return open, longest == p.Max
}

// A NoSuchLength is the detail of an error for a length that no touch has.
type NoSuchLength struct {
	Ends       []int // for lengths near this, what may be left over after whole leads
	Nearest    []int // the next shorter and longer lengths that are not ruled out
	OtherStart bool  // whether the length is open to another start
}

func (*NoSuchLength) Error() string { return "no touch has that length" }

const mustPart = "the bells that are to stay together would have to be parted"

// explain says why p, which has no open frame, cannot be met.
func explain(ctx context.Context, p wish.Problem) error {
	m, detail := p.Methods[0], survey(ctx, p)
	blamed, why := problem.Length, "the calls cannot bring every bell home by then"
	furthest := noObstacle
	for _, offset := range offsets(p) {
		furthest = max(furthest, newFrame(p, offset, p.Min).obstacle())
	}
	switch furthest {
	case outOfCourse:
		why = "the bells would be out of course"
		if p.BobsOnly {
			blamed, why = problem.Calls, "with bobs only "+why
		}
	case falseEnds:
		why = "no last rows that lead there are true to the first"
	case partedEnds:
		blamed, why = keptBy(p), mustPart
	}
	text := fmt.Sprintf("%s cannot come round in %s, as %s", m.Title, lengthOf(p), why)
	switch lead := len(m.Notation); {
	case p.AnyOffset:
		text += ", wherever in the lead it starts"
	case len(detail.Ends) == 0 || slices.Contains(detail.Ends, p.Min%lead):
	case slices.Equal(detail.Ends, []int{0}):
		text += fmt.Sprintf(". From this start it comes round only after whole leads of %d", lead)
	default:
		text += fmt.Sprintf(". From this start it comes round only after %s changes of a lead of %d", either(detail.Ends), lead)
	}
	if len(detail.Nearest) > 0 {
		text += ". Try " + either(detail.Nearest) + " changes"
	}
	err := problem.Errorf("%s", text)
	if detail.OtherStart {
		err = problem.Errorf("%s; or keep the length, with %v any", text, problem.Offset)
	}
	return &wish.Unmet{Wish: blamed, Why: problem.Attach(err, detail)}
}

// survey looks at the lengths within two leads of p's, and at the other starts.
func survey(ctx context.Context, p wish.Problem) *NoSuchLength {
	detail, lead := &NoSuchLength{}, len(p.Methods[0].Notation)
	for _, side := range []struct{ from, by int }{{p.Min, -1}, {p.Max, 1}} {
		nearest := len(detail.Nearest)
		for away := 1; away <= 2*lead && ctx.Err() == nil; away++ {
			length := side.from + away*side.by
			if length > 0 && newFrame(p, p.Offset, length).obstacle() == noObstacle {
				detail.Ends = append(detail.Ends, length%lead)
				detail.Nearest = append(detail.Nearest, length)[:nearest+1]
			}
		}
	}
	slices.Sort(detail.Ends)
	detail.Ends = slices.Compact(detail.Ends)
	if !p.AnyOffset {
		p.AnyOffset = true
		open, _ := frames(ctx, p)
		detail.OtherStart = len(open) > 0
	}
	return detail
}

func lengthOf(p wish.Problem) string {
	if p.Min == p.Max {
		return words.Count(p.Min, "change")
	}
	return words.Number(p.Min) + " to " + words.Count(p.Max, "change")
}

func keptBy(p wish.Problem) problem.Field {
	switch {
	case p.TenorsTogether:
		return problem.Tenors
	case len(p.Fixed) > 0:
		return problem.Fixed
	}
	return problem.Coursing
}

func either(numbers []int) string {
	var spelt []string
	for _, n := range numbers {
		spelt = append(spelt, words.Number(n))
	}
	return words.List(spelt, "or")
}
