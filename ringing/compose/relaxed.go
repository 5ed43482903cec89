package compose

import (
	"slices"

	"lookto/ringing"
	"lookto/ringing/compose/internal/walk"
)

// relaxed lists the wishes that a touch does not meet.
func (r Result) relaxed(length Length) []string {
	m, stage := r.Composition.Methods[0], int(r.Composition.Methods[0].Stage())
	// A row has this chance of a run at one end or the other.
	chance := 4 / float64(stage*(stage-1)*max(1, stage-2))
	var unmet []string
	for _, wish := range []struct {
		name string
		met  bool
	}{
		{"tenors together", stage < 8 || walk.KeepsTogether(m, tenors(m), r.Composition.Leads)},
		{"several parts", r.blocks[0].Parts > 1 || r.blocks[0].times > 1},
		{"bobs only", !m.Calls.Has(ringing.Bobbed) || !slices.Contains(r.Composition.Leads, ringing.Lead{Ending: ringing.Singled})},
		{"good music", stage < 7 || float64(r.Proof.Music.Front+r.Proof.Music.Back) >= chance*float64(r.Proof.Changes)},
		{"a length near the least", length.best(m).holds(r.Proof.Changes)},
	} {
		if !wish.met {
			unmet = append(unmet, wish.name)
		}
	}
	return unmet
}
