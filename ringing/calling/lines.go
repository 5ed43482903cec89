package calling

import (
	"fmt"
	"slices"
	"strings"

	"lookto/ringing"
)

// A settlement is how a line was read when it was first rung and checked. It
// is rung in the same way in later parts.
type settlement struct {
	columns []int
	version int // of the block that it is the first to call
	leads   int // that follow its last call, if its row has said; otherwise usualEnd
	call    string
}

const usualEnd = -1

// mostPlacings is more ways than there are to put six calls in twelve columns.
const mostPlacings = 1000

func (w *walker) walkLine(l *line) error {
	if s, ok := w.settled[l]; ok {
		_, err := w.ringLine(l, s, false)
		return err
	}
	b := w.unsettledBlock(l)
	ways := w.waysToRead(l, b)
	chosen := ways[0]
	if len(ways) > 1 {
		var err error
		if chosen, err = w.tryEach(l, b, ways); err != nil {
			return err
		}
	}
	if b != nil {
		w.versions[b] = chosen.version
	}
	s, err := w.ringLine(l, chosen, true)
	if err == nil && l.end.bells != nil {
		w.agreed++
	}
	w.settled[l] = s
	return err
}

// unsettledBlock returns a block that a line calls, if it is not yet known where that ends.
func (w *walker) unsettledBlock(l *line) *block {
	for _, name := range w.blockNames {
		b := w.blocks[name]
		if _, settled := w.versions[b]; !settled && len(b.versions) > 1 && slices.ContainsFunc(l.cells, func(c cell) bool { return calls(c.steps, name) }) {
			return b
		}
	}
	return nil
}

// waysToRead lists the columns that a line's cells might be in, the likeliest first.
func (w *walker) waysToRead(l *line, b *block) (ways []settlement) {
	cells := 0
	for _, c := range l.cells {
		if c.placed {
			cells++
		}
	}
	var placings [][]int
	if l.aligned != nil {
		placings = append(placings, l.aligned)
	}
	if cells > 0 && cells < len(l.columns) && (l.loose || l.checked && w.choose(fork{name: "columns"}, lastResort, "", "") == 1) || l.aligned == nil {
		placings = appendPlacings(placings, nil, cells, len(l.columns))
	}
	if len(placings) > 1 && l.methods == nil {
		w.note("Its calls were not lined up under their positions, so the course ends placed them.")
	}
	if placings == nil {
		placings = [][]int{nil}
	}
	for _, columns := range placings {
		for version := 0; version == 0 || b != nil && version < len(b.versions); version++ {
			ways = append(ways, settlement{columns: columns, version: version})
		}
	}
	return ways
}

// appendPlacings adds each way to put the rest of so many cells in order.
func appendPlacings(placings [][]int, begun []int, cells, columns int) [][]int {
	if len(begun) == cells {
		return append(placings, slices.Clone(begun))
	}
	from := 0
	if len(begun) > 0 {
		from = begun[len(begun)-1] + 1
	}
	for column := from; column <= columns-(cells-len(begun)) && len(placings) < mostPlacings; column++ {
		placings = appendPlacings(placings, append(begun, column), cells, columns)
	}
	return placings
}

