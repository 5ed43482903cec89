package identify

import (
	"slices"

	"lookto/ringing"
)

// isBorneOut reports whether the record shows that a reading is what was rung.
// It is not enough to be the best: the right method may not be in the library.
func (r *record) isBorneOut(c *reading) bool {
	var followed, right, nearly, strange, breaks int
	for i, s := range c.path {
		switch {
		case s.phase == lost || s.phase == leadIn:
			if r.isChange(i) && r.isChange(i-1) && r.isChange(i-2) {
				strange++ // good changes, but of something else
			}
		case s.phase == following && !r.rows[i].Doubtful:
			followed++
			if r.isInPlace(i, s.held) {
				right++
			} else if r.strays(i, s.held) != 0 {
				nearly++
			}
			if s.pickedUp && s.before.phase == lost || s.isNewlySwapped() {
				breaks++
			}
		}
	}
	if 2*right <= followed || 4*(right+nearly) < 3*followed || strange > 4+followed/10 || breaks > 2+followed/50 {
		return false
	}
	if c.kind == PlainChanges && followed < 2*int(r.stage) || c.kind == Unnamed && breaks > followed/200 {
		return false
	}
	if c.graph.methods != nil && r.isBareStart() && (followed < 2*int(r.stage) || !r.isFaultless(c)) {
		return false
	}
	for method := range c.graph.methods {
		if !r.showsWholeLead(c, method) || r.showsAnotherMethod(c, method) {
			return false
		}
	}
	return true
}

// isBareStart reports whether the record breaks off, with no bad change, sooner than a lead of
// Surprise would end. What looks like a mistake there may be the work of a method that is not yet seen whole.
func (r *record) isBareStart() bool {
	first := slices.IndexFunc(r.orders, func(o order) bool { return o != r.rounds })
	if first < 1 || len(r.rows)-first >= 4*int(r.stage) || r.orders[len(r.orders)-1] == r.rounds {
		return false
	}
	for i := first; i < len(r.rows); i++ {
		if r.isSure(i) && !r.isChange(i) {
			return false
		}
	}
	return true
}

// isFaultless reports whether every row that was clearly heard is as a reading means it.
func (r *record) isFaultless(c *reading) bool {
	for i, s := range c.path {
		if s.phase == lost || !r.rows[i].Doubtful && !r.isInPlace(i, s.meant) {
			return false
		}
	}
	return true
}

// isNewlySwapped reports whether some bells changed over for good at s.
func (s *step) isNewlySwapped() bool {
	return s.held != s.meant && s.offset() != s.before.offset()
}

// offset returns, for each bell, the one that is doing its work.
func (s *step) offset() (doing order) {
	for place, bell := range s.meant {
		if bell != 0 {
			doing[bell-1] = s.held[place]
		}
	}
	return doing
}

// showsWholeLead reports whether all of a method's lead was rung, and most of it heard to be right.
func (r *record) showsWholeLead(c *reading, method int) bool {
	length := len(c.graph.methods[method].Notation)
	rung, right := map[int]bool{}, map[int]bool{}
	for i, s := range c.path {
		if s.phase == following && s.node.method == method {
			rung[s.node.index] = true
			if r.isInPlace(i, s.held) {
				right[s.node.index] = true
			}
		}
	}
	return len(rung) == length && 5*len(right) >= 4*length
}

// showsAnotherMethod reports whether the band left a method too regularly for
// it to be a mistake: alike in most leads, or alike in both halves of a lead.
func (r *record) showsAnotherMethod(c *reading, method int) bool {
	type departure struct {
		index int
		swaps pairs
	}
	lead := c.graph.methods[method].Notation
	axis, isPalindrome := axisOf(lead)
	agreed, departed := make([]int, len(lead)), map[departure]int{}
	var inThisLead []departure
	rows, mirrored := 0, 0
	for i, s := range c.path {
		if s.phase != following || s.node.method != method {
			continue
		}
		rows++
		if s.node.index == 0 {
			inThisLead = nil
		}
		d := departure{s.node.index, r.swaps[i]}
		switch {
		case d.swaps == s.node.swaps && s.node.ending == ringing.Plain:
			agreed[d.index]++
		case d.swaps == s.node.swaps || !r.isChange(i):
		case s.offset() != s.before.offset() || !r.isInPlace(i, s.held) || !r.isInPlace(i-1, s.before.held):
			departed[d]++
			mirror := departure{(axis - d.index) % len(lead), d.swaps}
			// A trip of one row also alters two changes, but they are neighbours.
			if isPalindrome && d.index-mirror.index > 1 && slices.Contains(inThisLead, mirror) {
				mirrored, inThisLead = mirrored+1, nil
			}
			inThisLead = append(inThisLead, d)
		}
	}
	// So is a call in every lead, anywhere but where the method is usually called.
	for _, s := range c.path {
		if s.phase == following && s.node.method == method && s.node.ending > ringing.Singled && agreed[s.node.index] == 0 {
			return true
		}
	}
	for d, times := range departed {
		if times >= 2 && times > agreed[d.index] {
			return true
		}
	}
	return 4*mirrored*len(lead) > rows
}

// isHeardPlain reports whether a method's own lead end was ever rung.
func (c *reading) isHeardPlain(method int) bool {
	last := len(c.graph.methods[method].Notation) - 1
	return slices.ContainsFunc(c.path, func(s *step) bool {
		return s.phase == following && s.node.method == method && s.node.index == last && s.node.ending == ringing.Plain
	})
}
