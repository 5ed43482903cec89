package band

import (
	"cmp"
	"math"
	"time"

	"lookto/ringing"
)

// A Pace is the rhythm of a band.
type Pace struct {
	Speed Speed
	Gap   float64 // intervals of silence before each handstroke row; 0 is cartwheeling

	Error time.Duration // the RMS error of each blow; zero is a perfect band
	Seed  uint64        // chooses the errors
}

// wholePullsInPeal is half of the 5,040 rows that a peal speed times.
const wholePullsInPeal = 2520

// Interval returns the time from one blow to the next on so many bells.
func (p Pace) Interval(bells ringing.Stage) time.Duration {
	return p.time(1, bells)
}

// RowTime returns the mean length of a row in seconds, its share of the gap included.
func (p Pace) RowTime(bells ringing.Stage) float64 {
	return time.Duration(p.speed(bells)).Seconds() / (2 * wholePullsInPeal)
}

func (p Pace) speed(bells ringing.Stage) Speed { return cmp.Or(p.Speed, UsualSpeed(bells)) }

// time rounds only once, since rounded intervals would drift when summed.
func (p Pace) time(beats float64, bells ringing.Stage) time.Duration {
	beatsInPeal := wholePullsInPeal * (2*float64(bells) + p.Gap)
	return time.Duration(math.Round(beats * float64(p.speed(bells)) / beatsInPeal))
}

// beats returns the number of intervals from one turn to another.
func (p Pace) beats(from, to Turn, bells ringing.Stage) float64 {
	blows := int64(to.Row-from.Row)*int64(bells) + int64(to.Place) - int64(from.Place)
	gaps := to.Row>>1 - from.Row>>1
	return float64(blows) + float64(p.Gap*float64(gaps)) // converted so that no processor fuses the sum
}
