package identify

import (
	"context"
	"fmt"
	"math/big"
	"slices"
	"strconv"
	"strings"

	"lookto/internal/leadtext"
	"lookto/internal/sheet"
	"lookto/internal/what"
	"lookto/internal/words"
	"lookto/ringing"
	"lookto/ringing/compose"
	"lookto/ringing/extent"
)

// name gives the account its title, and a spec if one can be found that rings just the rows that were meant.
func (t *telling) name(ctx context.Context, shelf what.Shelf) {
	t.Methods = slices.Clone(t.graph.methods)
	switch t.kind {
	case Method:
		t.Title = t.Methods[0].Title
		t.noteOwnCall()
	case Unnamed:
		t.Methods[0].Title, t.Methods[0].Name = "", ""
	case Spliced:
		t.Title = words.Spliced(t.stage.Name(), len(t.Methods))
		t.noteUnheardLeadEnds()
	}
	if !t.isUnbroken() {
		return
	}
	if t.kind == CallChanges {
		t.Spec = t.callChangesSpec()
		return
	}
	for _, spec := range t.specs() {
		piece, err := what.Resolve(ctx, spec, shelf)
		if err == nil && t.isRungBy(piece.Sequence) {
			if piece.To.Cmp(big.NewInt(int64(t.Length))) > 0 {
				spec.Limit = strconv.Itoa(t.Length + 1)
			}
			t.Spec, t.touch = spec, piece.Sequence
			return
		}
	}
}

func (t *telling) noteOwnCall() {
	m := t.Methods[0]
	for _, e := range m.Endings() {
		if call, _ := m.CallAt(0, e); call.Name == ownCall {
			t.Notes = append(t.Notes, fmt.Sprintf("The call %s is not a usual one: its place notation is %v.", ownCall, call.Changes))
		}
	}
}

func (t *telling) noteUnheardLeadEnds() {
	var titles []string
	for i, e := range t.entries {
		if !e.standard && !t.isHeardPlain(i) {
			titles = append(titles, e.Title)
		}
	}
	if titles != nil {
		t.Notes = append(t.Notes, fmt.Sprintf("Every lead of %s was called, so a method that differs only at the lead end would fit as well.", words.List(titles, "and")))
	}
}

// isRungBy reports whether s has the rows that were meant, and no more if they came round.
func (t *telling) isRungBy(s ringing.Sequence) bool {
	i := t.Opening - 1
	for row := range ringing.Rows(s) {
		if i > t.last {
			return !t.CameRound || !t.FromRounds
		}
		if !slices.Equal(row, t.Meant[i][:t.stage]) {
			return false
		}
		i++
	}
	return i > t.last
}

// start returns a spec that says only how the touch began.
func (t *telling) start(stage ringing.Stage) (spec what.Spec) {
	if first := t.Meant[t.Opening-1][:stage]; !first.IsRounds() {
		spec.First = first.String()
	}
	if t.rows[t.Opening].Stroke == ringing.Backstroke {
		spec.GoAt = "back"
	}
	return spec
}

func (t *telling) callChangesSpec() what.Spec {
	var calls []string
	for _, call := range t.Calls {
		calls = append(calls, string(call.Said))
	}
	spec := t.start(t.bells).On(int(t.bells))
	spec.What, spec.Calling = what.CallChanges, strings.Join(calls, ", ")
	return spec
}

