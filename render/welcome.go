package render

import (
	"fmt"
	"slices"

	"lookto/internal/store"
)

// welcome tells a new user how to start, each time until they have answered.
func (w *window) welcome() {
	if !w.settings.Welcomed {
		text := fmt.Sprintf("Welcome. %v stands the bells, %v starts them, and ? lists the keys. "+
			"Choose what to ring on the left, or take a rope and learn.", w.keyOf(standKey), w.keyOf(lookToKey))
		w.notices.waiting = slices.Insert(w.notices.waiting, 0, notice{welcoming, text}) // behind any fault
	}
}

func (w *window) endWelcome() {
	if i := slices.IndexFunc(w.notices.waiting, func(n notice) bool { return n.tenure == welcoming }); i >= 0 {
		w.notices.waiting = slices.Delete(w.notices.waiting, i, i+1)
		w.set("welcomed", func(s *store.Settings) { s.Welcomed = true })
	}
}
