// Package walk finds a round block of one method.
//
// It explores the lead heads that the calls can reach, and walks among them
// depth first, never ringing a row twice and never going so far from rounds
// that it could not get back in time. A multi-part is searched for as one part,
// by treating as the same any rows that differ only by a part end.
package walk

import (
	"math/rand/v2"

	"lookto/ringing"
)

// A Block is a round block: one part, and how many times it is rung to come round.
type Block struct {
	Part    []ringing.Lead
	Parts   int
	Changes int
	Score   float64
}

// A Length is the fewest and the most changes that will do.
type Length struct{ Min, Max int }

func (l Length) holds(changes int) bool { return l.Min <= changes && changes <= l.Max }

// Fits reports whether some whole leads and then extra changes make a length within l.
func (l Length) Fits(lead, extra int) bool {
	return l.Max >= extra && (l.Max-extra)/lead*lead+extra >= max(l.Min, 1)
}

// A Brief says what sort of block is wanted.
type Brief struct {
	Length  Length
	Times   uint8        // how often a row may come
	Snap    bool         // whether it may come round inside a lead
	PartEnd ringing.Row  // rounds, for a block in one part
	Affect  ringing.Bell // if not zero, some call must affect this bell
}

// An Outcome is what one walk found.
type Outcome struct {
	Best      *Block // nil if there was none
	Exhausted bool   // whether it looked everywhere
	Work      int
}

// Walk looks for the best block until it has done so much work, or stop says so.
// Several walks may go through g at once.
func (g *Graph) Walk(b Brief, random *rand.Rand, budget int, stop func() bool) Outcome {
	w := walk{folding: newFolding(g, b.PartEnd, b.Affect), Brief: b, random: random, stop: stop, budget: budget}
	w.run()
	return Outcome{w.best, w.work <= w.budget, w.work}
}
