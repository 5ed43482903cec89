package coach

import (
	"fmt"

	"lookto/ringing"
	"lookto/ringing/striking"
)

// A Hand is the striking of one bell.
type Hand struct {
	Bell    ringing.Bell
	All     Score
	Strokes [2]Score // by ringing.Stroke
	Astray  int      // how many blows the scores leave out
}

func handOf(bell ringing.Bell, blows []Blow) Hand {
	hand := Hand{Bell: bell}
	for _, b := range blows {
		if b.Scored {
			hand.All.add(b.Lateness())
			hand.Strokes[b.Turn.Row.Stroke()].add(b.Lateness())
		} else {
			hand.Astray++
		}
	}
	return hand
}

// HandOf sums up some of a real band's blows. It names no bell.
func HandOf(blows []striking.Blow) (hand Hand) {
	for _, b := range blows {
		hand.All.add(b.Error)
		hand.Strokes[b.Stroke].add(b.Error)
	}
	return hand
}

// Habits returns what is amiss at each stroke, such as "20 ms late at backstroke".
func (h Hand) Habits() (habits []string) {
	for stroke, score := range h.Strokes {
		if habit := score.habit(); habit != "" {
			habits = append(habits, fmt.Sprintf("%s at %v", habit, ringing.Stroke(stroke)))
		}
	}
	return habits
}
