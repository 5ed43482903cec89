package study

import (
	"strings"

	"lookto/internal/words"
	"lookto/ringing"
	"lookto/ringing/work"
)

// placeWord is a place bell's name, where "place bell" goes without saying.
func placeWord(p ringing.Place) string { return strings.TrimSuffix(work.PlaceBell(p), " place bell") }

// Recite says a part's work in order. A large piece is only named, unless the part has nothing else.
func (l *Line) Recite(part Part) string {
	names := func(all []Work) (names []string) {
		for _, w := range all {
			if !w.Passing && l.NamedIn(part.Span, w) {
				names = append(names, w.Name)
			}
		}
		return names
	}
	said := names(l.order())
	if len(said) < 2 {
		said = names(l.Work)
	}
	if said == nil {
		return "Plain hunt"
	}
	return words.Capital(strings.Join(said, "; "))
}
