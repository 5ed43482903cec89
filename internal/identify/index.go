package identify

import (
	"slices"
	"strings"

	"lookto/methods"
	"lookto/ringing"
)

// An Index holds a library's methods ready to be matched. It reads those of a
// stage when they are first wanted, so it is for one goroutine.
type Index struct {
	library *methods.Library
	stages  map[ringing.Stage][]*entry
}

// NewIndex returns an index of a library.
func NewIndex(library *methods.Library) *Index {
	return &Index{library, map[ringing.Stage][]*entry{}}
}

// An entry is a method in the index.
type entry struct {
	methods.Entry
	lead     []pairs
	standard bool // it is built in
	cost     cost
}

// on returns the methods of a stage, the most usual first.
func (x *Index) on(stage ringing.Stage) []*entry {
	if entries, ok := x.stages[stage]; ok {
		return entries
	}
	var entries []*entry
	listed, builtIn := 0, methods.BuiltIn().Len()
	for e := range x.library.All() {
		listed++
		if e.Stage != stage {
			continue
		}
		notation, err := ringing.ParseNotation(e.Notation, stage)
		if err != nil {
			continue // it cannot have been rung
		}
		next := &entry{Entry: e, cost: importedMethod}
		if listed <= builtIn {
			next.standard, next.cost = true, standardMethod+cost(len(entries))/100
		}
		for _, change := range notation {
			next.lead = append(next.lead, pairsOf(change, stage))
		}
		if slices.Max(next.lead) != 0 { // or it is rounds
			entries = append(entries, next)
		}
	}
	x.stages[stage] = entries
	return entries
}

// isPlainHunt reports whether e is that, which has no calls and is never spliced.
func (e *entry) isPlainHunt() bool { return e.standard && strings.HasPrefix(e.Title, "Plain Hunt ") }

func (e *entry) method() (ringing.Method, error) {
	m, err := e.Method()
	if e.isPlainHunt() {
		m.Calls = ringing.Calls{{End: len(m.Notation)}}
	}
	return m, err
}

// Methods makes an Index a shelf from which its account can be rung again.
func (x *Index) Methods() (*methods.Library, error) { return x.library, nil }
