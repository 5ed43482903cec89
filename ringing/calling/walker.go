package calling

import (
	"context"
	"fmt"

	"lookto/ringing"
)

// A walker turns a script into leads, in one reading.
type walker struct {
	ctx context.Context
	*script
	*attempt
	position

	composition ringing.Composition
	leads       []ringing.Lead // the first count of them have been rung
	origin      ringing.Row    // the row that it starts from
	home        ringing.Place  // of the observation bell
	homePoint   int
	plainCourse int // its length in leads

	part, parts int
	exact       bool
	lastLine    *line   // of the section
	column      []spot  // of the cell that is being read
	queued      *[]step // where leads are put while a Methods column is being read
	trying      int     // how many trials are under way
	inLine      bool
	settled     map[*line]settlement
	versions    map[*block]int
	rowsAre     rowKind
}

// A position is all that a trial may alter.
type position struct {
	state
	called state // as it was after the last call
}

// A state is a point between two leads.
type state struct {
	pricker, before ringing.Pricker // after the last lead, and before it
	lead            ringing.Lead    // the last
	count           int
	observe         ringing.Bell

	inCourse  int   // leads since the course began
	base      int   // how many of them came before the observation bell was last home
	lengths   []int // of this course and the next, if they are given
	lengthsAt span
	queue     []step      // leads from a Methods column that are yet to be rung
	shown     ringing.Row // the last course end that was printed

	numbered bool // whether it has called by numbers
	lettered bool // whether the last call was by position
	measured bool // whether the course is as long as it is to be
	done     bool // whether the course has had its last call
	newLine  bool // whether a line of numbers has just ended
	ended    bool // whether a course has ended, with no lead since
	fixed    bool // whether it did so where the text said
	hanging  bool // whether the last line stopped short of its course end
	roomy    bool // whether the last lead has a call in its middle, and room for another
}

func (w *walker) restore(p position) {
	w.position = p
	if p.count > 0 {
		w.leads[p.count-1] = p.lead
	}
}

func (w *walker) walk(steps []step) error {
	for i := range steps {
		if s := &steps[i]; s.within == nil || w.rings(s.within) {
			if err := w.follow(s); err != nil {
				return err
			}
		}
	}
	return nil
}

// afford says why the walk may not take one more step or lead. Only a trial is charged for it.
func (w *walker) afford() error {
	if w.trying > 0 && !w.spend(1) {
		return errTooManyWays
	}
	return w.ctx.Err()
}

func (w *walker) follow(s *step) error {
	if err := w.afford(); err != nil {
		return s.at.blame(err)
	}
	switch s.kind {
	case aCall:
		return w.call(*s)
	case aLead:
		return w.followLead(*s)
	case aRepeat:
		for range s.times {
			if err := w.walk(s.steps); err != nil {
				return err
			}
		}
	case aBlock:
		return w.walkBlock(*s)
	case aBracket:
		return w.substitute(*s)
	case aLine:
		return w.walkLine(s.line)
	case aLeadLine:
		return w.walkLeadLine(s.line)
	case courseEnd:
		return w.endCourse()
	case maybeEnd:
		if w.endsCourse(s.name) {
			return w.endCourse()
		}
	case lengths:
		err := w.closeCourse()
		w.lengths, w.lengthsAt = s.lengths, s.at
		return err
	case lastCall:
		w.done = true
	}
	return nil
}

// endsCourse decides whether a slash or a new line does so.
func (w *walker) endsCourse(kind string) bool {
	const ends, parts = "A slash between two positions was read as a course end.", "A slash between two positions was read as only parting them."
	switch kind {
	case newLine:
		w.newLine = true // the number that follows will tell
		return false
	case tightSlash:
		return w.choose(fork{name: kind}, usual, ends, parts) == 0
	}
	return w.choose(fork{name: kind}, usual, parts, ends) == 1
}

func (w *walker) walkBlock(s step) error {
	b := w.blocks[s.name]
	if err := w.walk(b.versions[w.versions[b]]); err != nil {
		return err
	}
	w.done = w.done || w.numbered && !w.lettered && !w.ended
	return nil
}

// followLead rings a lead that is written out, or keeps it for the calls of its line.
func (w *walker) followLead(s step) error {
	if w.queued != nil {
		*w.queued = append(*w.queued, s)
		return nil
	}
	if s.dotted && s.name == plain && w.choose(fork{name: "commas"}, usual, "Its commas were read as only parting the leads.", "Its commas were read as bobs.") == 1 {
		s.name = bob
	}
	if err := w.ringLead(s); err != nil {
		return err
	}
	return w.checkPosition(s, s.where)
}

// ringLead rings a lead of a step's method, with its calls.
func (w *walker) ringLead(s step) error {
	lead := ringing.Lead{Method: w.lead.Method}
	if s.method != sameMethod {
		lead.Method = uint8(s.method)
	}
	m := &w.composition.Methods[lead.Method]
	var err error
	if lead.Ending, err = w.endingOf(m, s.name); err != nil {
		return s.at.blame(err)
	}
	if lead.Also, err = w.endingOf(m, s.also); err != nil {
		return s.at.blame(err)
	}
	if err := w.ring(lead); err != nil {
		return s.at.blame(err)
	}
	w.measured = true
	w.called = w.state
	return nil
}

func (w *walker) checkPosition(s step, where spot) error {
	if where.letter == 0 || w.pricker.At(w.placeOf(where.letter, s.name == single)) == w.observe {
		return nil
	}
	return s.at.errorf("this call leaves bell %v in place %d, which is not position %c",
		w.observe, w.pricker.Row(w.lead, 0).PlaceOf(w.observe), where.letter)
}

// next returns the lead that would come next with no call.
func (w *walker) next() ringing.Lead {
	if len(w.queue) > 0 && w.queue[0].method != sameMethod {
		return ringing.Lead{Method: uint8(w.queue[0].method)}
	}
	return ringing.Lead{Method: w.lead.Method}
}

func (w *walker) ring(lead ringing.Lead) error {
	after, err := w.pricker.Next(lead)
	if err != nil {
		return err
	}
	if err := w.afford(); err != nil {
		return err
	}
	w.passHome()
	w.before, w.pricker, w.lead = w.pricker, after, lead
	w.leads = append(w.leads[:w.count], lead)
	w.count++
	w.inCourse++
	w.ended, w.fixed, w.hanging, w.roomy = false, false, false, false
	if len(w.queue) > 0 {
		w.queue = w.queue[1:]
	}
	return nil
}

func (w *walker) ringPlain(leads int) error {
	for range leads {
		if err := w.ring(w.next()); err != nil {
			return err
		}
	}
	return nil
}

// amend rings the last lead again with other calls.
func (w *walker) amend(s step, lead ringing.Lead) error {
	after, err := w.before.Next(lead)
	if err != nil {
		return s.at.blame(err)
	}
	w.pricker, w.lead, w.leads[w.count-1], w.roomy = after, lead, lead, false
	w.called = w.state
	return nil
}

func callWord(symbol string) string {
	switch symbol {
	case bob:
		return "bob"
	case single:
		return "single"
	}
	return fmt.Sprintf("call %s", symbol)
}
