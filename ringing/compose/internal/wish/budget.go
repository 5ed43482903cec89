package wish

// An Effort is counted work, in units of about a nanosecond of one core.
// Searches stop by it, and not by the clock, so that they find the same on any machine.
type Effort int64

// A Budget is the work that engines may do when [Problem.Longer] is nil.
// Each takes from it what it has spent.
type Budget struct {
	Left Effort

	// InHand is whether some touch is known already. Until one is, an engine may overspend.
	InHand bool
}

// Spend takes some work from what is left.
func (b *Budget) Spend(work Effort) { b.Left -= min(work, b.Left) }

// UsualEffort returns the work that p is given in all, unless it is to go on for longer.
func (p Problem) UsualEffort() Effort {
	const (
		quarter, peal = 400_000_000, 750_000_000
		mostAnswers   = 15
	)
	effort := Effort(quarter)
	if p.Min >= 2500 {
		effort = peal
	}
	if len(p.Methods) > 1 {
		effort = effort * 5 / 2 // it has many more ways to go
	}
	return effort * Effort(1+min(max(1, p.Top), mostAnswers)) / 2
}

// Budgeted returns p with a budget: its own, or else the usual one.
func (p Problem) Budgeted() Problem {
	if p.Budget == nil {
		p.Budget = &Budget{Left: p.UsualEffort()}
	}
	return p
}

// IsOvertime reports whether p.Longer has been closed.
func (p *Problem) IsOvertime() bool {
	select {
	case <-p.Longer:
		return true
	default:
		return false
	}
}

// HasTime reports whether a search is to go on until p.Longer is closed, and it is still open.
func (p *Problem) HasTime() bool { return p.Longer != nil && !p.IsOvertime() }
