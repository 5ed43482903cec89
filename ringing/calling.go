package ringing

import (
	"fmt"
	"slices"
	"strings"
	"unicode"
)

// A step is one item of a calling: a call at a position or a numbered lead, or
// else the end of a course.
type step struct {
	ending     Ending
	place      Place
	number     int32
	start, end int32 // in the text
}

// ParseCalling returns the leads that a calling comes to in c's first method.
//
// Each letter, as in "sW 3H", is the position at which the observation bell is
// called; zero observes the method's tenor. Calls may be given by the numbers
// of their leads instead, or of their sixes in Stedman and Erin: "1 s5 6 / 3 4".
// A slash ends a course, and "p20" before it makes that one 20 long. Repeats
// are as in [ParseLeads]. The calling may also be laid out in columns, under a
// heading such as "M W H". After the last call, the touch runs on to rounds.
func (c Composition) ParseCalling(text string, observe Bell) ([]Lead, error) {
	at, err := c.start()
	if err != nil {
		return nil, err
	}
	m := c.Methods[0]
	if observe == 0 {
		observe = m.Tenor()
	}
	if observe > m.Stage().Tenor() {
		return nil, fmt.Errorf("%s has no bell %d to observe", m.Title, observe)
	}
	k := caller{course: at, method: m, text: text, observe: observe, inSixes: m.InSixes(), plainCourse: m.LeadsInCourse() * len(m.Calls)}
	k.home, k.homePoint = at.first.PlaceOf(observe), at.point
	steps, err := parseSteps(text, m)
	if err != nil {
		return nil, err
	}
	for steps[len(steps)-1].endsCourse() && len(steps) > 1 {
		steps = steps[:len(steps)-1]
	}
	for _, step := range steps {
		if err := k.follow(step); err != nil {
			return nil, err
		}
	}
	return k.runHome()
}

func (s step) endsCourse() bool { return s.place == 0 && s.number == 0 }

// mostCalls is more than any touch within the limit has, unless its leads are very short.
const mostCalls = 5_000_000

func parseSteps(text string, m Method) ([]step, error) {
	if steps, ok, err := parseColumns(text, m); ok {
		return steps, err
	}
	r := repeater[step]{scanner: scanner{text: text}, most: mostCalls}
	r.numbers = isNumbered(text, m)
	r.item = func() (step, error) {
		s := step{ending: Bobbed, start: int32(r.at)}
		if r.accept("/") {
			return step{}, nil
		}
		if r.accept("sS") {
			s.ending = Singled
		} else if r.numbers && r.accept("p") {
			s.ending = Plain
		}
		if r.numbers {
			if s.number = int32(r.number(0)); s.number == 0 {
				return s, r.unexpected("a number from 1")
			}
		} else if s.place = m.Position(r.peek(), s.ending); s.place != 0 {
			r.take()
		} else if unicode.IsSpace(r.peek()) || r.peek() == end || !m.ByNumbers() {
			return s, r.unexpected(fmt.Sprintf("a calling position (one of %s)", m.positionLetters()))
		} else {
			return s, r.unexpected(fmt.Sprintf("either positions (%s) or numbers", m.positionLetters()))
		}
		s.end = int32(r.at)
		return s, nil
	}
	return r.parse()
}

// isNumbered tells a calling by numbers from one by positions. A faulty one is
// taken to be of the kind that is usual in m.
func isNumbered(text string, m Method) bool {
	if m.ByNumbers() {
		return !strings.ContainsAny(strings.ToUpper(text), m.positionLetters())
	}
	return strings.ContainsAny(text, digits) && strings.Trim(text, digits+spaces+"sSp/,()*x") == ""
}

// A caller follows a calling through a method.
type caller struct {
	*course
	method      Method
	text        string
	observe     Bell
	home        Place
	homePoint   int
	inSixes     bool // kept, since it is slow to work out
	plainCourse int  // its length in leads

	leads     []Lead
	inCourse  int  // leads since the course began
	measured  bool // whether the calling has said how long this course is
	numbered  bool // whether it calls by numbers
	cameRound bool // whether the last lead had rounds in it, after any call
}

