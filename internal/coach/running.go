package coach

import (
	"time"

	"lookto/ringing"
	"lookto/ringing/band"
)

// HandSoFar scores one bell's blows among attempts, while the ringing goes on.
func HandSoFar(bell ringing.Bell, attempts []band.Attempt, interval time.Duration) Hand {
	hand := Hand{Bell: bell}
	for _, a := range attempts {
		if a.Bell == bell && Judge(a, interval).InPlace() {
			hand.All.add(a.Lateness())
			hand.Strokes[a.Turn.Row.Stroke()].add(a.Lateness())
		}
	}
	return hand
}