// specs returns ways to write the touch, with those that ringers would choose first.
func (t *telling) specs() (specs []what.Spec) {
	spec := t.start(t.stage)
	if t.kind == PlainChanges {
		spec.What = string(extent.PlainChanges)
		if t.Covers > 0 {
			spec.Covers = new(t.Covers)
		}
		return []what.Spec{spec.On(int(t.stage)).Hunting(ringing.Bell(t.path[t.Opening].node.method), t.stage)}
	}
	c, m := t.composition(), t.graph.methods[0]
	if c.Offset != 0 {
		spec.Offset = &c.Offset
	}
	if usual := t.stage >= 5 && t.stage%2 == 1; usual && t.Covers != 1 || !usual && t.Covers != 0 {
		spec.Covers = new(t.Covers)
	}
	if t.kind == Spliced {
		codes := sheet.CodesOf(c.Methods)
		spec.What = what.Spliced
		for i, m := range c.Methods {
			spec.Method = append(spec.Method, codes[i]+"="+m.Title)
		}
		spec.Leads = inParts(spellLeads(c, codes), "")
		return []what.Spec{spec}
	}
	spec.What = t.Title
	if t.kind == Unnamed {
		spec.What = fmt.Sprintf("%d:%v", t.stage, m.Notation)
	}
	defineCalls(&spec, c)
	if !slices.ContainsFunc(c.Leads, func(l ringing.Lead) bool { return l != ringing.Lead{} }) {
		specs = append(specs, spec)
	} else if calling := (compose.Result{Composition: c}).Calling(); calling != "" && t.stage > 5 {
		byPositions := spec
		byPositions.Calling = inParts(strings.Fields(calling), " ")
		if strings.Contains(calling, "/") {
			byPositions.Calling = inParts(strings.SplitAfter(strings.TrimSuffix(calling, " /")+" / ", "/ "), "")
		}
		specs = append(specs, byPositions)
		byPositions.Calling = calling
		specs = append(specs, byPositions)
	}
	spec.Leads = inParts(spellLeads(c, nil), "")
	return append(specs, spec)
}

// composition gathers the calls of an unbroken touch into leads.
func (t *telling) composition() ringing.Composition {
	c := ringing.Composition{Methods: t.graph.methods, First: t.Meant[t.Opening-1][:t.stage], Offset: t.path[t.Opening].node.index}
	for _, s := range t.path[t.Opening : t.last+1] {
		if m := c.Methods[s.node.method]; c.Leads == nil || s.node.index%(len(m.Notation)/len(m.Calls)) == 0 {
			c.Leads = append(c.Leads, ringing.Lead{Method: uint8(s.node.method)})
		}
		if lead := &c.Leads[len(c.Leads)-1]; s.node.mark.Call != "" {
			lead.Also, lead.Ending = lead.Ending, s.node.ending
		}
	}
	return c
}

// defineCalls gives spec those of c's calls that are not its method's usual ones.
func defineCalls(spec *what.Spec, c ringing.Composition) {
	m := c.Methods[0]
	for _, e := range m.Endings() {
		if !slices.ContainsFunc(c.Leads, func(l ringing.Lead) bool { return l.Ending == e || l.Also == e }) {
			continue
		}
		call, _ := m.CallAt(0, e)
		notation, usual := what.CallNotation(m, e), what.CallNotation(ringing.NewMethod("", "", m.Notation), e)
		switch {
		case e > ringing.Singled:
			spec.Call = append(spec.Call, call.Name+"="+notation)
		case notation == usual || m.Stage() == 5: // a variation brings its own
		case e == ringing.Bobbed:
			spec.Bob = notation
		default:
			spec.Single = notation
		}
	}
}

// spellLeads writes each lead as a spec's Leads has it. Codes are nil unless it is spliced.
func spellLeads(c ringing.Composition, codes []string) (leads []string) {
	for _, lead := range c.Leads {
		leads = append(leads, leadtext.Of(c, lead, codes))
	}
	return leads
}

// inParts joins some items, as "3(…)" if they are one part repeated and that is no longer.
func inParts(items []string, between string) string {
	items = slices.DeleteFunc(items, func(item string) bool { return item == "" })
	join := func(items []string) string { return strings.TrimSpace(strings.Join(items, between)) }
	whole := join(items)
	for length := 1; 2*length <= len(items); length++ {
		if len(items)%length == 0 && slices.Equal(items[length:], items[:len(items)-length]) {
			if parts := fmt.Sprintf("%d(%s)", len(items)/length, join(items[:length])); len(parts) <= len(whole) {
				return parts
			}
		}
	}
	return whole
}
