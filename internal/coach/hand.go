package coach

import (
	"iter"
	"slices"
	"time"

	"lookto/ringing"
	"lookto/ringing/band"
)

// A Hand is the striking of one bell.
type Hand struct {
	Bell    ringing.Bell
	All     Score
	Strokes [2]Score // by ringing.Stroke
}

// HandOf scores one bell's blows among attempts. It leaves out those of a
// mistake, since while the learner is lost a blow is in its place only by luck.
func HandOf(bell ringing.Bell, attempts []band.Attempt, interval time.Duration) Hand {
	turns, hand, from := turnsOf(bell, attempts), Hand{Bell: bell}, 0
	score := func(attempts []band.Attempt) {
		for _, a := range attempts {
			hand.All.add(a.Lateness())
			hand.Strokes[a.Turn.Row.Stroke()].add(a.Lateness())
		}
	}
	for first, last := range mistakes(turns, interval) {
		score(turns[from:first])
		from = last + 1
	}
	score(turns[from:])
	return hand
}

// turnsOf returns one bell's attempt for each row.
func turnsOf(bell ringing.Bell, attempts []band.Attempt) []band.Attempt {
	return slices.DeleteFunc(slices.Clone(attempts), func(a band.Attempt) bool { return a.Bell != bell || a.Outcome == band.Extra })
}

// mistakes yields the indexes of the first and last blows of each. A learner who
// is lost crosses their line now and then, so it takes three good blows to end one.
func mistakes(turns []band.Attempt, interval time.Duration) iter.Seq2[int, int] {
	const recovered = 3
	return func(yield func(first, last int) bool) {
		for first := 0; first < len(turns); first++ {
			if Judge(turns[first], interval).InPlace() {
				continue
			}
			last := first
			for i := first + 1; i < len(turns) && i <= last+recovered; i++ {
				if !Judge(turns[i], interval).InPlace() {
					last = i
				}
			}
			if !yield(first, last) {
				return
			}
			first = last
		}
	}
}
