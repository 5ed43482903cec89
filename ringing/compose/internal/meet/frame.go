package meet

import (
	"slices"

	"lookto/ringing"
	"lookto/ringing/compose/internal/wish"
)

// A move is one way to ring a step.
type move struct {
	ending    ringing.Ending
	changes   ringing.Notation
	rows      []ringing.Row // where each change leaves the bells, from rounds
	end, undo ringing.Row
	affected  []ringing.Place // where the bells start that its call turns from their path
}

// A step is the changes for one calling point: a lead, or a six of Stedman.
// The first and last of a touch may be cut short.
type step struct {
	cut
	moves []move
}

// A cut says which changes of a lead make a step.
type cut struct {
	point, from, to int
	stroke          ringing.Stroke // of the first of them
	last            bool           // of the touch, so that it ends in the first row wherever the tenors are
}

// A frame is a touch of a known start and length, with its calls still to choose.
// Boundary i lies before step i, and the first row stands at both ends.
type frame struct {
	problem wish.Problem // whose Offset is this frame's
	method  ringing.Method
	first   ringing.Row
	keeper  wish.Keeper
	length  int
	steps   []*step
	reaches []reach // by boundary
}

func newFrame(p wish.Problem, offset, length int) *frame {
	p.Offset = offset
	f := &frame{problem: p, method: p.Methods[0], first: p.Start(), keeper: p.Keeper(), length: length}
	size, known := stepLength(f.method), map[cut]*step{}
	for rung := 0; rung < length; {
		at := (offset + rung) % len(f.method.Notation)
		changes := min(size-at%size, length-rung)
		c := cut{point: at / size, from: at, to: at + changes, stroke: p.StrokeOf(rung + 1), last: rung+changes == length}
		if known[c] == nil {
			known[c] = f.newStep(c)
		}
		f.steps, rung = append(f.steps, known[c]), rung+changes
	}
	f.reaches = f.follow()
	return f
}

// keeps reports whether k lets st end in r.
func (f *frame) keeps(k wish.Keeper, st *step, r ringing.Row) bool {
	return st.last || k.Keeps(r, (st.point+1)%len(f.method.Calls))
}

// avoids reports whether r must not be rung after the change of st that has that index.
func (f *frame) avoids(st *step, change int, r row) bool {
	return f.problem.Avoids(r[:len(f.first)], st.stroke^ringing.Stroke(change&1))
}

func (f *frame) newStep(c cut) *step {
	endings := []ringing.Ending{ringing.Plain, ringing.Bobbed}
	if !f.problem.BobsOnly {
		endings = append(endings, ringing.Singled)
	}
	st, point := &step{cut: c}, f.method.Calls[c.point]
	for _, e := range endings {
		call := point.Changes(e)
		changes := slices.Clone(f.method.Notation[c.from:c.to])
		if e != ringing.Plain {
			start := point.End - len(call)
			if call == nil || start < c.from || start >= c.to {
				continue
			}
			copy(changes[start-c.from:], call)
		}
		st.moves = append(st.moves, newMove(e, changes))
	}
	for i := range st.moves {
		m := &st.moves[i]
		for j, from := range m.end {
			if from != st.moves[0].end[j] {
				m.affected = append(m.affected, ringing.Place(from))
			}
		}
	}
	return st
}

func newMove(e ringing.Ending, changes ringing.Notation) move {
	m, r := move{ending: e, changes: changes}, changes.Stage().Rounds()
	for _, change := range changes {
		change.Apply(r)
		m.rows = append(m.rows, slices.Clone(r))
	}
	m.end, m.undo = r, r.Inverse()
	return m
}

func stepLength(m ringing.Method) int { return len(m.Notation) / len(m.Calls) }

// course returns how many steps the search takes as a course: the plain course,
// unless that is too short to choose within or too long to see across.
func (f *frame) course() int {
	const fewest, most = 6, 32
	points := len(f.method.Calls)
	steps := f.method.LeadsInCourse() * points
	if steps > most {
		steps = most - most%points
	}
	for unit := steps; steps < fewest || steps*stepLength(f.method)%2 == 1; {
		steps += unit
	}
	return steps
}

// A direction is the way in which a search goes through a frame.
type direction int

const (
	forward  direction = 1
	backward direction = -1
)

// stepFrom returns the index of the step that leaves a boundary.
func (d direction) stepFrom(boundary int) int { return min(boundary, boundary+int(d)) }

// take returns the row at which m starts, and the row that taking it from r reaches.
func (d direction) take(r row, m *move) (start, reached row) {
	if d == forward {
		return r, r.then(m.end)
	}
	reached = r.then(m.undo)
	return reached, reached
}
