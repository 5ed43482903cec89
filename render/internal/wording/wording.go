// Package wording puts errors in the window's words: its labels, and never a flag.
package wording

import (
	"cmp"
	"unicode"
	"unicode/utf8"

	"lookto/internal/plaintext"
	"lookto/internal/problem"
)

// labels are the fields that the window does not call by their keys, capitalised.
var labels = map[problem.Field]string{
	problem.Bells:      "the number of bells",
	problem.Observe:    "Observation bell",
	problem.To:         "Rows to call to",
	problem.First:      "First row",
	problem.From:       "the first row",
	problem.Limit:      "the number of rows",
	problem.Gap:        "Handstroke gap",
	problem.Rounds:     "Pulls of rounds",
	problem.Unevenness: "Unevenness",
	problem.PartHead:   "Part head",
	problem.Fixed:      "Fixed pair",
	problem.Coursing:   "Coursing pair",
	problem.Avoid:      "Rows to avoid",
	problem.CallCost:   "Cost of calls",
	problem.Top:        "Answers wanted",
	problem.AllTheWork: "All the work",
}

// remedies are those whose plain wording does not suit the window.
var remedies = map[problem.Remedy]string{
	problem.DropBells:     "change the number of bells",
	problem.DropOneStage:  "change the number of bells, or leave the stage out of its name",
	problem.GiveCalls:     "give it calls with Bob and Single",
	problem.HearIt:        "open it in Review",
	problem.UseAsBells:    "choose it under Sound, in Settings",
	problem.NoCover:       "set Cover to Never",
	problem.SearchMethods: "the search box lists the methods",
	problem.FetchMethods:  "More methods fetches the Central Council's whole library",
}

var window = problem.Wording{
	Field:   func(f problem.Field) string { return cmp.Or(labels[f], Sentence(string(f))) },
	Remedy:  func(r problem.Remedy) string { return cmp.Or(remedies[r], r.String()) },
	Evident: []problem.Field{problem.Calling, problem.Leads, problem.To},
}

// Of returns err as the window says it: with a capital, fit to show, and with no
// full stop added. It returns "" for nil.
func Of(err error) string {
	if err == nil {
		return ""
	}
	return Sentence(window.Of(err))
}

// Sentence makes text fit to show, with a capital.
func Sentence(text string) string {
	first, size := utf8.DecodeRuneInString(text)
	if first == utf8.RuneError { // empty, or not text
		return plaintext.Printable(text)
	}
	return plaintext.Printable(string(unicode.ToUpper(first)) + text[size:])
}
