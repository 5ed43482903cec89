package render

import (
	"fmt"
	"time"

	"lookto/internal/coach"
	"lookto/ringing"
)

func (w *window) scoreLines() (lines []coachLine) {
	for hand, bell := range w.ringers() {
		score := w.scoreOf(bell)
		rms, detail := []string{"no blows yet"}, []string{"your error will show here"}
		if score.All.Blows > 0 {
			rms = []string{fmt.Sprintf("%d ms RMS", score.All.RMS().Round(time.Millisecond).Milliseconds()), w.faultsOf(bell)}
			detail = []string{leaning("hand", score.Strokes[ringing.Handstroke]), leaning("back", score.Strokes[ringing.Backstroke])}
		}
		lines = append(lines, coachLine{rms, 0, hand}, coachLine{detail, scoreDetail, hand})
	}
	return lines
}

// scoreOf gives way to the review, which has seen how the run ended.
func (w *window) scoreOf(bell ringing.Bell) coach.Hand {
	for _, hand := range w.practice.reviewed {
		if hand.Bell == bell {
			return hand
		}
	}
	return coach.HandOf(bell, w.practice.attempts, w.now.Interval)
}

func leaning(stroke string, s coach.Score) string {
	ms := s.Mean().Round(time.Millisecond).Milliseconds()
	switch {
	case s.Blows == 0:
		return ""
	case ms > 0:
		return fmt.Sprintf("%s %d ms late", stroke, ms)
	case ms < 0:
		return fmt.Sprintf("%s %d ms early", stroke, -ms)
	}
	return stroke + " even"
}

// faultsOf counts the blows that the score leaves out.
func (w *window) faultsOf(bell ringing.Bell) string {
	var faults int64
	for i, a := range w.practice.attempts {
		if a.Bell == bell && w.settled(i) && !coach.Judge(a, w.now.Interval).InPlace() {
			faults++
		}
	}
	if faults == 0 {
		return ""
	}
	return fmt.Sprint(faults, " astray")
}
