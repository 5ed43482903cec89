package extent

import (
	"slices"
	"sync"

	"lookto/ringing"
)

// table needs no clever rule. Decide that bells shall come to place k in the
// order in which they stood when the level began, find out once where each will
// be when its turn comes, and keep the answers in a table.
func table(row ringing.Row, yield func(ringing.Row) bool) { tableScheme().walk(row, yield) }

var tableScheme = sync.OnceValue(func() *scheme {
	return newScheme(fromBack, func(k, c int, began []int) int { return slices.Index(began, k-c) })
})
