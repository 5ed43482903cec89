package compose

import (
	"slices"

	"lookto/ringing"
	"lookto/ringing/compose/internal/walk"
)

// A classic is a peal that has stood for generations. An extent of Triples must
// fit together so exactly that a walk has no hope of finding one of these methods.
type classic struct {
	notation, single string
	leads, calling   string // it has one or the other
	credit           string
}

func classics() []classic {
	return []classic{{
		notation: "3,1.7.1.7.1.7.1", single: "3.14567",
		leads: "4(bpb 4(p)b 4(p)bb 4(p)bpb 3(4(p)b)) bpb 4(p)b 4(p)bb 4(p)bpb 2(4(p)b) 4(p)s" +
			"4(b 3(4(p)b)pb 4(p)bb 2(4(p)b)pb) b 3(4(p)b)pb 4(p)bb 2(4(p)b)ps",
		credit: "John Holt's ten-part, with his own single",
	}, {
		notation: "3.1.7.3.1.3,1", single: "567",
		calling: "3(3 4 7 8 / 3 4 5 6 12 13 / 5 6 /) 3 4 7 8 / 3 4 5 6 12 13 / 5 6 7 8 /" +
			"4(3 4 7 8 / 3 4 5 6 12 13 / 5 6 /) 3 4 7 8 / 3 4 5 6 12 13 / 5 6 7 8 /" +
			"3 4 7 8 / 3 4 5 6 12 13 / 5 6 s14 /" +
			"2(3 4 / 1 2 5 6 / 1 2 3 4 10 11 /) 3 4 / 1 2 / 1 2 3 4 10 11 /" +
			"4(3 4 / 1 2 5 6 / 1 2 3 4 10 11 /) 3 4 / 1 2 / 1 2 3 4 10 11 /" +
			"3 4 / 1 2 5 6 / 1 2 3 4 10 11 / 3 4 / 1 2 5 6 / 1 2 3 4 10 11 s14",
		credit: "Thomas Thurstans's four-part",
	}}
}

// classicFor returns the classic of the method, if the length has room for an
// extent and the calls are the usual ones, or the classic's own.
func classicFor(request Request) (Result, bool) {
	m := request.Method
	if m.Stage() != 7 || !request.Length.holds(5040) || request.Length.Min < 5000 {
		return Result{}, false
	}
	for _, c := range classics() {
		notation, _ := ringing.ParseNotation(c.notation, 7)
		single, _ := ringing.ParseNotation(c.single, 7)
		usual := ringing.NewMethod("", "", notation).Calls
		own := usual.With(nil, single)
		if !slices.Equal(m.Notation, notation) || !sameCalls(m.Calls, usual) && !sameCalls(m.Calls, own) {
			continue
		}
		m.Calls = own
		r := Result{Composition: ringing.Composition{Methods: []ringing.Method{m}}, Credit: c.credit}
		leads, _ := ringing.ParseLeads(c.leads) // a slip here would be caught by the prover
		if c.calling != "" {
			leads, _ = r.Composition.ParseCalling(c.calling, 0)
		}
		r.blocks = []repeated{{&walk.Block{Part: leads, Parts: 1}, 1}}
		return r, true
	}
	return Result{}, false
}

func sameCalls(a, b ringing.Calls) bool {
	return slices.EqualFunc(a, b, func(p, q ringing.CallingPoint) bool {
		return p.End == q.End && slices.Equal(p.Bob, q.Bob) && slices.Equal(p.Single, q.Single)
	})
}
