package practice

import (
	"fmt"
	"math/rand/v2"
	"slices"

	"lookto/ringing"
)

// A Work is what a bob does to one bell.
type Work uint8

// The works at a bob.
const (
	RunIn Work = iota
	RunOut
	MakeTheBob
	Unaffected
)

// String returns the work as ringers say it.
func (w Work) String() string {
	return [...]string{"run in", "run out", "make the bob", "be unaffected"}[w]
}

// callFor calls most of the bobs that would give bell that work, and leaves
// some plain so that the learner must still listen.
func callFor(work Work, bell ringing.Bell, m ringing.Method, leads []ringing.Lead, random *rand.Rand) error {
	if !m.Calls.Has(ringing.Bobbed) {
		return fmt.Errorf("%s has no bob", m.Title)
	}
	length, place, called := len(m.Notation)/len(m.Calls), ringing.Place(bell), false
	if bell > m.Stage().Tenor() {
		return fmt.Errorf("the cover has no work at a bob: choose a bell from 1 to %d", m.Stage())
	}
	for i := range leads {
		start, point := i%len(m.Calls)*length, m.Calls[i%len(m.Calls)]
		place = follow(place, m.Notation[start:point.End-len(point.Bob)])
		changes := m.Notation[point.End-len(point.Bob) : point.End]
		if workAt(place, changes, point.Bob) == work && (!called || random.IntN(3) > 0) {
			changes, called, leads[i].Ending = point.Bob, true, ringing.Bobbed
		}
		place = follow(follow(place, changes), m.Notation[point.End:start+length])
	}
	if !called {
		return fmt.Errorf("no bob in %s lets bell %d %v: choose another bell, or other work", m.Title, bell, work)
	}
	return nil
}

// follow returns where the bell in a place is after some changes.
func follow(place ringing.Place, changes ringing.Notation) ringing.Place {
	if len(changes) == 0 {
		return place
	}
	return changes.End().PlaceOf(ringing.Bell(place))
}

// workAt compares what the bell in a place does at a bob with what it would have done.
func workAt(place ringing.Place, plain, bob ringing.Notation) Work {
	to := follow(place, bob)
	switch {
	case to == follow(place, plain):
		return Unaffected
	case slices.Contains(bob[0].Places(), place) && !slices.Contains(plain[0].Places(), place):
		return MakeTheBob
	case to < follow(place, plain):
		return RunIn
	}
	return RunOut
}
