package coach

import (
	"fmt"
	"math"
	"time"
)

// A Score sums up the errors of some blows. The zero Score is of none.
type Score struct {
	Blows        int
	sum, squares float64
}

func (s *Score) add(lateness time.Duration) {
	s.Blows++
	s.sum += float64(lateness)
	s.squares += float64(lateness) * float64(lateness)
}

func (s Score) plus(t Score) Score {
	return Score{s.Blows + t.Blows, s.sum + t.sum, s.squares + t.squares}
}

// Mean returns how late the blows were on average.
func (s Score) Mean() time.Duration { return time.Duration(s.sum / float64(max(1, s.Blows))) }

// RMS returns the root of their mean squared error.
func (s Score) RMS() time.Duration {
	return time.Duration(math.Sqrt(s.squares / float64(max(1, s.Blows))))
}

// habit returns "20 ms late" or the like, if the mean is too large to be chance or to be ignored.
func (s Score) habit() string {
	const fewest, least = 8, 12 * time.Millisecond
	mean, rms := float64(s.Mean()), float64(s.RMS())
	chance := 3 * math.Sqrt(max(0, rms*rms-mean*mean)/float64(max(1, s.Blows)))
	if s.Blows < fewest || math.Abs(mean) < max(chance, float64(least)) {
		return ""
	}
	side := "late"
	if mean < 0 {
		side = "early"
	}
	return fmt.Sprintf("%d ms %s", s.Mean().Abs().Round(time.Millisecond).Milliseconds(), side)
}
