package hearing

import (
	"cmp"
	"slices"

	"lookto/internal/analysis"
	"lookto/internal/heard"
	"lookto/internal/identify"
	"lookto/ringing"
)

// Hunts returns the bells whose lines are red: the treble, if it hunts, or else none. It is never nil.
func (h *Hearing) Hunts() []ringing.Bell { return h.hunts }

func huntsOf(t *heard.Touch) []ringing.Bell {
	hunts := slices.Contains([]identify.Kind{identify.Method, identify.Spliced, identify.Unnamed}, t.Kind)
	var place ringing.Place // at a lead head
	for i, mark := range t.Marks {
		if mark.LeadHead {
			hunts = hunts && (place == 0 || t.Meant[i].PlaceOf(ringing.Treble) == place)
			place = t.Meant[i].PlaceOf(ringing.Treble)
		}
	}
	if hunts {
		return []ringing.Bell{ringing.Treble}
	}
	return []ringing.Bell{}
}

// WorstWorking returns the bell with the greatest error, of those that neither hunt nor cover.
func (h *Hearing) WorstWorking() ringing.Bell {
	t := h.Touch()
	working := t.Review.Bells[len(h.hunts) : int(t.Stage())-t.Covers]
	return slices.MaxFunc(working, func(a, b analysis.Bell) int { return cmp.Compare(a.Both.RMS, b.Both.RMS) }).Bell
}
