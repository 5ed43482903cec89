package quiz

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"time"

	"lookto/internal/store"
	"lookto/internal/study"
	"lookto/internal/words"
)

// gaps are how many other questions come before a slip is asked again, and then again once it is right.
var gaps = []int{2, 5}

// longestWait is in days. A slip that is right after so long is forgotten.
const longestWait = 32

// A turn is a question that is waiting to be asked.
type turn struct {
	Question
	slip    store.Slip // with no Due unless it is an old slip that has come due
	repeats int        // how many more times it is to be asked in this sitting, if it is right
}

// A Sitting asks each question about a line until it has been answered rightly.
type Sitting struct {
	Line         *study.Line
	Right, Wrong int    // questions so far
	Row          int    // how far the line has been traced
	Slips        []int  // the rows of this tracing that were wrong
	Picked       string // the choice that was made
	Answered     bool
	Remark       string // on the latest step or answer

	queue []turn
	keep  func(store.Slip)
}

// Begin starts with the old slips that have come due. Keep is given each that should be stored, as for [store.WithSlips].
func Begin(subject *study.Subject, line *study.Line, slips []store.Slip, now time.Time, chance *rand.Rand, keep func(store.Slip)) *Sitting {
	var due, rest []turn
	for _, q := range Questions(subject, line, chance) {
		t := turn{Question: q, slip: store.Slip{Subject: subject.Title, Question: q.Key}}
		if i := slices.IndexFunc(slips, t.slip.Is); i >= 0 && !slips[i].Due.After(now) {
			t.slip = slips[i]
			due = append(due, t)
		} else {
			rest = append(rest, t)
		}
	}
	s := &Sitting{Line: line, queue: append(due, rest...), keep: keep}
	s.Row = s.Question().Part.From
	return s
}

// Left returns how many questions are waiting, with the one in hand.
func (s *Sitting) Left() int { return len(s.queue) }

// Question returns the one in hand. There must be one left.
func (s *Sitting) Question() Question { return s.queue[0].Question }

// Again reports whether the question in hand has been answered wrongly before.
func (s *Sitting) Again() bool { return s.queue[0].repeats > 0 || !s.queue[0].slip.Due.IsZero() }

// Missed reports whether the question in hand has gone wrong.
func (s *Sitting) Missed() bool {
	return len(s.Slips) > 0 || s.Picked != "" && s.Picked != s.Question().Answer
}

// Step traces one blow: -1 is down towards the lead, 0 a place, and 1 up. Right or wrong, the true line goes on.
func (s *Sitting) Step(way int, now time.Time) {
	if s.Answered || !s.Question().Tracing() {
		return
	}
	s.Row++
	s.Remark = ""
	if truth := int(s.Line.Place(s.Row)) - int(s.Line.Place(s.Row-1)); way != truth {
		s.Slips = append(s.Slips, s.Row)
		move := map[int]string{-1: "goes down", 0: "stays where it is", 1: "goes up"}[truth]
		s.Remark = fmt.Sprintf("No, it %s: %s.", move, s.Line.WorkAt(s.Row).Name)
	}
	if s.Row == s.Question().Part.To {
		s.mark(now)
	}
}

// Pick answers with one of the choices.
func (s *Sitting) Pick(choice int, now time.Time) {
	if !s.Answered && choice < len(s.Question().Choices) {
		s.Picked = s.Question().Choices[choice]
		s.mark(now)
	}
}

func (s *Sitting) mark(now time.Time) {
	t := s.queue[0]
	s.Answered = true
	if s.Missed() {
		s.Wrong++
		s.Remark = "No: " + words.Lower(t.Answer) + ". You will be asked again."
		if t.Tracing() {
			s.Remark = "The first slip was at: " + s.Line.WorkAt(s.Slips[0]).Name + ". You will be asked again."
		}
		s.keep(after(t.slip, 1, now))
		return
	}
	s.Right++
	s.Remark = "Right."
	switch {
	case t.slip.Due.IsZero():
	case t.slip.Days >= longestWait:
		s.keep(store.Slip{Subject: t.slip.Subject, Question: t.slip.Question})
	default:
		s.keep(after(t.slip, max(2*t.slip.Days, 1), now))
	}
}

// after makes a slip due at the start of a later day, so that an evening's slip is asked next morning.
func after(slip store.Slip, days int, now time.Time) store.Slip {
	year, month, day := now.Date()
	slip.Days, slip.Due = days, time.Date(year, month, day+days, 0, 0, 0, 0, now.Location())
	return slip
}

// Next goes on from a question that has been answered.
func (s *Sitting) Next() {
	if !s.Answered {
		return
	}
	t := s.queue[0]
	t.slip.Due = time.Time{} // a repeat within the sitting does not lengthen the wait
	t.repeats--
	if s.Missed() {
		t.repeats = len(gaps)
	}
	s.queue = s.queue[1:]
	if t.repeats > 0 {
		s.queue = slices.Insert(s.queue, min(gaps[len(gaps)-t.repeats], len(s.queue)), t)
	}
	s.Slips, s.Picked, s.Answered, s.Remark = nil, "", false, ""
	if s.Left() > 0 {
		s.Row = s.Question().Part.From
	}
}
