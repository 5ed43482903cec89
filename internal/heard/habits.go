package heard

import (
	"fmt"
	"slices"

	"lookto/internal/coach"
	"lookto/internal/words"
	"lookto/ringing"
	"lookto/ringing/striking"
)

// FewestForHabits is how many rows of changes must be heard before a bell is
// said to have a habit. In rounds, a bell that is always late sounds just like
// a bell that is slow to speak.
const FewestForHabits = 40

// A Habit is a steady fault of one bell.
type Habit struct {
	Bell ringing.Bell
	Text string // such as "20 ms late at backstroke"
}

// String returns the habit as a sentence.
func (h Habit) String() string { return fmt.Sprintf("Bell %d is %s.", h.Bell, h.Text) }

// IsShort reports whether too few changes were heard to give habits, or to trust the score.
func (t *Touch) IsShort() bool {
	sure := 0
	for _, row := range t.Rows[t.Opening : t.Opening+t.Changes] {
		if !row.Doubtful {
			sure++
		}
	}
	return sure < FewestForHabits
}

func (t *Touch) habits(scored []striking.Blow) (habits []Habit) {
	if t.IsShort() {
		return nil
	}
	for _, bell := range t.Stage().Rounds() {
		own := slices.DeleteFunc(slices.Clone(scored), func(b striking.Blow) bool { return b.Bell != bell })
		hand := coach.HandOf(own)
		for stroke, score := range hand.Strokes {
			// An echo moves all the blows of a bell alike, so the number of them is no safeguard.
			if score.Mean().Abs() < 2*t.Uncertainty {
				hand.Strokes[stroke] = coach.Score{}
			}
		}
		if found := hand.Habits(); found != nil {
			habits = append(habits, Habit{bell, words.List(found, "and")})
		}
	}
	return habits
}

// HabitOf returns the text of a bell's habit, which is empty if it has none.
func (t *Touch) HabitOf(bell ringing.Bell) string {
	if i := slices.IndexFunc(t.Habits, func(h Habit) bool { return h.Bell == bell }); i >= 0 {
		return t.Habits[i].Text
	}
	return ""
}
