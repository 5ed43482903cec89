package heard

import (
	"fmt"
	"math"
	"time"

	"lookto/internal/millis"
	"lookto/internal/words"
)

// A Confidence is how far the hearing of a touch can be trusted.
type Confidence string

// The degrees of confidence.
const (
	High   Confidence = "high"
	Medium Confidence = "medium"
	Low    Confidence = "low"
)

// Doubted returns the rows that may have been misheard.
func (t *Touch) Doubted() (rows []int) {
	for i, row := range t.Rows {
		if row.Doubtful {
			rows = append(rows, i)
		}
	}
	return rows
}

// Confidence goes by the share of rows in doubt, and the uncertainty of the times.
func (t *Touch) Confidence() Confidence {
	switch doubted := float64(len(t.Doubted())) / float64(len(t.Rows)); {
	case doubted > 0.2 || t.Uncertainty > 25*time.Millisecond:
		return Low
	case doubted > 0.05 || t.Uncertainty > 12*time.Millisecond || t.Lost || t.IsShort():
		return Medium
	}
	return High
}

// OwnRMS estimates the band's score without the hearing's share, which adds to it in squares.
func (t *Touch) OwnRMS() time.Duration {
	score, hearing := float64(t.Score.RMS), float64(t.Uncertainty)
	return time.Duration(math.Sqrt(max(0, score*score-hearing*hearing)))
}

// Sureness says in sentences how far the rows and the score can be trusted.
func (t *Touch) Sureness() []string {
	const worthTelling = 2 * time.Millisecond
	confidence, why := t.Confidence(), ": no row is in doubt"
	if n := len(t.Doubted()); n > 0 {
		why = fmt.Sprintf(": %s of %s may have been misheard, and no ringer is blamed there", words.Number(n), words.Count(len(t.Rows), "row"))
	} else if confidence != High {
		why = ", though no row is in doubt" // the reason is in what follows
	}
	times := fmt.Sprintf("Blows are timed to about %d ms", max(1, millis.Whole(t.Uncertainty)))
	switch own := t.OwnRMS(); {
	case own < t.Uncertainty:
		times += ", so the score says as much of the recording as of the band"
	case t.Score.RMS-own >= worthTelling:
		times += fmt.Sprintf(", which swells the score: the band's own may be nearer %d ms", millis.Whole(own))
	}
	sentences := []string{fmt.Sprintf("Confidence is %s%s.", confidence, why), times + "."}
	if t.IsShort() {
		sentences = append(sentences, fmt.Sprintf("Under %d changes were heard clearly: so short a clip flatters the band, and shows no bell's habits.", FewestForHabits))
	}
	return sentences
}
