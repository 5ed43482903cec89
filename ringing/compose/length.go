package compose

import (
	"fmt"
	"strconv"
	"strings"

	"lookto/internal/words"
	"lookto/ringing"
)

// A Length is the fewest and the most changes that will do.
type Length struct{ Min, Max int }

// Quarter is the length of a quarter peal.
func Quarter() Length { return Length{1250, 1440} }

// Peal returns the length of a peal, which by custom is exact on seven bells or fewer.
func Peal(stage ringing.Stage) Length {
	if stage <= 7 {
		return Length{5040, 5040}
	}
	return Length{5000, 5400}
}

// ParseLength reads "quarter", "peal", a number of changes, or a range such as "200-300".
func ParseLength(text string, stage ringing.Stage) (Length, error) {
	tidy := strings.NewReplacer(",", "", " ", "", "–", "-").Replace(strings.ToLower(text))
	switch tidy {
	case "quarter", "quarterpeal":
		return Quarter(), nil
	case "peal":
		return Peal(stage), nil
	}
	from, to, isRange := strings.Cut(tidy, "-")
	if !isRange {
		to = from
	}
	least, errLeast := strconv.Atoi(from)
	most, errMost := strconv.Atoi(to)
	if errLeast != nil || errMost != nil {
		return Length{}, fmt.Errorf("%q is not a length: give quarter, peal, a number of changes, or a range such as 200-300", text)
	}
	length := Length{least, most}
	return length, length.check()
}

func (l Length) check() error {
	if l.Min < 1 || l.Max < l.Min || l.Max > ringing.MaxRows {
		return fmt.Errorf("a length must be from 1 to %s changes, with the lesser first", words.Number(ringing.MaxRows))
	}
	return nil
}

// String returns a length in words, such as "1,250 to 1,440 changes".
func (l Length) String() string {
	if l.Min == l.Max {
		return words.Count(l.Min, "change")
	}
	return words.Number(l.Min) + " to " + words.Count(l.Max, "change")
}

func (l Length) holds(changes int) bool { return l.Min <= changes && changes <= l.Max }

// best returns the part of l that conductors would choose for m.
func (l Length) best(m ringing.Method) Length {
	if l != Quarter() || m.Stage() > 7 {
		return Length{l.Min, l.Min + (l.Max-l.Min)/4}
	}
	for _, usual := range []int{1260, 1296} {
		if usual%len(m.Notation) == 0 {
			return Length{usual, usual}
		}
	}
	return Length{l.Min, 1300}
}

// less returns what is left of l after so many changes.
func (l Length) less(changes int) Length { return Length{l.Min - changes, l.Max - changes} }
