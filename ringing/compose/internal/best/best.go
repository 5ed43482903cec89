// Package best searches for the touches that score highest, in one method or
// spliced, in one part or several.
//
// It first makes a graph of chunks: the rows between one choice and the next,
// with their music, and the falseness between them. Then it makes beam searches
// of the graph, each round twice as wide as the last. They are steered by an
// upper bound on what is still to be gained, so a pass that had room for all
// that the bound let through has proved that nothing scores higher.
package best

import (
	"context"
	"math/big"

	"lookto/ringing"
	"lookto/ringing/compose/internal/wish"
)

// maxLeads is the most leads that a touch may need, if it is to be searched for here.
const maxLeads = 4000

type effort = wish.Effort

// persistence is how much a search may overspend, for as long as there is no touch.
const persistence effort = 6_000_000_000

// Search is a [wish.Engine]. It leaves to others a touch longer than an
// extent, in which rows must repeat.
func Search(ctx context.Context, wishes wish.Problem, offer func(wish.Candidate)) (exhausted bool, err error) {
	p := &problem{wishes.Budgeted()}
	p.First = p.Start()
	if !p.isMine() {
		return false, wish.ErrNotMine
	}
	// Any offset includes the one given, and a long touch may be of several extents.
	all := !p.AnyOffset && p.fitsExtent(p.Max) && (p.Offset == 0 || len(p.Methods) == 1 && !p.AllTheWork && p.MaxEach == 0)
	s := newSearch(p, offer)
	exhausted = s.run(ctx)
	p.Budget.Spend(s.spent)
	return exhausted && all, ctx.Err()
}

// A problem is the wishes, with First filled in.
type problem struct{ wish.Problem }

func (p *problem) isMine() bool {
	for _, m := range p.Methods {
		if len(m.Calls) == 0 || m.Stage() != p.Stage() || len(m.Calls) > 1 && (len(p.Methods) > 1 || p.AllTheWork) {
			return false
		}
	}
	if len(p.Methods) > 1 && p.Splice == wish.Extents {
		return false
	}
	return p.fitsExtent(p.Min) && p.Max/p.shortestLead() <= maxLeads && p.Offset < len(p.Methods[0].Notation)
}

func (p *problem) fitsExtent(changes int) bool {
	return p.Stage().Extent().Cmp(big.NewInt(int64(changes))) >= 0
}

func (p *problem) shortestLead() int {
	shortest := ringing.MaxLead
	for _, m := range p.Methods {
		shortest = min(shortest, len(m.Notation)/len(m.Calls))
	}
	return shortest
}

// room returns how many of the best touches to keep.
func (p *problem) room() int {
	if p.Top <= 1 {
		return 1
	}
	return min(3*p.Top, 600) // some will be too like a better one to be shown
}

// splicesAtLeads reports whether there is a choice of method after a plain lead.
func (p *problem) splicesAtLeads() bool { return len(p.Methods) > 1 && p.Splice == wish.Leads }

// mayFollow reports whether a method may be rung after a lead.
func (p *problem) mayFollow(last ringing.Lead, method int) bool {
	return p.splicesAtLeads() || last.Ending != ringing.Plain || int(last.Method) == method
}

// endsPart reports whether a part that ends so many parts on passes through all the others before it comes round.
func (p *problem) endsPart(turn, parts int) bool { return gcd(turn, parts) == 1 }
