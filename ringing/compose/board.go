package compose

import (
	"bytes"
	"cmp"
	"math"
	"slices"

	"lookto/ringing"
	"lookto/ringing/compose/internal/walk"
	"lookto/ringing/compose/internal/wish"
)

// An entry is an answer, with what is needed to rank it and to tell it from others.
type entry struct {
	Result
	met   preferences
	leads []byte // three bytes for each
	calls []landmark
}

// A landmark is a call or a change of method, by where it leaves the tenor.
type landmark struct {
	lead  ringing.Lead
	tenor ringing.Place
	point uint8
}

func newEntry(j wish.Judged, met preferences) *entry {
	c := j.Composition
	e := &entry{Result: Result{Composition: c, Proof: j.Proof, Score: j.Score}, met: met}
	parts := 1
	if size := len(c.Leads) / j.Parts; slices.Equal(c.Leads[size:], c.Leads[:len(c.Leads)-size]) && size*j.Parts == len(c.Leads) {
		parts = j.Parts
	}
	e.blocks = []repeated{{&walk.Block{Part: c.Leads[:len(c.Leads)/parts], Parts: parts, Changes: j.Proof.Changes}, 1}}
	at, _ := c.Pricker() // the judge has rung it
	tenor := c.Methods[0].Tenor()
	for i, lead := range c.Leads {
		e.leads = append(e.leads, lead.Method, byte(lead.Ending)|0x80, byte(lead.Also)|0x80)
		at, _ = at.Next(lead)
		if lead != (ringing.Lead{Method: c.Leads[max(0, i-1)].Method}) {
			e.calls = append(e.calls, landmark{lead, at.Row(lead, 0).PlaceOf(tenor), uint8(at.Point())})
		}
	}
	return e
}

// compare puts the better first. No two different entries tie, so the order of their coming does not matter.
func (e *entry) compare(other *entry) int {
	traded := tradable(e.Composition.Methods[0])
	return cmp.Or(
		cmp.Compare(other.met&^traded, e.met&^traded),
		cmp.Compare(other.Score+(other.met&traded).worth(), e.Score+(e.met&traded).worth()),
		cmp.Compare(other.Score, e.Score),
		cmp.Compare(e.Composition.Offset, other.Composition.Offset),
		bytes.Compare(e.leads, other.leads),
	)
}

// resembles reports whether one touch is the other started elsewhere, or is but one call from it.
// Two calls together are no difference either, if they leave the score the same.
func (e *entry) resembles(other *entry) bool {
	rotated := len(e.leads) == len(other.leads) && len(e.calls) == len(other.calls) && bytes.Contains(slices.Concat(e.leads, e.leads), other.leads)
	apart := span(e.calls, other.calls)
	return rotated || apart <= 1 || apart == 2 && math.Abs(e.Score-other.Score) < 1e-12
}

// span returns how many items there are, in the longer, from the first that differs to the last.
func span(a, b []landmark) int {
	for len(a) > 0 && len(b) > 0 && a[0] == b[0] {
		a, b = a[1:], b[1:]
	}
	for len(a) > 0 && len(b) > 0 && a[len(a)-1] == b[len(b)-1] {
		a, b = a[:len(a)-1], b[:len(b)-1]
	}
	return max(len(a), len(b))
}

// A board keeps the best answers that really differ.
type board struct {
	top    int
	pool   []*entry // the best first; one that is hidden by its like may show again if that is displaced
	chosen []*entry
}

// add reports whether e alters what is chosen.
func (b *board) add(e *entry) bool {
	const poolBytes = 16 << 20 // of leads
	at, known := slices.BinarySearchFunc(b.pool, e, (*entry).compare)
	if known {
		return false
	}
	b.pool = slices.Insert(b.pool, at, e)
	room := max(b.top, min(16*b.top, poolBytes/len(e.leads)))
	b.pool = slices.Delete(b.pool, min(room, len(b.pool)), len(b.pool))
	if b.isFull() && e.compare(b.chosen[b.top-1]) > 0 {
		return false
	}
	before := b.chosen
	b.chosen = nil
	for _, e := range b.pool {
		if !b.isFull() && !slices.ContainsFunc(b.chosen, e.resembles) {
			b.chosen = append(b.chosen, e)
		}
	}
	return !slices.Equal(before, b.chosen)
}

func (b *board) isEmpty() bool { return len(b.chosen) == 0 }

func (b *board) isFull() bool { return len(b.chosen) == b.top }

// meets reports whether the best answer is as well liked as one with these preferences.
func (b *board) meets(set preferences) bool { return len(b.chosen) > 0 && b.chosen[0].met >= set }
