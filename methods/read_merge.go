package methods

import (
	"slices"
	"strings"
	"unicode"

	"lookto/ringing"
)

// Merge is [Library.With] for entries that may be poorly spelt, as microSIRIL's
// are. A method that comes under two spellings of one name, such as
// "Abbessroding" and "Abbess Roding", is kept once, under the better. So is one
// that comes under an old class and a new, under the title that came first.
func (l *Library) Merge(entries []Entry) *Library {
	records := slices.Collect(l.records(func(string) bool { return true }))
	for _, e := range entries {
		records = append(records, record{key: keyOf(e.Title), Entry: e})
	}
	best := map[string][]*record{} // for each name, a record for each method that has it
	chosen := make([]*record, len(records))
	for i := range records {
		r := &records[i]
		name := r.bareName()
		if at := slices.IndexFunc(best[name], r.sameLead); at < 0 {
			chosen[i], best[name] = r, append(best[name], r)
		} else if chosen[i] = best[name][at]; !chosen[i].builtIn && r.detail() > chosen[i].detail() {
			*chosen[i] = *r
		}
	}
	var merged []Entry
	for _, r := range chosen {
		if !r.builtIn {
			merged = append(merged, r.Entry)
		}
	}
	return BuiltIn().With(merged)
}

// bareName returns as much of r's name as survives in microSIRIL, which puts
// "Number" before a name that starts with a digit.
func (r *record) bareName() string {
	return strings.TrimPrefix(strings.ReplaceAll(r.parts().name, " ", ""), "number")
}

func (r *record) sameLead(other *record) bool {
	if r.Stage != other.Stage || r.Notation == other.Notation {
		return r.Stage == other.Stage
	}
	mine, err := ringing.ParseNotation(r.Notation, r.Stage)
	theirs, _ := ringing.ParseNotation(other.Notation, other.Stage)
	return err == nil && slices.Equal(mine, theirs)
}

// detail measures what squashing takes from a name: spaces, accents,
// punctuation, inner capitals and a digit at the start.
func (r *record) detail() (count int) {
	for i, c := range splitTitle(r.Title, r.Stage).name {
		plain := unicode.IsLower(c) || unicode.IsDigit(c)
		if i == 0 {
			plain = unicode.IsUpper(c)
		}
		if !plain || c > unicode.MaxASCII {
			count++
		}
	}
	return count
}
