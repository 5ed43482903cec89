package wish

import (
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"

	"lookto/internal/cru"
	"lookto/ringing"
)

// A Scheme says what each row is worth. The zero Scheme hears no music.
type Scheme struct {
	runs, crus, littleBells, named float64 // their weights
	namedRows                      []ringing.NamedRow
	namedSeconds                   [ringing.MaxStage + 1]uint32 // by first bell: a bit for each that follows it in a named row
	patterns                       []weighted
}

type weighted struct {
	Pattern
	weight float64
}

// MaxWeight is the most that a row may score, or a call cost, for one reason.
const MaxWeight = 1_000_000

// ParseScheme reads terms such as "runs", "crus=2" and "*87@back=-0.7".
func ParseScheme(terms []string, stage ringing.Stage) (Scheme, error) {
	s := Scheme{namedRows: slices.DeleteFunc(ringing.NamedRows(stage), func(n ringing.NamedRow) bool { return n.Row.IsRounds() })}
	for _, n := range s.namedRows {
		s.namedSeconds[n.Row[0]] |= 1 << n.Row[1]
	}
	names := map[string]*float64{"runs": &s.runs, "crus": &s.crus, "little-bells": &s.littleBells, "named": &s.named}
	for _, term := range terms {
		name, number, hasWeight := strings.Cut(term, "=")
		name = strings.TrimSpace(name)
		if !hasWeight {
			number = "1"
		}
		weight, err := strconv.ParseFloat(strings.TrimSpace(number), 64)
		if err != nil || math.IsNaN(weight) || math.Abs(weight) > MaxWeight {
			return Scheme{}, fmt.Errorf("%q is not a weight: give a number from -1000000 to 1000000", number)
		}
		if total, ok := names[strings.ToLower(name)]; ok {
			*total += weight
			continue
		}
		pattern, err := ParsePattern(s.spelled(name), stage)
		if err != nil && !strings.ContainsAny(name, "*0123456789") {
			return Scheme{}, fmt.Errorf("%q is not a kind of music: give runs, crus, little-bells, named, a row such as queens, or a pattern such as *%v", name, stage.Rounds()[stage/2:])
		}
		if err != nil {
			return Scheme{}, err
		}
		s.patterns = append(s.patterns, weighted{pattern, weight})
	}
	if s.crus != 0 && stage < cru.FewestBells {
		return Scheme{}, fmt.Errorf("crus need seven bells or more, and this has %d", stage)
	}
	return s, nil
}

// spelled writes out the row in a term such as "queens" or "back-rounds@back", and leaves any other term as it is.
func (s *Scheme) spelled(term string) string {
	name, _, _ := strings.Cut(term, "@")
	for _, n := range s.namedRows {
		if strings.EqualFold(strings.ReplaceAll(name, "-", " "), n.Name) {
			return n.Row.String() + term[len(name):]
		}
	}
	return term
}

// Score returns what a row is worth. It may be called from many goroutines.
func (s *Scheme) Score(row ringing.Row, stroke ringing.Stroke) float64 {
	var score float64
	// The conversions stop a fused multiply, which would round differently on some machines.
	if front, back := row.Runs(); front || back {
		score += float64(s.runs * float64(runPoints(row, 0, 1)+runPoints(row, len(row)-1, -1)))
		if front && isLittle(row[:4]) {
			score += s.littleBells
		}
		if back && isLittle(row[len(row)-4:]) {
			score += s.littleBells
		}
	}
	if s.crus != 0 && cru.Is(row) {
		score += s.crus
	}
	if s.namedSeconds[row[0]]>>row[1]&1 != 0 && s.isNamed(row) {
		score += s.named
	}
	for i := range s.patterns {
		if w := &s.patterns[i]; w.mayMatch(row) && w.matches(row, stroke) {
			score += w.weight
		}
	}
	return score
}

// ByStroke reports whether any row is worth more at one stroke than the other.
func (s *Scheme) ByStroke() bool {
	return slices.ContainsFunc(s.patterns, func(w weighted) bool { return w.ByStroke() })
}

// runPoints is 1 for four bells in a run from one end of a row, and 1 more for each further bell.
func runPoints(row ringing.Row, end, inwards int) int {
	step := row[end+inwards] - row[end]
	if step != 1 && -step != 1 {
		return 0
	}
	bells := 2
	for bells < len(row) && row[end+bells*inwards]-row[end+(bells-1)*inwards] == step {
		bells++
	}
	return max(0, bells-3)
}

func isLittle(run ringing.Row) bool { return max(run[0], run[3]) <= 6 }

func (s *Scheme) isNamed(row ringing.Row) bool {
	return slices.ContainsFunc(s.namedRows, func(n ringing.NamedRow) bool { return slices.Equal(n.Row, row) })
}
