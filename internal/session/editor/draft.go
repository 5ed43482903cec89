package editor

import (
	"strconv"
	"strings"

	"lookto/internal/problem"
	"lookto/internal/store"
	"lookto/internal/what"
	"lookto/ringing/calling"
)

// A Draft is a touch of one kind, as the user has typed it.
type Draft store.Draft

// The styles in which a calling of one method is read.
const (
	Guessed     = ""
	ByPositions = "positions"
	ByLeads     = "leads"
)

func kindOf(p what.Piece) store.DraftKind {
	switch {
	case p.Touch != nil && len(p.Touch.Composition().Methods) > 1:
		return store.Spliced
	case p.IsCallChanges():
		return store.CallChanges
	}
	return store.OneMethod
}

// fill makes d say what spec does.
func (d *Draft) fill(spec what.Spec) {
	*d = Draft{
		Kind: d.Kind, Title: d.Title, What: spec.What,
		Calling: spec.Calling + spec.Leads, Methods: strings.Join(spec.Method, "\n"), Calls: strings.Join(spec.Call, "; "),
		Bob: spec.Bob, Single: spec.Single, First: spec.First, To: spec.To, Observe: textOf(spec.Observe), Offset: textOf(spec.Offset),
		Covers: textOf(spec.Covers), GoAt: spec.GoAt,
	}
	if spec.Bells != nil {
		d.Bells = *spec.Bells
	}
	switch word := strings.ToLower(strings.TrimSpace(d.Calling)); {
	case d.Kind == store.CallChanges && (word == "up" || word == "down"):
		d.Down, d.Calling = word == "down", ""
	case spec.Leads != "" && guessStyle(d.Calling) != ByLeads:
		d.Style = ByLeads
	case spec.Calling != "" && guessStyle(d.Calling) != ByPositions:
		d.Style = ByPositions
	}
}

func textOf(n *int) string {
	if n == nil {
		return ""
	}
	return strconv.Itoa(*n)
}

// Uncallable reports whether the piece is an order or a file of rows, which take no calls.
func (d *Draft) Uncallable() bool { return d.Kind == store.OneMethod && d.Title == "" }

// IsPage reports whether the calling is a whole page or program, which needs
// nothing else of d. Where there is no method to call, it can only be that.
func (d *Draft) IsPage() bool {
	return what.IsPage(d.Calling) || d.Uncallable() && strings.TrimSpace(d.Calling) != ""
}

// Plain returns what is being called, with no calls.
func (d *Draft) Plain() what.Spec {
	if d.Bells == 0 {
		return what.Spec{What: d.What}
	}
	return what.Spec{What: d.What}.On(d.Bells)
}

// SplitCalls returns the further calls in a list such as "x=16; y=1256".
func SplitCalls(list string) (calls []string) {
	for call := range strings.SplitSeq(list, ";") {
		if strings.TrimSpace(call) != "" {
			calls = append(calls, strings.TrimSpace(call))
		}
	}
	return calls
}

// Spec returns what d asks for.
func (d *Draft) Spec() (spec what.Spec, err error) {
	if d.IsPage() {
		return what.Page(d.Calling), nil
	}
	trim := strings.TrimSpace
	spec = d.Plain()
	spec.Bob, spec.Single, spec.First, spec.To = trim(d.Bob), trim(d.Single), trim(d.First), trim(d.To)
	spec.Call = SplitCalls(d.Calls)
	switch {
	case trim(d.Calling) == "":
		if d.Down {
			spec.Calling = "down"
		}
	case d.Kind == store.Spliced || d.Kind == store.OneMethod && d.Reading() == ByLeads:
		spec.Leads = d.Calling
	default:
		spec.Calling = d.Calling
	}
	for line := range strings.Lines(d.Methods) {
		if trim(line) != "" {
			spec.Method = append(spec.Method, trim(line))
		}
	}
	spec.Observe, err = numberIn(problem.Observe, trim(d.Observe))
	if err != nil {
		return spec, err
	}
	spec.GoAt = d.GoAt
	spec.Covers, err = numberIn(problem.Covers, d.Covers)
	if err != nil {
		return spec, err
	}
	spec.Offset, err = numberIn(problem.Offset, trim(d.Offset))
	return spec, err
}

func numberIn(field problem.Field, text string) (*int, error) {
	if text == "" {
		return nil, nil
	}
	n, err := strconv.Atoi(text)
	if err != nil {
		return nil, field.Errorf("must be a whole number, not “%s”", text)
	}
	return &n, nil
}

// Reading returns the style that the calling is read in.
func (d *Draft) Reading() string {
	if d.Style == Guessed {
		return guessStyle(d.Calling)
	}
	return d.Style
}

func guessStyle(text string) string {
	if calling.GuessStyle(text) == calling.ByLeads {
		return ByLeads
	}
	return ByPositions
}
