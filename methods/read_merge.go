package methods

import (
	"regexp"
	"slices"
	"strings"

	"lookto/ringing"
)

// Merge is [Library.With] for collections, which may spell one name in different
// ways, such as "Abbessroding" and "Abbess Roding". Such a method is kept once.
// A definitive title replaces any other, and the rest replace only a squashed one.
func (l *Library) Merge(collections ...Collection) *Library {
	kept := slices.Collect(l.records(func(string) bool { return true }))
	named := map[string][]int{} // indexes into kept, by bare name
	for i, r := range kept {
		name := r.bareName()
		named[name] = append(named[name], i)
	}
	for _, c := range collections {
		for _, e := range c.Entries {
			r := record{key: keyOf(e.Title), Entry: e}
			name := r.bareName()
			at := slices.IndexFunc(named[name], func(i int) bool { return kept[i].sameLead(e) })
			if at < 0 {
				at, named[name], kept = len(named[name]), append(named[name], len(kept)), append(kept, r)
			}
			i := named[name][at]
			if !kept[i].builtIn && (c.Definitive || kept[i].spelling() < r.spelling()) {
				kept[i] = r
			}
		}
	}
	var merged []Entry
	for _, r := range kept {
		if !r.builtIn {
			merged = append(merged, r.Entry)
		}
	}
	return BuiltIn().With(merged)
}

// unsteady are the letters on which collections differ: microSIRIL drops "&"
// and puts "Number" before a digit, and Slow Course is a class no longer.
var unsteady = strings.NewReplacer("and", "", "number", "", "saint", "st", "littleslowcourse", "", "slowcourse", "", "slow", "")

// bareName returns as much of r's name as every collection agrees on.
func (r record) bareName() string {
	return unsteady.Replace(strings.ReplaceAll(r.parts().name, " ", ""))
}

func (e Entry) sameLead(other Entry) bool {
	if e.Stage != other.Stage || e.Notation == other.Notation {
		return e.Stage == other.Stage
	}
	mine, err := ringing.ParseNotation(e.Notation, e.Stage)
	theirs, _ := ringing.ParseNotation(other.Notation, other.Stage)
	return err == nil && slices.Equal(mine, theirs)
}

// A spelling is how well a title is written. More is better.
type spelling int

const (
	outdated spelling = iota // it has a class that is no longer used
	squashed                 // it may have lost spaces, accents, punctuation or capitals
	speltOut
)

func (r record) spelling() spelling {
	if strings.HasSuffix(r.Title, slowCourse+" "+r.Stage.Name()) {
		return outdated
	}
	if squashedName.MatchString(splitTitle(r.Title, r.Stage).name) {
		return squashed
	}
	return speltOut
}

var squashedName = regexp.MustCompile(`^[A-Z][a-z0-9]*$`)
