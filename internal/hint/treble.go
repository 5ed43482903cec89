package hint

import (
	"fmt"
	"slices"

	"lookto/ringing"
	"lookto/ringing/work"
)

// hasTreble reports whether the treble hunts, so that there are place bells, and a treble to pass.
func (s sight) hasTreble() bool {
	return len(s.methods) > 0 && HasPlaceBells(s.methods[0]) && slices.Contains(s.methods[0].HuntBells(), ringing.Treble)
}

// HasPlaceBells reports whether m is learnt by them, as principles and rounds are not.
func HasPlaceBells(m ringing.Method) bool { return len(m.HuntBells()) > 0 && !IsRounds(m) }

// IsRounds reports whether no bell ever moves in m.
func IsRounds(m ringing.Method) bool {
	return !slices.ContainsFunc(m.Notation, func(c ringing.Change) bool { return len(c.Places()) < int(m.Stage()) })
}

func (s sight) placeBell() string {
	if s.head == nil || !HasPlaceBells(s.methods[0]) {
		return ""
	}
	return work.PlaceBell(s.head.PlaceOf(s.bell))
}

// nextMethod names the method that has been called in spliced, until it has begun.
func (s sight) nextMethod() string {
	i := slices.IndexFunc(s.marks[1:], func(m ringing.Mark) bool { return m.Method != "" })
	switch {
	case i < 0:
		return ""
	case s.hasTreble():
		return s.marks[i+1].Method + ", " + work.PlaceBell(s.rows[i].PlaceOf(s.bell))
	}
	return s.marks[i+1].Method + " next"
}

// meets reports whether the bell and the treble change places between two rows.
func (s sight) meets(before, after ringing.Row) bool {
	from, to := before.PlaceOf(s.bell), after.PlaceOf(s.bell)
	return from != to && after.At(from) == ringing.Treble && before.At(to) == ringing.Treble
}

// treble says where the treble is next met in this lead.
func (s sight) treble() string {
	if !s.hasTreble() {
		return ""
	}
	for i := 1; i < len(s.rows) && (i == 1 || !s.marks[i-1].LeadHead); i++ {
		if !s.meets(s.rows[i-1], s.rows[i]) {
			continue
		}
		from, to := s.rows[i-1].PlaceOf(s.bell), s.rows[i].PlaceOf(s.bell)
		pair := fmt.Sprintf("%d-%d", min(from, to), max(from, to))
		dodges := func(p work.Piece) bool {
			return p.Kind == work.Dodge && p.With == ringing.Treble && p.From <= i-1 && i-1 <= p.To
		}
		switch {
		case slices.ContainsFunc(s.pieces, dodges):
			return "dodge with the treble in " + pair
		case i == 1 && len(s.past) > 1 && s.meets(s.past[len(s.past)-2].Bells, s.rows[0]):
			continue // it is only leaving a dodge
		case to == 1:
			return "take the treble from lead"
		case from == 1:
			return "the treble takes you from lead"
		}
		return "pass the treble in " + pair
	}
	return ""
}

// TheBell returns a bell as ringers speak of it: "the treble", "the 4".
func TheBell(b ringing.Bell) string {
	if b == ringing.Treble {
		return "the treble"
	}
	return fmt.Sprintf("the %d", b)
}
