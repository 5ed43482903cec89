package heard

import (
	"fmt"
	"slices"
	"strings"
	"time"

	"lookto/internal/analysis"
	"lookto/internal/identify"
	"lookto/internal/millis"
	"lookto/internal/plaintext"
	"lookto/internal/words"
	"lookto/ringing"
)

// Heading says what was rung, such as "120 Grandsire Doubles".
func (t *Touch) Heading() string {
	changing := int(t.Stage()) - t.Covers
	switch t.Kind {
	case identify.Rounds:
		return fmt.Sprintf("Rounds on %d", t.Stage())
	case identify.CallChanges:
		return fmt.Sprintf("Call changes on %d", t.Stage())
	case identify.PlainChanges:
		return fmt.Sprintf("%s on %d", words.Count(t.Length, "plain change"), changing)
	case identify.Method, identify.Spliced:
		return words.Number(t.Length) + " " + plaintext.Printable(t.Title)
	}
	return fmt.Sprintf("%s on %d", words.Count(t.Length, "change"), changing)
}

// Summary says in sentences how the touch began and ended, and whether it is true.
func (t *Touch) Summary() []string {
	sentences := []string{t.naming(), t.beginning(), t.outcome()}
	switch {
	case t.Lost:
		sentences = append(sentences, "The ringing went on, but could not be followed.")
	case t.Cut && !t.CameRound:
		sentences = append(sentences, "The recording ends while the bells are ringing.")
	case t.Changes > 0 && !t.CameRound:
		sentences = append(sentences, t.breakingOff())
	}
	if t.Covers > 0 {
		sentences = append(sentences, fmt.Sprintf("The %s covered.", words.List(words.Numerals(t.Stage().Rounds()[int(t.Stage())-t.Covers:]), "and")))
	}
	for _, note := range t.Notes {
		sentences = append(sentences, plaintext.Printable(note))
	}
	return slices.DeleteFunc(sentences, func(s string) bool { return s == "" })
}

func (t *Touch) naming() string {
	switch t.Kind {
	case identify.Unknown:
		if t.Cut && t.Changes < 2*(int(t.Stage())-t.Covers) {
			return "Too few changes were heard to name a method."
		}
		return "No method fits these rows well enough to be named."
	case identify.Unnamed:
		return fmt.Sprintf("The method has the place notation %v, and could not be named from the library.", t.Methods[0].Notation)
	case identify.Spliced:
		var names []string
		for _, m := range t.Methods {
			names = append(names, plaintext.Printable(m.Name))
		}
		return "The methods are " + words.List(names, "and") + "."
	}
	return ""
}

func (t *Touch) beginning() string {
	switch {
	case t.Changes == 0:
		return ""
	case !t.FromRounds:
		return "Its start was not heard."
	case t.Kind != identify.CallChanges && t.Rows[t.Opening].Blows[0].Stroke == ringing.Backstroke:
		return "It started at backstroke."
	}
	return ""
}

func (t *Touch) outcome() string {
	round := "came round"
	switch {
	case t.Changes == 0:
		return ""
	case !t.CameRound && (t.Cut || t.Lost):
		round = "was not heard to come round"
	case !t.CameRound:
		round = "did not come round"
	case t.Kind != identify.CallChanges && t.Rows[t.Opening+t.Changes-1].Blows[0].Stroke == ringing.Handstroke:
		round += " at handstroke"
	}
	switch {
	case t.Kind == identify.CallChanges:
		return fmt.Sprintf("It had %s, and %s.", words.Count(t.Length, "call"), round)
	case !t.True && t.Kind == identify.Unknown:
		return fmt.Sprintf("It %s. Some rows were heard too often, but that may be from mistakes or mishearing.", round)
	case !t.True && t.Repeat != nil:
		return fmt.Sprintf("It %s, and is false: %v comes at row %s and again at row %s.", round, t.Repeat.Row, words.Number(t.Repeat.First), words.Number(t.Repeat.Last))
	case !t.True:
		return fmt.Sprintf("It %s, and is false: some rows come less often than others.", round)
	case !t.CameRound || !t.FromRounds:
		return fmt.Sprintf("It %s, and is true as far as it goes.", round)
	case len(t.MethodMistakes()) > 0:
		return fmt.Sprintf("It %s, and is true as it was called, leaving aside the mistakes.", round)
	}
	return fmt.Sprintf("It %s, and is true.", round)
}

// breakingOff says how a touch that did not come round was ended.
func (t *Touch) breakingOff() string {
	if t.Opening+t.Changes < len(t.Rows) {
		return fmt.Sprintf("The band went into rounds after row %s.", words.Number(t.Changes))
	}
	return fmt.Sprintf("The bells stood after row %s.", words.Number(t.Changes))
}