func (k *caller) follow(s step) error {
	switch {
	case s.endsCourse():
		return k.endCourse()
	case s.number > 0:
		return k.callNumber(s)
	}
	for range k.plainCourse + 1 {
		st, err := k.peek(Lead{Ending: s.ending})
		if err != nil && k.skip == 0 {
			return k.blame(s, err.Error())
		}
		if err == nil && k.row.At(Place(st.end.At(s.place))) == k.observe {
			return k.call(s.ending)
		}
		if err := k.call(Plain); err != nil {
			return err
		}
	}
	return k.blame(s, fmt.Sprintf("bell %v never comes to this position: no %s in %s would leave it in place %d",
		k.observe, strings.ToLower(string(s.ending.Call())), k.method.Title, s.place))
}

func (k *caller) callNumber(s step) error {
	if int(s.number) <= k.inCourse {
		return k.blame(s, fmt.Sprintf("%d does not come after %d: put a / between courses", s.number, k.inCourse))
	}
	if int(s.number)*k.method.leadLength() > MaxRows {
		return k.blame(s, errTooLong.Error())
	}
	for k.inCourse < int(s.number)-1 {
		if err := k.call(Plain); err != nil {
			return err
		}
	}
	k.numbered, k.measured = true, s.ending == Plain
	if err := k.call(s.ending); err != nil {
		return k.blame(s, err.Error())
	}
	return nil
}

func (k *caller) call(e Ending) error {
	st, err := k.peek(Lead{Ending: e})
	if err != nil {
		return err
	}
	if k.changes > MaxRows {
		return errTooLong
	}
	from := 0
	if e != Plain {
		from = st.callAt
	}
	k.cameRound = k.comesRound(st, from) > 0
	k.ring(st)
	k.leads, k.inCourse = append(k.leads, Lead{Ending: e}), k.inCourse+1
	return nil
}

// endCourse rings plain leads to the course end. Numbered sixes make courses of
// the usual length. Others end when the observation bell is home, if it ever is.
func (k *caller) endCourse() error {
	leads := k.leadsToHome()
	switch {
	case k.measured:
		leads = 0
	case k.numbered && k.inSixes || leads < 0:
		leads = max(k.plainCourse-k.inCourse, k.inCourse%len(k.method.Calls))
	}
	for range leads {
		if err := k.call(Plain); err != nil {
			return err
		}
	}
	k.inCourse, k.measured = 0, false
	return nil
}

// leadsToHome returns how many plain leads end the course, or -1 if none will.
func (k *caller) leadsToHome() int {
	place, point, skip := k.row.PlaceOf(k.observe), k.point, k.skip
	for leads := range k.plainCourse + 1 {
		if place == k.home && point == k.homePoint && leads+k.inCourse > 0 {
			return leads
		}
		st, _ := k.get(stretchKey{point: point, skip: skip}) // a plain lead always fits
		place, point, skip = st.end.PlaceOf(Bell(place)), st.point, 0
	}
	return -1
}

// runHome rings plain leads until rounds or, if it will not come, to the course end.
func (k *caller) runHome() ([]Lead, error) {
	if k.cameRound {
		return k.leads, nil
	}
	ahead := *k
	ahead.course = &course{stretches: k.stretches, first: k.first, row: slices.Clone(k.row), point: k.point, skip: k.skip}
	for range k.plainCourse + 1 {
		if ahead.call(Plain) == nil && ahead.cameRound {
			return ahead.leads, nil
		}
	}
	if err := k.endCourse(); err != nil {
		return nil, err
	}
	return k.leads, nil
}

func (k *caller) blame(s step, reason string) error {
	return &SyntaxError{Text: k.text, Reason: reason, Start: int(s.start), End: int(s.end)}
}
