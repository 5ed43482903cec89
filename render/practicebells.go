package render

import (
	"slices"
	"strconv"

	"lookto/internal/store"
	"lookto/render/widget"
	"lookto/ringing"
)

func (w *window) bellQuestions() []widget.Question {
	ui, yours := &w.ui, w.ringers()
	if len(yours) == 0 {
		return nil
	}
	var all []choice[ringing.Bell]
	for b := ringing.Treble; b <= w.now.Bells.Tenor(); b++ {
		all = append(all, choice[ringing.Bell]{strconv.Itoa(int(b)), b})
	}
	questions := []widget.Question{choose(ui, "You ring", len(yours), []choice[int]{{"One bell", 1}, {"A pair", 2}}, w.takeHands)}
	labels := [][]string{1: {"Your bell"}, 2: {"Right hand", "Left hand"}}[len(yours)]
	for hand, label := range labels {
		questions = append(questions, choose(ui, label, yours[hand], all, func(b ringing.Bell) { w.takeBell(hand, b) }))
	}
	return questions
}

func (w *window) takeHands(hands int) {
	if yours := w.ringers(); hands != len(yours) {
		w.takeBells(w.pairWith(yours[0])[2-hands:]...)
	}
}

// pairWith returns bell and its usual partner, as in 1-2 and 3-4.
func (w *window) pairWith(bell ringing.Bell) []ringing.Bell {
	lower := min(bell+bell%2, w.now.Bells.Tenor())
	return []ringing.Bell{lower - 1, lower}
}

// takeBell puts a bell in one hand. If the other holds it, the pair moves along.
func (w *window) takeBell(hand int, bell ringing.Bell) {
	yours := slices.Clone(w.ringers())
	if yours[hand] = bell; len(yours) == 2 && yours[0] == yours[1] {
		higher := min(max(bell-ringing.Bell(hand), ringing.Treble), w.now.Bells.Tenor()-1)
		yours = []ringing.Bell{higher, higher + 1}
	}
	w.takeBells(yours...)
}

func (w *window) takeBells(bells ...ringing.Bell) {
	w.set("practice bells", func(s *store.Settings) { s.Practice.Bells = numbersOf(bells) })
}
