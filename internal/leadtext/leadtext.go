// Package leadtext writes the leads of a composition, as package calling reads them.
package leadtext

import (
	"slices"

	"lookto/ringing"
)

// Of returns one lead of c, ready to be joined to the next. Codes are nil unless c is spliced.
func Of(c ringing.Composition, lead ringing.Lead, codes []string) (text string) {
	m := c.Methods[lead.Method]
	if codes != nil {
		text = codes[lead.Method]
	}
	if lead.Also != ringing.Plain {
		text += callName(m, lead.Also) + "+"
	}
	switch {
	case codes == nil || lead.Ending > ringing.Bobbed:
		text += callName(m, lead.Ending)
	case lead.Ending == ringing.Bobbed:
		text += "."
	}
	if slices.ContainsFunc(m.Endings(), func(e ringing.Ending) bool { return e > ringing.Singled }) {
		text += " " // or two names might be read as one
	}
	return text
}

func callName(m ringing.Method, e ringing.Ending) string {
	for point := range m.Calls {
		if call, ok := m.CallAt(point, e); ok {
			return call.Name
		}
	}
	return "p"
}
