package compose

import "lookto/ringing/compose/internal/wish"

// A share is how many tenths of the work that is left a search may do. What it does not use goes to the next.
type share int

const some, most, all share = 4, 7, 10

// shareFor gives a step of the ladder all that is left only if no other is likely to follow it.
func (c *contest) shareFor(step preferences) share {
	switch {
	case step&tradable(c.problem.Methods[0]) != 0 || step&severalParts != 0 && c.mayHaveFewCalls():
		return some
	case step == usualCalls || c.board.meets(step) || len(c.problem.Methods) > 1:
		return all
	}
	return most
}

func (c *contest) allot(s share) wish.Effort {
	c.judging.Lock()
	defer c.judging.Unlock()
	return c.left * wish.Effort(s) / wish.Effort(all)
}

func (c *contest) spend(work wish.Effort) {
	c.judging.Lock()
	defer c.judging.Unlock()
	c.left -= min(work, c.left)
}

func (c *contest) hasTouch() bool {
	c.judging.Lock()
	defer c.judging.Unlock()
	return !c.board.isEmpty()
}
