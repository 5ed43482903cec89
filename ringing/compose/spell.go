package compose

import (
	"slices"
	"strings"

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
		m := r.Composition.Methods[lead.Method]
		if codes != nil {
			text.WriteString(codes[lead.Method])
		}
		if lead.Also != ringing.Plain {
			text.WriteString(callName(m, lead.Also) + "+")
		}
		switch {
		case codes == nil || lead.Ending > ringing.Bobbed:
			text.WriteString(callName(m, lead.Ending))
		case lead.Ending == ringing.Bobbed:
			text.WriteString(".")
		}
		if wish.HasFurtherCalls(m) {
			text.WriteString(" ") // or two names might be read as one
		}
	}
	return strings.TrimSpace(text.String())
}

func callName(m ringing.Method, e ringing.Ending) string {
	for point := range m.Calls {
		if call, ok := m.CallAt(point, e); ok {
			return call.Name
		}
	}
	return "p"
}

// isSimple reports whether the touch is of one method with its bob and single, from the usual start.
func (r Result) isSimple() bool {
	c := r.Composition
	return len(c.Methods) == 1 && c.Offset == 0 && c.First.IsRounds() &&
		!slices.ContainsFunc(c.Leads, func(l ringing.Lead) bool { return l.Ending > ringing.Singled || l.Also != ringing.Plain })
}
