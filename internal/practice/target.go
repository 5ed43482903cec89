package practice

import (
	"cmp"
	"fmt"
	"math/big"
	"slices"
	"strings"

	"lookto/ringing"
	"lookto/ringing/band"
	"lookto/ringing/work"
)

// A target is the rows that a drill is about.
type target struct {
	touch    *ringing.Touch
	bell     ringing.Bell
	from, to int // the first and last of them
	name     string
}

// find returns what d is about in m. The learner's bell is the place bell, so its lead begins in rounds.
func (d Drill) find(m ringing.Method) (target, error) {
	switch {
	case !m.Calls.Has(d.Call):
		return target{}, fmt.Errorf("%s has no %s: give it one on the Touch screen", m.Title, strings.ToLower(string(d.Call.Call())))
	case d.Place == 0 && d.Work == "":
		return target{}, fmt.Errorf("a drill of %s needs a place bell, or a piece of work", m.Title)
	case d.Row == 0 && d.Work == "" && d.Call == ringing.Plain:
		touch, head, err := leadAmongOthers(m, 0, ringing.Plain)
		return target{touch, ringing.Bell(d.Place), head + 1, head + len(m.Notation), placeBells(d.Place, d.Partner)}, err
	}
	for _, point := range d.points(m) {
		touch, head, err := leadAmongOthers(m, point, d.Call)
		if err != nil {
			return target{}, err
		}
		for _, bell := range slices.Backward(m.Stage().Rounds()) { // a working bell's, sooner than the treble's
			if d.Place != 0 && d.Place != ringing.Place(bell) {
				continue
			}
			// The work at a call may come a little after the lead.
			pieces := work.Of(touch, bell, big.NewInt(int64(head)), len(m.Notation)+2*len(m.Stage().Rounds()))
			if i := slices.IndexFunc(pieces, func(p work.Piece) bool { return d.isAbout(p, len(m.Notation)) }); i >= 0 {
				from, to, name := d.span(pieces[i])
				return target{touch, bell, head + from, head + to, name}, nil
			}
		}
	}
	return target{}, fmt.Errorf("%s has no such work as %q when it is rung on its own: drill its place bells", m.Title, d.Work)
}

// points returns the calling points to try, the nearest to d's row first.
func (d Drill) points(m ringing.Method) (points []int) {
	for i, point := range m.Calls {
		if point.Changes(d.Call) != nil {
			points = append(points, i)
		}
	}
	if d.Call == ringing.Plain {
		return []int{0}
	}
	away := func(point int) int { return max(m.Calls[point].End-d.Row, d.Row-m.Calls[point].End) }
	slices.SortStableFunc(points, func(a, b int) int { return cmp.Compare(away(a), away(b)) })
	return points
}

// isAbout reports whether d picks p, whose rows are counted from the head of a lead of so many.
func (d Drill) isAbout(p work.Piece, lead int) bool {
	switch {
	case d.Work != "" && d.Work != p.Name && d.Work != p.Within:
		return false
	case d.Call != ringing.Plain:
		return p.Call != ""
	case d.Row != 0:
		return p.From <= d.Row && d.Row <= p.To
	}
	return p.From <= lead && (p.From > 0 || d.Place != 0 && p.To > 0)
}

// span returns the rows to drill for p: from when its call is spoken, or all of the larger piece that it is in.
func (d Drill) span(p work.Piece) (from, to int, name string) {
	switch {
	case p.Call != "":
		return min(p.From, p.CallRow-band.WarningRows), p.To, atCall(p)
	case p.Within != "" && d.Work != p.Name:
		return p.WithinFrom, p.WithinTo, p.Within
	}
	return p.From, p.To, p.Name
}

// atCall names the work at a call, as in "run in at a bob".
func atCall(p work.Piece) string { return p.Name + " at a " + strings.ToLower(string(p.Call)) }

// placeBells names one place bell or, if there is a partner, a pair.
func placeBells(place, partner ringing.Place) string {
	if partner == 0 || partner == place {
		return work.PlaceBell(place)
	}
	return strings.TrimSuffix(work.PlaceBell(min(place, partner)), " place bell") + " and " + work.PlaceBell(max(place, partner)) + "s"
}

// leadAmongOthers returns a touch in which the lead from rounds has a call at
// one calling point, and plain leads on each side. Head is the row of that rounds.
func leadAmongOthers(m ringing.Method, point int, call ringing.Ending) (touch *ringing.Touch, head int, err error) {
	const longestWork = 128                             // rows; the slow of Kent on 24 has 96
	margin := 2 * (longestWork/(2*len(m.Notation)) + 1) // even, so that rounds is a backstroke
	first, back := m.Stage().Rounds(), m.LeadHead().Inverse()
	for range margin {
		first = first.Then(back)
	}
	leads := make([]ringing.Lead, (2*margin+2)*len(m.Calls))
	leads[margin*len(m.Calls)+point].Ending = call
	touch, err = ringing.Composition{Methods: []ringing.Method{m}, Leads: leads, First: first}.Touch()
	return touch, margin * len(m.Notation), err
}
