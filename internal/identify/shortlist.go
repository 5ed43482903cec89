package identify

import (
	"cmp"
	"context"
	"math/bits"
	"slices"
)

// A shortlist is the few methods that are worth following, out of thousands.
type shortlist struct {
	alone   []*entry   // the likeliest first
	spliced [][]*entry // sets that between them cover the record: the best, and the best that are built in
}

// shortlist slides each method's lead along the record, in time in step with both.
func (r *record) shortlist(ctx context.Context, entries []*entry) (list shortlist) {
	const mostStandard, mostImported = 12, 8
	if len(entries) == 0 {
		return list
	}
	longest := slices.MaxFunc(entries, func(a, b *entry) int { return len(a.lead) - len(b.lead) })
	t := r.tape(len(longest.lead))
	gains := map[*entry]int{}
	ending := make([][]match, len(t.swaps)+1) // the best lead of each length that ends there
	var matches []match
	var standard []*entry
	for i, e := range entries {
		if i > 0 && entries[i-1].standard && !e.standard {
			standard = cover(ending)
		}
		if ctx.Err() != nil {
			return list
		}
		matches = t.matches(matches[:0], e)
		if len(matches) > 0 {
			gains[e], list.alone = gainOf(matches), append(list.alone, e)
		}
		// A very short lead would fit by chance. Little Bob's has eight changes at any stage.
		if len(e.lead) >= min(int(r.stage)/2+3, 8) && !e.isPlainHunt() {
			keepBest(ending, matches)
		}
	}
	slices.SortStableFunc(list.alone, func(a, b *entry) int { return cmp.Compare(gains[b], gains[a]) })
	room := map[bool]int{true: mostStandard, false: mostImported}
	list.alone = slices.DeleteFunc(list.alone, func(e *entry) bool {
		room[e.standard]--
		return room[e.standard] < 0
	})
	list.spliced = slices.CompactFunc([][]*entry{cover(ending), standard}, slices.Equal)
	return list
}

// A tape has the changes of a record packed two to a word, from each row on, with blank rows at both ends.
type tape struct {
	swaps, sure []uint64
	heard       []int // how many sure changes come before each
	perChange   int   // what a change gains, in quarters of a pair that differs
}

func (r *record) tape(margin int) tape {
	n := len(r.rows) + 2*margin
	t := tape{swaps: make([]uint64, n), sure: make([]uint64, n), heard: make([]int, n+1), perChange: 1 + int(r.stage)/4}
	for at := range n {
		t.heard[at+1] = t.heard[at]
		// Rounds is blank too, so that a lead may be joined or left part way.
		if i := at - margin; 0 <= i && i < len(r.rows) && r.isSure(i) && r.swaps[i] != 0 {
			t.swaps[at], t.sure[at] = uint64(r.swaps[i]), uint64(^(r.blurred(i-1) | r.blurred(i)))
			t.swaps[at-1] |= t.swaps[at] << 32
			t.sure[at-1] |= t.sure[at] << 32
			t.heard[at+1]++
		}
	}
	return t
}

// A match is a lead that is much like the tape up to some point.
type match struct {
	*entry
	end, gain int
}

// matches appends those of e, in order. The lead end counts for little, since it may have been called.
func (t tape) matches(matches []match, e *entry) []match {
	last := len(e.lead) - 1
	for start := range len(t.swaps) - last {
		heard := t.heard[start+last+1] - t.heard[start]
		if 3*heard < last {
			continue
		}
		gain, i := heard*t.perChange+4, 0
		for ; i+1 < last && gain > 0; i += 2 {
			two := uint64(e.lead[i]) | uint64(e.lead[i+1])<<32
			gain -= 4 * bits.OnesCount64((two^t.swaps[start+i])&t.sure[start+i])
		}
		if gain <= 0 {
			continue
		}
		differ := func(i int) int { return ((e.lead[i] ^ pairs(t.swaps[start+i])) & pairs(t.sure[start+i])).count() }
		if i < last {
			gain -= 4 * differ(i)
		}
		gain -= min(differ(last), 3)
		if gain > 0 {
			matches = append(matches, match{e, start + last + 1, gain})
		}
	}
	return matches
}

// gainOf returns the most that one method's matches gain without overlapping.
func gainOf(matches []match) int {
	best, clear := make([]int, len(matches)+1), 0
	for i, m := range matches {
		for matches[clear].end <= m.end-len(m.lead) {
			clear++
		}
		best[i+1] = max(best[i], best[clear]+m.gain)
	}
	return best[len(matches)]
}

func keepBest(ending [][]match, matches []match) {
	for _, m := range matches {
		// Each lead is charged for, or a long one would lose to the short ones that it holds.
		m.gain -= 4
		if !m.standard {
			m.gain -= 2
		}
		switch i := slices.IndexFunc(ending[m.end], func(kept match) bool { return len(kept.lead) == len(m.lead) }); {
		case i < 0:
			ending[m.end] = append(ending[m.end], m)
		case m.gain > ending[m.end][i].gain:
			ending[m.end][i] = m
		}
	}
}

// cover returns the methods of the leads that gain most when laid end to end, in the order that they come.
func cover(ending [][]match) (entries []*entry) {
	best, last := make([]int, len(ending)), make([]*entry, len(ending))
	for end := 1; end < len(ending); end++ {
		best[end] = best[end-1]
		for _, m := range ending[end] {
			if gain := best[end-len(m.lead)] + m.gain; gain > best[end] {
				best[end], last[end] = gain, m.entry
			}
		}
	}
	var leads []*entry
	for end := len(ending) - 1; end > 0; end-- {
		if e := last[end]; e != nil {
			leads, end = append(leads, e), end-len(e.lead)+1
		}
	}
	for _, e := range slices.Backward(leads) {
		if !slices.Contains(entries, e) {
			entries = append(entries, e)
		}
	}
	return entries
}
