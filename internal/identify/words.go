package identify

import (
	"fmt"
	"math/big"
	"slices"
	"strconv"
	"strings"

	"lookto/internal/coach"
	"lookto/internal/words"
	"lookto/ringing"
	"lookto/ringing/work"
)

// Subject names some bells: "the 3, 4 and 6".
func Subject(bells []ringing.Bell) string {
	if slices.Equal(bells, []ringing.Bell{ringing.Treble}) {
		return "the treble"
	}
	names := make([]string, len(bells))
	for i, bell := range bells {
		names[i] = strconv.Itoa(int(bell))
		if bell == ringing.Treble {
			names[i] = "treble"
		}
	}
	return "the " + words.List(names, "and")
}

func (t *telling) describeTrip(m Mistake) (Slip, string) {
	rows := m.To - m.From + 1
	kind, text := t.describeStart(m, t.aimed[m.From])
	switch {
	case rows > 3 && len(m.Bells) == 1:
		text += fmt.Sprintf(", and lost the line for %d rows", rows)
	case rows > 3:
		text += fmt.Sprintf("; it took %d rows to get right", rows)
	}
	return kind, text
}

// describeSwap words a mistake that left bells changed over from a row on.
func (t *telling) describeSwap(m Mistake, from int) (Slip, string) {
	// They should have gone on as they were in the row before.
	should := t.aimed[m.From]
	if m.From == from {
		should = t.aimed[from-1]
		t.path[from].node.change.Apply(should[:t.graph.stage])
	}
	until := "to the end"
	if m.To < t.last {
		until = "for " + words.Count(m.To-from+1, "row")
	}
	start := m
	start.Bells = misplaced(t.rows[m.From].Bells, t.row(should))
	kind, how := t.describeStart(start, should)
	if kind == Trip {
		kind = Swap
	}
	text := fmt.Sprintf("%s changed over, and rang each other's work %s", Subject(m.Bells), until)
	if how != "" && (kind == MissedCall || len(start.Bells) <= 2) {
		text += ": " + how
	}
	return kind, text
}

// describeStart says what the bells of a mistake did in its first row, in place of what they should have.
func (t *telling) describeStart(m Mistake, should order) (Slip, string) {
	bells := slices.DeleteFunc(misplaced(t.rows[m.From].Bells, t.row(should)), func(b ringing.Bell) bool { return !slices.Contains(m.Bells, b) })
	if call := t.callMissed(m.From, bells); call != "" {
		return MissedCall, fmt.Sprintf("%s missed the %s", Subject(bells), strings.ToLower(string(call))) + t.shouldHave(m.From, bells, should)
	}
	switch {
	case len(bells) == 0:
		return Trip, ""
	case len(bells) > 2:
		return Trip, fmt.Sprintf("%s were out of place: %v should have been %v", Subject(bells), t.rows[m.From].Bells, t.row(should))
	}
	var clauses []string
	for _, bell := range bells {
		clauses = append(clauses, t.describeBell(m.From, bell, should))
	}
	if len(clauses) == 2 && t.workOf(m.From, bells[0], should).Done == "" {
		return Trip, fmt.Sprintf("%s struck in each other's places: %v should have been %v", Subject(bells), t.rows[m.From].Bells, t.row(should))
	}
	return Trip, strings.Join(clauses, ", and ")
}

func (t *telling) describeBell(row int, bell ringing.Bell, should order) string {
	name, piece := Subject([]ringing.Bell{bell}), t.workOf(row, bell, should)
	if piece.Done == "" {
		return fmt.Sprintf("%s struck in place %d, and not %d", name, t.rows[row].Bells.PlaceOf(bell), t.row(should).PlaceOf(bell))
	}
	var places []ringing.Place
	for i := max(row-2, 0); i < row; i++ {
		places = append(places, t.row(t.aimed[i]).PlaceOf(bell))
	}
	text := fmt.Sprintf("%s %s where it should have %s", name, coach.Did(append(places, t.rows[row].Bells.PlaceOf(bell))), piece.Done)
	if piece.Kind == work.Hunt && strings.HasPrefix(piece.Done, "hunted") {
		text += " to " + work.PlaceName(t.row(should).PlaceOf(bell))
	}
	if piece.Within != "" {
		text += " (" + piece.Within + ")"
	}
	return text
}

// shouldHave says what some bells should have done at a call, after a semicolon.
func (t *telling) shouldHave(row int, bells []ringing.Bell, should order) string {
	var clauses []string
	for _, bell := range bells {
		if done := t.workOf(row, bell, should).Done; done != "" && len(bells) <= 3 {
			clauses = append(clauses, Subject([]ringing.Bell{bell})+" should have "+done)
		}
	}
	if clauses == nil {
		return ""
	}
	return "; " + words.List(clauses, "and")
}

// callMissed returns the call in force in a row, if some bells all struck where they would have without it.
func (t *telling) callMissed(row int, bells []ringing.Bell) ringing.Call {
	s := t.path[row]
	if s.phase != following || s.node.ending == ringing.Plain || len(bells) == 0 {
		return ""
	}
	m, plain := t.graph.methods[s.node.method], t.aimed[row-1]
	m.Notation[s.node.index].Apply(plain[:t.stage])
	for _, bell := range bells {
		if t.row(plain).PlaceOf(bell) != t.rows[row].Bells.PlaceOf(bell) {
			return ""
		}
	}
	for row > t.Opening && t.Marks[row].Call == "" {
		row--
	}
	return t.Marks[row].Call
}

// workOf returns what a bell should have been doing in a row of a method, which is nothing outside one.
func (t *telling) workOf(row int, bell ringing.Bell, should order) work.Piece {
	if t.graph.methods == nil || t.path[row].phase != following {
		return work.Piece{}
	}
	if t.touch == nil {
		t.touch = t.meantList()
	}
	line := t.Meant[row].At(t.row(should).PlaceOf(bell)) // another's, if they have changed over
	if pieces := work.Of(t.touch, line, big.NewInt(int64(row-t.Opening+1)), 1); len(pieces) > 0 {
		return pieces[0]
	}
	return work.Piece{}
}

// meantList returns the rows that were meant, from the one before the first change.
func (t *telling) meantList() ringing.Sequence {
	marks := map[int]ringing.Mark{}
	for i, mark := range t.Marks[t.Opening-1:] {
		marks[i] = mark
	}
	list, _ := ringing.NewList(t.bells, slices.Concat(t.Meant[t.Opening-1:]...)) // they have been proved to be rows
	return list.WithMarks(marks)
}

func (t *telling) describeFiring(m Mistake) string {
	rows := words.Count(m.To-m.From+1, "row")
	switch {
	case t.Number(m.From) == 0 && t.Number(m.To) == 0:
		return "the rounds fell apart for " + rows
	case m.To+1 == len(t.rows):
		return "it fired out"
	case m.To >= t.last && !t.CameRound && m.To-m.From < 2:
		return "the band left the method, and went into rounds"
	case m.To >= t.last && !t.CameRound:
		return "it fired out, and after " + rows + " the band went into rounds"
	case t.path[m.To+1].pickedUp:
		return "the method was lost for " + rows + ", and then picked up again"
	}
	return "the band fired for " + rows + ", and then got right"
}

func describeOmission(call ringing.Call) string {
	return fmt.Sprintf("a %s here would have brought it round, so one may have been missed", strings.ToLower(string(call)))
}