// tryEach returns a way to read a line that gives its course end. If several
// do, the choice is left to the checks on the whole touch.
func (w *walker) tryEach(l *line, b *block, ways []settlement) (settlement, error) {
	var fitting []settlement
	var rung [][]ringing.Lead
	var first error
	saved := w.position
	altered := len(w.alterations) > 0 // so ways that are alike in this part may differ in another
	w.trying++
	for _, way := range ways {
		if b != nil {
			w.versions[b] = way.version
		}
		_, err := w.ringLine(l, way, true)
		leads := w.leads[saved.count:max(saved.count, w.count)]
		isNew := !slices.ContainsFunc(fitting, func(s settlement) bool { return s.version == way.version && slices.Equal(s.columns, way.columns) })
		if err == nil && isNew && (altered || !slices.ContainsFunc(rung, func(r []ringing.Lead) bool { return slices.Equal(r, leads) })) {
			fitting, rung = append(fitting, way), append(rung, slices.Clone(leads))
		}
		if first == nil {
			first = err
		}
		w.restore(saved)
		if !w.spend(0) {
			w.trying--
			return way, l.at.blame(errTooManyWays)
		}
		if len(fitting) == mostReadings {
			break
		}
	}
	w.trying--
	switch {
	case fitting == nil && l.aligned == nil && l.end.bells != nil && l.methods == nil:
		return settlement{}, l.end.at.errorf("course %d does not end %v as printed, whichever positions its calls are at", l.number, l.end.bells)
	case fitting == nil:
		return settlement{}, first
	case len(fitting) == 1:
		return fitting[0], nil
	}
	meanings := make([]string, len(fitting))
	for i, way := range fitting {
		meanings[i] = fmt.Sprintf("Course %d could be read in %d ways, and was read %s.", l.number, len(fitting), w.describe(l, b, way))
	}
	weight := usual
	if l.end.bells != nil {
		weight = sameEnds
	}
	return fitting[w.choose(fork{"course", l.at}, weight, meanings...)], nil
}

func (w *walker) describe(l *line, b *block, way settlement) string {
	if b != nil {
		return fmt.Sprintf("with %d lines in its block", len(b.versions[way.version]))
	}
	var positions []string
	for _, column := range way.columns {
		positions = append(positions, w.of(l.columns[column].at))
	}
	return "with its calls at " + strings.Join(positions, ", ")
}

// ringLine rings a course in one way. If it checks the course end, it returns what that settles.
func (w *walker) ringLine(l *line, way settlement, check bool) (settlement, error) {
	start, column, inLine := w.count, w.column, w.inLine
	defer func() { w.column, w.inLine = column, inLine }()
	w.inLine, w.numbered = true, w.numbered || w.inSixes && l.aligned != nil && len(l.cells) == 0
	if err := w.enqueue(l); err != nil {
		return way, err
	}
	columns := way.columns
	for _, c := range l.cells {
		w.column = nil
		if c.placed && len(columns) > 0 {
			w.column, columns = l.columns[columns[0]].spots, columns[1:]
		}
		if err := w.walk(c.steps); err != nil {
			return way, err
		}
	}
	if err := w.ringQueue(l); err != nil {
		return way, err
	}
	if check {
		way.leads = usualEnd
	}
	// A line whose calls are all left out of this part is left out with them.
	if w.count == start && w.lengths == nil && (len(l.cells) > 0 || l.methods != nil) {
		return way, nil
	}
	if check && l.end.bells != nil {
		var err error
		if way.leads, err = w.findEnd(l); err != nil {
			return way, err
		}
	}
	return way, w.endLine(l, way.leads, w.count > start)
}

// enqueue reads a line's Methods column.
func (w *walker) enqueue(l *line) error {
	if l.methods == nil {
		return nil
	}
	var queue []step
	w.queued = &queue
	err := w.walk(l.methods)
	w.queued, w.queue = nil, queue
	return err
}

// ringQueue rings the leads of a Methods column that come after the line's calls.
func (w *walker) ringQueue(l *line) error {
	for len(w.queue) > 0 {
		s := w.queue[0]
		if s.dotted && slices.ContainsFunc(l.cells, func(c cell) bool { return c.placed }) {
			return s.at.errorf("a call is marked here, but the line has no more calls")
		}
		if s.dotted {
			s.name = bob
		}
		if err := w.ringLead(s); err != nil {
			return err
		}
	}
	return nil
}

func (w *walker) endLine(l *line, leads int, rung bool) error {
	switch {
	case leads != usualEnd:
		err := w.ringPlain(leads)
		w.startCourse(true)
		return err
	case rung && w.ended: // by a block of whole lines
		return nil
	case rung && l.end.bracketed && w.lettered && w.lengths == nil && !w.measured && !w.isHome(w.pricker) && l != w.lastLine && w.choose(fork{name: "bracketed ends"}, usual,
		"A course end in brackets was read as one that is not reached.", "A course end in brackets was read as one that is rung.") == 0:
		w.hanging, w.ended = true, true
		return nil
	}
	return w.endCourse()
}