// Calling returns the calls as lookto reads them, or else each with its row. It is empty if there were none.
func (t *Touch) Calling() string {
	if written := t.Spec.Calling + t.Spec.Leads; written != "" && len(t.Calls) > 0 {
		return written
	}
	var calls []string
	for _, call := range t.Calls {
		calls = append(calls, fmt.Sprintf("%s at row %s", plaintext.Printable(string(call.Said)), words.Number(t.Number(call.Row))))
	}
	return strings.Join(calls, ", ")
}

// Striking says in sentences how well and how fast the band struck.
func (t *Touch) Striking() []string {
	const peal = 5040
	row := float64(t.Score.Interval) * (float64(t.Stage()) + t.Score.Gap/2)
	speed := time.Duration(peal * row).Round(time.Minute)
	sentences := []string{
		analysis.Standard(t.Score.RMS),
		fmt.Sprintf("Blows came %d ms apart, with a handstroke gap of %.1f blows: a peal speed of %dh%02d.",
			millis.Whole(t.Score.Interval), max(t.Score.Gap, 0), speed/time.Hour, speed%time.Hour/time.Minute),
	}
	if n := len(t.Score.HoldUps); n > 0 {
		sentences = append(sentences, fmt.Sprintf("The score leaves out %s.", words.Count(n, "hold-up")))
	}
	return sentences
}

// MethodMistakes returns the mistakes that were more than clashes.
func (t *Touch) MethodMistakes() []identify.Mistake {
	return slices.DeleteFunc(slices.Clone(t.Mistakes), func(m identify.Mistake) bool { return m.Kind == identify.Clash })
}

// Faults says where the band went wrong, in at most so many sentences, or three if that is more.
func (t *Touch) Faults(most int) (sentences []string) {
	mistakes, clashes := t.MethodMistakes(), t.clashes()
	if clashes != "" {
		most--
	}
	told := mistakes
	if len(mistakes) > most {
		told = gravest(mistakes, max(most-1, 1))
	}
	for _, m := range told {
		sentences = append(sentences, t.Where(analysis.Span{From: m.From, To: m.To})+": "+m.Text+".")
	}
	if rest := len(mistakes) - len(told); rest > 0 {
		sentences = append(sentences, fmt.Sprintf("That leaves out %s, none of them worse.", words.Count(rest, "other mistake")))
	}
	switch {
	case t.Kind == identify.Unknown:
		return []string{"With no method to go by, mistakes cannot be told."}
	case len(mistakes) == 0:
		sentences = []string{"No bell was heard to go wrong."}
	}
	if clashes != "" {
		sentences = append(sentences, clashes)
	}
	return sentences
}

// gravest returns so many of the mistakes that lasted longest, in order of row. A trip is the least kind.
func gravest(mistakes []identify.Mistake, n int) []identify.Mistake {
	gravity := func(m identify.Mistake) int {
		if m.Kind == identify.Trip {
			return m.To - m.From
		}
		return 1_000_000 + m.To - m.From
	}
	worst := slices.SortedStableFunc(slices.Values(mistakes), func(a, b identify.Mistake) int { return gravity(b) - gravity(a) })[:n]
	slices.SortFunc(worst, func(a, b identify.Mistake) int { return a.From - b.From })
	return worst
}

func (t *Touch) clashes() string {
	const listed = 6
	var times []string
	for _, m := range t.Mistakes {
		if m.Kind == identify.Clash {
			times = append(times, fmt.Sprintf("%s (%s)", Clock(t.At(m.From)), words.List(words.Numerals(m.Bells), "and")))
		}
	}
	if times == nil {
		return ""
	}
	rows := words.Count(len(times), "row")
	if len(times) > listed {
		times = append(times[:listed-1], "later")
	}
	return fmt.Sprintf("Bells clashed in %s, at %s.", rows, words.List(times, "and"))
}

// Where says where some rows are, such as "Rows 37 to 39, at 1:42".
func (t *Touch) Where(span analysis.Span) string {
	from, to := t.Number(span.From), t.Number(span.To)
	rows := fmt.Sprintf("Rows %s to %s", words.Number(from), words.Number(to))
	switch {
	case from == 0:
		rows = "In rounds"
	case to <= from:
		rows = "Row " + words.Number(from)
	}
	return rows + ", at " + Clock(t.At(span.From))
}

// Clock returns a time in a recording as a player shows it.
func Clock(at time.Duration) string { return words.Time(at.Truncate(time.Second).Seconds()) }
