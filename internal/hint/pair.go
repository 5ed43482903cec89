package hint

import (
	"fmt"
	"slices"

	"lookto/ringing"
)

// pattern names what a handbell pair is ringing: its position in the coursing order at
// the lead head, and in a plain method how its two bells hunt together in this lead.
func (s sight) pattern(partner ringing.Bell) (names []string) {
	if len(s.methods) == 0 || len(s.rows) < 2 || IsRounds(s.methods[0]) || int(partner) > len(s.rows[1]) {
		return nil
	}
	if hunts := s.methods[0].HuntBells(); s.head != nil && len(hunts) > 0 {
		names = append(names, position(s.head, s.bell, partner, hunts))
	}
	if !slices.ContainsFunc(s.methods, isNotPlain) {
		names = append(names, hunting(s.rows[1], s.bell, partner))
	}
	names = slices.DeleteFunc(slices.Compact(names), func(name string) bool { return name == "" })
	if len(names) == 0 && s.hasTreble() && min(s.bell, partner) == ringing.Treble {
		return []string{"with the treble"}
	}
	return names
}

// position names a pair after the one that starts as far apart in the coursing order. A hunt bell has no place in that.
func position(head ringing.Row, a, b ringing.Bell, hunts []ringing.Bell) string {
	order := slices.DeleteFunc(coursing(len(head)), func(p ringing.Place) bool { return slices.Contains(hunts, ringing.Bell(p)) })
	distance := apart(order, head.PlaceOf(a), head.PlaceOf(b))
	switch distance {
	case 0:
		return ""
	case 1:
		return "coursing"
	}
	for p := ringing.Place(3); int(p) < len(head); p += 2 {
		if apart(order, p, p+1) == distance {
			return fmt.Sprintf("%d-%d position", p, p+1)
		}
	}
	return ""
}

// hunting names the pattern of two bells that plain hunt through a row, by where they cross.
func hunting(row ringing.Row, a, b ringing.Bell) string {
	switch distance := apart(coursing(len(row)), row.PlaceOf(a), row.PlaceOf(b)); {
	case distance == 1:
		return "coursing"
	case 2*distance == len(row):
		return "opposites"
	default:
		return fmt.Sprintf("crossing in %d-%d", distance, distance+1)
	}
}

// coursing returns the places in the order that their bells come to lead in plain hunting: 2 4 6 5 3 1.
func coursing(stage int) (order []ringing.Place) {
	for p := 2; p <= stage; p += 2 {
		order = append(order, ringing.Place(p))
	}
	for p := stage - 1 + stage%2; p > 0; p -= 2 {
		order = append(order, ringing.Place(p))
	}
	return order
}

// apart returns the fewest steps round order from one place to the other, or 0 if either is not in it.
func apart(order []ringing.Place, a, b ringing.Place) int {
	i, j := slices.Index(order, a), slices.Index(order, b)
	if i < 0 || j < 0 {
		return 0
	}
	steps := max(i-j, j-i)
	return min(steps, len(order)-steps)
}

// isNotPlain reports whether the bells stop plain hunting more than once in a lead of m.
func isNotPlain(m ringing.Method) bool {
	isInside := func(p ringing.Place) bool { return 1 < p && int(p) < int(m.Stage()) }
	breaks := 0
	for _, change := range m.Notation {
		if slices.ContainsFunc(change.Places(), isInside) {
			breaks++
		}
	}
	return breaks > 1
}
