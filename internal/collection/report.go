package collection

import (
	"fmt"

	"lookto/internal/words"
	"lookto/methods"
)

// A Report says what an import did. Its text may hold the file's own.
type Report struct {
	Read    int // methods in the collection
	Added   int // those of them that are new to the library
	Total   int // methods now in the library
	Skipped []methods.Skip
	Notice  error // not nil if the old index was damaged, and has been set aside
}

// Summary returns the report in one line.
func (r Report) Summary() string {
	skipped := ""
	if len(r.Skipped) > 0 {
		skipped = ", and skipped " + words.Number(len(r.Skipped))
	}
	return fmt.Sprintf("Imported %s (%s new)%s. The library has %s.",
		words.Count(r.Read, "method"), words.Number(r.Added), skipped, words.Number(r.Total))
}
