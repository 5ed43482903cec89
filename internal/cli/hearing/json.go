package hearing

import (
	"time"

	"lookto/audio"
	"lookto/internal/cli/score"
	"lookto/internal/heard"
	"lookto/internal/identify"
	"lookto/ringing/striking"
)

// JSON is what --json prints. Its totals are those of one touch.
type JSON struct {
	totals
	Touch    int      `json:"touch"`
	Touches  []touch  `json:"touches"`
	Warnings []string `json:"warnings"`
}

type totals struct {
	Bells     int       `json:"bells"`
	Nominals  []float64 `json:"nominals"`
	Rows      int       `json:"rows"`
	Method    string    `json:"method"`
	Changes   int       `json:"changes"`
	True      bool      `json:"true"`
	CameRound bool      `json:"round"`
	RMS       float64   `json:"rms_ms"`
}

type touch struct {
	Start float64 `json:"start_ms"`
	End   float64 `json:"end_ms"`
	totals
	Kind        identify.Kind `json:"kind"`
	Methods     []method      `json:"methods"`
	Covers      int           `json:"covers"`
	OpeningRows int           `json:"opening_rows"`
	FromRounds  bool          `json:"from_rounds"`
	Cut         bool          `json:"cut"`
	Lost        bool          `json:"lost"`
	Calling     string        `json:"calling"`
	Leads       string        `json:"leads"`
	Arguments   string        `json:"arguments"`
	Notes       []string      `json:"notes"`

	Calls    []call    `json:"calls"`
	Mistakes []mistake `json:"mistakes"`
	Doubted  []int     `json:"doubted_rows"`

	Confidence  heard.Confidence `json:"confidence"`
	Uncertainty float64          `json:"uncertainty_ms"`
	Interval    float64          `json:"interval_ms"`
	Gap         float64          `json:"gap"`
	Striking    []bell           `json:"striking"`
}

type method struct {
	Title    string `json:"title"`
	Notation string `json:"notation"`
}

type call struct {
	Call string  `json:"call"`
	Row  int     `json:"row"`
	At   float64 `json:"at_ms"`
}

type mistake struct {
	Kind  identify.Slip `json:"kind"`
	First int           `json:"first_row"`
	Last  int           `json:"last_row"`
	At    float64       `json:"at_ms"`
	Bells []int         `json:"bells"`
	Text  string        `json:"text"`
}

type bell struct {
	score.Bell
	Habit string `json:"habit"`
}

// JSON describes every touch.
func (h Hearing) JSON() JSON {
	all := JSON{totals: totalsOf(h.Touch()), Touch: h.Chosen + 1, Warnings: []string{}}
	for _, t := range h.Touches {
		all.Touches = append(all.Touches, h.touchOf(t))
	}
	if h.Damage != nil {
		all.Warnings = append(all.Warnings, h.Warning())
	}
	return all
}

// RingJSON describes some bells that were heard one at a time.
func RingJSON(nominals []audio.Hertz) JSON {
	return JSON{totals: totalsOfRing(nominals), Touches: []touch{}, Warnings: []string{}}
}

func totalsOfRing(nominals []audio.Hertz) totals {
	sum := totals{Bells: len(nominals)}
	for _, nominal := range nominals {
		sum.Nominals = append(sum.Nominals, score.Rounded(float64(nominal), 1))
	}
	return sum
}

func totalsOf(t *heard.Touch) totals {
	sum := totalsOfRing(t.Nominals)
	sum.Rows, sum.Method, sum.Changes = len(t.Rows), t.Title, t.Length
	sum.True, sum.CameRound, sum.RMS = t.True, t.CameRound, score.Milliseconds(t.Score.RMS)
	return sum
}

// touchOf numbers rows as the lines of --rows.
func (h Hearing) touchOf(t *heard.Touch) touch {
	at := func(row int) float64 { return score.Milliseconds(t.At(row).Round(time.Millisecond)) }
	j := touch{
		Start: at(0), End: score.Milliseconds(t.End().Round(time.Millisecond)), totals: totalsOf(t),
		Kind: t.Kind, Covers: t.Covers, OpeningRows: t.Opening, FromRounds: t.FromRounds, Cut: t.Cut, Lost: t.Lost,
		Calling: t.Spec.Calling, Leads: t.Spec.Leads, Notes: append([]string{}, t.Notes...),
		Methods: []method{}, Calls: []call{}, Mistakes: []mistake{}, Doubted: []int{},
		Confidence: t.Confidence(), Uncertainty: score.Milliseconds(t.Uncertainty), Interval: score.Milliseconds(t.Score.Interval), Gap: score.Rounded(t.Score.Gap, 3),
	}
	if t.Spec.What != "" {
		j.Arguments = h.Arguments(t.Spec)
	}
	for _, m := range t.Methods {
		j.Methods = append(j.Methods, method{m.Title, m.Notation.String()})
	}
	for _, c := range t.Calls {
		j.Calls = append(j.Calls, call{string(c.Said), c.Row + 1, at(c.Row)})
	}
	for _, m := range t.Mistakes {
		bells := []int{}
		for _, b := range m.Bells {
			bells = append(bells, int(b))
		}
		j.Mistakes = append(j.Mistakes, mistake{m.Kind, m.From + 1, m.To + 1, at(m.From), bells, m.Text})
	}
	for _, row := range t.Doubted() {
		j.Doubted = append(j.Doubted, row+1)
	}
	for _, b := range t.Review.Bells {
		j.Striking = append(j.Striking, bell{score.BellOf(b.Bell, striking.Tally{Errors: b.Both, Hand: b.Hand, Back: b.Back}), t.HabitOf(b.Bell)})
	}
	return j
}
