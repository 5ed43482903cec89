package render

import (
	"cmp"
	"fmt"

	"lookto/internal/coach"
	"lookto/internal/store"
	"lookto/internal/words"
	"lookto/ringing"
	"lookto/ringing/band"
)

func theBell(b ringing.Bell) string {
	if b == ringing.Treble {
		return "the treble"
	}
	return fmt.Sprintf("the %d", b)
}

// helpLines has the same number of lines all through a touch, so that nothing jumps.
func (w *window) helpLines() (lines []coachLine) {
	for hand, bell := range w.ringers() {
		hint := coach.HintFor(bell, w.now.Rows, w.nextRowOf(bell), w.arranged.rung.Sequence.Stage())
		follow, placeBell := "", ""
		if hint.Follow != 0 {
			follow = "follow " + theBell(hint.Follow)
		} else if hint.Place == 1 {
			follow = "you lead"
		}
		if hint.PlaceBell != 0 {
			placeBell = coach.PlaceBell(hint.PlaceBell)
		}
		var told [][]string
		if w.helped(store.WorkHelp) {
			told = append(told, w.workInWords(hint, w.nextRowOf(bell)))
		}
		var where []string
		for _, help := range []choice[store.Help]{{follow, store.FollowHelp}, {placeBell, store.PlaceBellHelp}} {
			if w.helped(help.value) {
				where = append(where, help.label)
			}
		}
		if where != nil {
			told = append(told, where)
		}
		if w.helped(store.TrebleHelp) {
			told = append(told, []string{hint.Treble})
		}
		for i, parts := range told {
			lines = append(lines, coachLine{parts, i, hand})
		}
	}
	return lines
}

func (w *window) workInWords(hint coach.Hint, next int) []string {
	switch {
	case next >= len(w.now.Rows):
		return []string{"stand"}
	case hint.Work == "" && w.now.Rows[next].Part != band.Changes:
		return []string{"rounds"}
	case hint.InRows == 0:
		return []string{cmp.Or(hint.Work, "hunt")}
	}
	return []string{hint.Work, "in " + words.Count(int64(hint.InRows), "row")}
}
