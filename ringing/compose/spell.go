package compose

import (
	"slices"
	"strings"

	"lookto/internal/leadtext"
	"lookto/ringing"
	"lookto/ringing/compose/internal/wish"
)

// Leads returns the touch as [ringing.Method.ParseLeads] reads it, with its
// parts as repeats. For spliced, see [Result.SplicedLeads].
func (r Result) Leads() string { return r.SplicedLeads(nil) }

// SplicedLeads is [Result.Leads] with a code for each method, as package calling reads it.
// If each code is one capital, [ringing.Composition.ParseSpliced] reads it too.
func (r Result) SplicedLeads(codes []string) string {
	var text []string
	for _, b := range r.blocks {
		text = append(text, times(b.Parts*b.times, r.spell(b.Part, codes), "%d(%s)"))
	}
	return strings.Join(text, " ")
}

func (r Result) spell(leads []ringing.Lead, codes []string) string {
	if codes == nil && !slices.ContainsFunc(r.Composition.Methods, wish.HasFurtherCalls) {
		return ringing.SpellLeads(leads)
	}
	var text strings.Builder
	for _, lead := range leads {
		text.WriteString(leadtext.Of(r.Composition, lead, codes))
	}
	return strings.TrimSpace(text.String())
}

// isSimple reports whether the touch is of one method with its bob and single, from the usual start.
func (r Result) isSimple() bool {
	c := r.Composition
	return len(c.Methods) == 1 && c.Offset == 0 && c.First.IsRounds() &&
		!slices.ContainsFunc(c.Leads, func(l ringing.Lead) bool { return l.Ending > ringing.Singled || l.Also != ringing.Plain })
}
