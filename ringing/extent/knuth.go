package extent

import "lookto/ringing"

// knuth is Algorithm P. It keeps Dijkstra's counters, but remembers which way
// each is turning instead of working it out.
func knuth(row ringing.Row, yield func(ringing.Row) bool) {
	p := plainChanges{row: row}
	for yield(row) && p.step() {
	}
}

// plainChanges is a position in Algorithm P.
type plainChanges struct {
	row     ringing.Row
	passed  odometer                   // each bell's counter
	outward [ringing.MaxStage + 1]bool // whether it is hunting out to the back
}

// step makes one change, or reports that the last row has been reached.
func (p *plainChanges) step() bool {
	ahead := 0 // larger bells that are waiting at the front
	for bell := len(p.row); bell > 1; bell-- {
		at := bell - 1 - p.passed[bell] + ahead
		switch {
		case p.outward[bell] && p.passed[bell] > 0:
			p.passed[bell]--
			swap(p.row, at, at+out)
			return true
		case !p.outward[bell] && p.passed[bell] < bell-1:
			p.passed[bell]++
			swap(p.row, at, at+in)
			return true
		case !p.outward[bell]:
			ahead++
		}
		p.outward[bell] = !p.outward[bell]
	}
	return false
}
