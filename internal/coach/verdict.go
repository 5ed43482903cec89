package coach

import (
	"time"

	"lookto/ringing/band"
)

// A Verdict is the coach's opinion of one attempt.
type Verdict uint8

// The verdicts. The first three are matters of striking.
const (
	Good Verdict = iota
	Early
	Late
	WrongPlace
	Missed
	Extra
	StoodIn
)

// audible is about the least error that a listener notices.
const audible = 50 * time.Millisecond

// Judge returns the verdict on an attempt, when blows should be interval apart.
// A blow is in the wrong place once it is well past half way to the next.
func Judge(a band.Attempt, interval time.Duration) Verdict {
	switch lateness := a.Lateness(); {
	case a.Outcome == band.Missed:
		return Missed
	case a.Outcome == band.Extra:
		return Extra
	case a.Outcome == band.StoodIn:
		return StoodIn
	case lateness.Abs() > interval*7/10:
		return WrongPlace
	case lateness > audible:
		return Late
	case lateness < -audible:
		return Early
	}
	return Good
}

// InPlace reports whether the blow was in its place, however it was struck.
func (v Verdict) InPlace() bool { return v <= Late }
