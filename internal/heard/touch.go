// Package heard turns what was heard in a recording into what a band wants to
// know: what it rang, where it went wrong, and how well it struck.
package heard

import (
	"bytes"
	"context"
	"io"
	"slices"
	"time"

	"lookto/audio/hear"
	"lookto/internal/analysis"
	"lookto/internal/identify"
	"lookto/ringing"
	"lookto/ringing/striking"
)

// A Touch is one stretch of ringing, named and scored. Everything in it numbers
// the rows alike: as indexes of Rows.
type Touch struct {
	hear.Touch
	identify.Account

	Score  striking.Report   // of every blow, as for a file of their times
	Review *analysis.Ringing // leaves out doubted rows, so that no ringer is blamed for them
	Habits []Habit           // none in a touch of fewer than [FewestForHabits] changes
}

// Of names and scores a touch.
func Of(ctx context.Context, touch hear.Touch, index *identify.Index) (*Touch, error) {
	t := &Touch{Touch: touch}
	var err error
	t.Account, err = index.Identify(ctx, rowsOf(touch))
	if err != nil {
		return nil, err
	}
	t.Score, err = striking.Score(t.Blows())
	if err != nil {
		return nil, err
	}
	scored := t.scored()
	t.Review, t.Habits = t.review(scored), t.habits(scored)
	return t, nil
}

func rowsOf(touch hear.Touch) []identify.Row {
	rows := make([]identify.Row, len(touch.Rows))
	for i, row := range touch.Rows {
		rows[i] = identify.Row{Bells: bellsOf(row), Stroke: row.Blows[0].Stroke, Doubtful: row.Doubtful}
		for _, blow := range row.Blows {
			rows[i].Times = append(rows[i].Times, blow.At)
		}
	}
	return rows
}

func bellsOf(row hear.Row) ringing.Row {
	bells := make(ringing.Row, len(row.Blows))
	for place, blow := range row.Blows {
		bells[place] = blow.Bell
	}
	return bells
}

// Row returns a row as it was heard.
func (t *Touch) Row(i int) ringing.Row { return bellsOf(t.Rows[i]) }

// WriteRows writes the rows as they were heard, one to a line.
func (t *Touch) WriteRows(w io.Writer) error {
	var text bytes.Buffer
	for i := range t.Rows {
		text.WriteString(t.Row(i).String() + "\n")
	}
	_, err := text.WriteTo(w)
	return err
}

// Blows returns every blow, row by row.
func (t *Touch) Blows() []ringing.Blow { return slices.Concat(t.blowsByRow()...) }

func (t *Touch) blowsByRow() [][]ringing.Blow {
	rows := make([][]ringing.Blow, len(t.Rows))
	for i, row := range t.Rows {
		rows[i] = row.Blows
	}
	return rows
}

// At returns when a row starts, in the recording's time.
func (t *Touch) At(row int) time.Duration { return t.Rows[row].Blows[0].At }

// End returns the time of the last blow.
func (t *Touch) End() time.Duration { return t.Rows[len(t.Rows)-1].Blows[t.Stage()-1].At }

// AsMeant returns the blows of some rows as they should have been: in the right
// order, and evenly at the touch's own pace. The first is at the time of the real one.
func (t *Touch) AsMeant(rows analysis.Span) (blows []ringing.Blow) {
	at := t.At(rows.From)
	for i := rows.From; i <= rows.To; i++ {
		stroke := t.Rows[i].Blows[0].Stroke
		if stroke == ringing.Handstroke && i > rows.From {
			at += time.Duration(t.Score.Gap * float64(t.Score.Interval))
		}
		for _, bell := range t.Meant[i] {
			blows = append(blows, ringing.Blow{Bell: bell, Stroke: stroke, At: at})
			at += t.Score.Interval
		}
	}
	return blows
}

// scored returns the scored blows of the rows that are not in doubt, numbered as in Rows.
func (t *Touch) scored() (blows []striking.Blow) {
	type key struct {
		bell ringing.Bell
		at   time.Duration
	}
	errors := make(map[key]time.Duration, len(t.Score.Blows))
	for _, b := range t.Score.Blows {
		errors[key{b.Bell, b.At}] = b.Error
	}
	for i, row := range t.Rows {
		for place, b := range row.Blows {
			if late, ok := errors[key{b.Bell, b.At}]; ok && !row.Doubtful {
				blows = append(blows, striking.Blow{Blow: b, Row: i, Place: ringing.Place(place + 1), Error: late})
			}
		}
	}
	return blows
}

func (t *Touch) review(scored []striking.Blow) *analysis.Ringing {
	h := analysis.Heard{Title: t.Heading(), Rows: t.blowsByRow(), Scored: scored, Opening: t.Opening, Changes: t.Changes}
	for i, mark := range t.Marks {
		if mark.RuledOff {
			h.LeadEnds = append(h.LeadEnds, i)
		}
	}
	return analysis.OfHeard(h)
}
