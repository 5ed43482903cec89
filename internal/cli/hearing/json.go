package cli

import (
	"time"

	"lookto/audio"
	"lookto/internal/heard"
	"lookto/internal/identify"
	"lookto/ringing/striking"
)

// heardRecording is the JSON of hear. Its totals are those of one touch.
type heardRecording struct {
	heardTotals
	Touch    int          `json:"touch"`
	Touches  []heardTouch `json:"touches"`
	Warnings []string     `json:"warnings"`
}

type heardTotals struct {
	Bells     int       `json:"bells"`
	Nominals  []float64 `json:"nominals"`
	Rows      int       `json:"rows"`
	Method    string    `json:"method"`
	Changes   int       `json:"changes"`
	True      bool      `json:"true"`
	CameRound bool      `json:"round"`
	RMS       float64   `json:"rms_ms"`
}

type heardTouch struct {
	Start float64 `json:"start_ms"`
	End   float64 `json:"end_ms"`
	heardTotals
	Kind        identify.Kind `json:"kind"`
	Methods     []heardMethod `json:"methods"`
	Covers      int           `json:"covers"`
	OpeningRows int           `json:"opening_rows"`
	FromRounds  bool          `json:"from_rounds"`
	Cut         bool          `json:"cut"`
	Lost        bool          `json:"lost"`
	Calling     string        `json:"calling"`
	Leads       string        `json:"leads"`
	Arguments   string        `json:"arguments"`

	Calls    []heardCall    `json:"calls"`
	Mistakes []heardMistake `json:"mistakes"`
	Doubted  []int          `json:"doubted_rows"`

	Confidence  heard.Confidence `json:"confidence"`
	Uncertainty float64          `json:"uncertainty_ms"`
	Interval    float64          `json:"interval_ms"`
	Gap         float64          `json:"gap"`
	Striking    []heardBell      `json:"striking"`
}

type heardMethod struct {
	Title    string `json:"title"`
	Notation string `json:"notation"`
}

type heardCall struct {
	Call string  `json:"call"`
	Row  int     `json:"row"`
	At   float64 `json:"at_ms"`
}

type heardMistake struct {
	Kind  identify.Slip `json:"kind"`
	First int           `json:"first_row"`
	Last  int           `json:"last_row"`
	At    float64       `json:"at_ms"`
	Bells []int         `json:"bells"`
	Text  string        `json:"text"`
}

type heardBell struct {
	bellScore
	Habit string `json:"habit"`
}

func (h hearing) json() heardRecording {
	all := heardRecording{heardTotals: totalsOf(h.touch()), Touch: h.chosen + 1, Warnings: []string{}}
	for _, touch := range h.Touches {
		all.Touches = append(all.Touches, heardTouchOf(touch))
	}
	if h.Damage != nil {
		all.Warnings = append(all.Warnings, h.Warning())
	}
	return all
}

func totalsOfRing(nominals []audio.Hertz) heardTotals {
	totals := heardTotals{Bells: len(nominals)}
	for _, nominal := range nominals {
		totals.Nominals = append(totals.Nominals, rounded(float64(nominal), 1))
	}
	return totals
}

func totalsOf(t *heard.Touch) heardTotals {
	totals := totalsOfRing(t.Nominals)
	totals.Rows, totals.Method, totals.Changes = len(t.Rows), t.Title, t.Length
	totals.True, totals.CameRound, totals.RMS = t.True, t.CameRound, inMilliseconds(t.Score.RMS)
	return totals
}

// heardTouchOf numbers rows as the lines of --rows.
func heardTouchOf(t *heard.Touch) heardTouch {
	at := func(row int) float64 { return inMilliseconds(t.At(row).Round(time.Millisecond)) }
	j := heardTouch{
		Start: at(0), End: inMilliseconds(t.End().Round(time.Millisecond)), heardTotals: totalsOf(t),
		Kind: t.Kind, Covers: t.Covers, OpeningRows: t.Opening, FromRounds: t.FromRounds, Cut: t.Cut, Lost: t.Lost,
		Calling: t.Spec.Calling, Leads: t.Spec.Leads,
		Methods: []heardMethod{}, Calls: []heardCall{}, Mistakes: []heardMistake{}, Doubted: []int{},
		Confidence: t.Confidence(), Uncertainty: inMilliseconds(t.Uncertainty), Interval: inMilliseconds(t.Score.Interval), Gap: rounded(t.Score.Gap, 3),
	}
	if t.Spec.What != "" {
		j.Arguments = argumentsOf(t.Spec)
	}
	for _, m := range t.Methods {
		j.Methods = append(j.Methods, heardMethod{m.Title, m.Notation.String()})
	}
	for _, call := range t.Calls {
		j.Calls = append(j.Calls, heardCall{string(call.Said), call.Row + 1, at(call.Row)})
	}
	for _, m := range t.Mistakes {
		bells := []int{}
		for _, bell := range m.Bells {
			bells = append(bells, int(bell))
		}
		j.Mistakes = append(j.Mistakes, heardMistake{m.Kind, m.From + 1, m.To + 1, at(m.From), bells, m.Text})
	}
	for _, row := range t.Doubted() {
		j.Doubted = append(j.Doubted, row+1)
	}
	for _, b := range t.Review.Bells {
		j.Striking = append(j.Striking, heardBell{bellScoreOf(b.Bell, striking.Tally{Errors: b.Both, Hand: b.Hand, Back: b.Back}), t.HabitOf(b.Bell)})
	}
	return j
}
