package extents

import (
	"context"
	"slices"
)

// A linkage is a search for proof that no cover is one round block. It settles
// which rows are lead heads, and gives up each choice that leaves some of
// them out of reach. Where the calls are then free only in Q-sets of odd size, the
// theorem of Thompson and Rankin says that an even number of blocks stays even.
type linkage struct {
	*table
	ctx    context.Context
	effort int // that is left
}

// A prospect is what may still be in a cover.
type prospect struct {
	dead   []bool // by piece
	isHead []bool // by class: whether a piece must start there
}

func (p prospect) clone() prospect { return prospect{slices.Clone(p.dead), slices.Clone(p.isHead)} }

// neverLinks reports whether it can soon be proved that every cover of a one-part table is in several round blocks.
func (t *table) neverLinks(ctx context.Context) bool {
	l := linkage{table: t, ctx: ctx, effort: 200_000_000}
	p := prospect{make([]bool, len(t.pieces)), make([]bool, len(t.from))}
	p.isHead[0] = true
	return l.rulesOut(p)
}

func (l *linkage) rulesOut(p prospect) bool {
	if l.effort < 0 || l.ctx.Err() != nil {
		return false
	}
	if !l.narrow(p) {
		return true
	}
	reached := l.reach(p)
	heads := slices.DeleteFunc(slices.Clone(reached), func(class int) bool { return !p.isHead[class] })
	if len(heads) < count(p.isHead) {
		return true
	}
	open := slices.IndexFunc(reached, func(class int) bool { return !p.isHead[class] })
	if open < 0 {
		return l.staysEven(p, heads)
	}
	without := p.clone()
	for _, i := range l.from[reached[open]] {
		without.dead[i] = true
	}
	p.isHead[reached[open]] = true
	return l.rulesOut(p) && l.rulesOut(without)
}

func count(flags []bool) (n int) {
	for _, set := range flags {
		if set {
			n++
		}
	}
	return n
}

// living appends those of some pieces that are not dead.
func (p prospect) living(dst, pieces []int32) []int32 {
	for _, i := range pieces {
		if !p.dead[i] {
			dst = append(dst, i)
		}
	}
	return dst
}

// narrow kills the pieces that cannot be in a cover, and reports whether there may still be one.
func (l *linkage) narrow(p prospect) bool {
	var holders, own []int32
	for before := -1; before != count(p.dead)+count(p.isHead); {
		before = count(p.dead) + count(p.isHead)
		for _, holding := range l.holding {
			l.effort -= 3 * len(holding)
			holders = p.living(holders[:0], holding)
			if len(holders) == 0 {
				return false
			}
			if from := l.pieces[holders[0]].from; !slices.ContainsFunc(holders, func(i int32) bool { return l.pieces[i].from != from }) {
				p.isHead[from] = true
				p.killAllBut(l.from[from], holders)
				continue
			}
			for _, i := range holders { // a head that holds the item however it is called leaves none for others
				if from := l.pieces[i].from; p.isHead[from] && !p.dead[i] {
					own = p.living(own[:0], l.from[from])
					if !slices.ContainsFunc(own, func(j int32) bool { return !slices.Contains(holders, j) }) {
						p.killAllBut(holders, own)
					}
				}
			}
		}
		for i := range l.pieces {
			p.dead[i] = p.dead[i] || len(p.living(own[:0], l.from[l.pieces[i].to])) == 0
		}
	}
	return true
}

func (p prospect) killAllBut(pieces, spared []int32) {
	for _, i := range pieces {
		p.dead[i] = p.dead[i] || !slices.Contains(spared, i)
	}
}

// reach returns the classes that living pieces lead to from rounds, the nearest first.
func (l *linkage) reach(p prospect) []int {
	reached, seen := []int{0}, make([]bool, len(l.from))
	seen[0] = true
	for next := 0; next < len(reached); next++ {
		for _, i := range l.from[reached[next]] {
			if to := l.pieces[i].to; !p.dead[i] && !seen[to] {
				reached, seen[to] = append(reached, to), true
			}
		}
	}
	return reached
}

// staysEven reports whether every way to give each head its own next has an even number of round blocks.
func (l *linkage) staysEven(p prospect, heads []int) bool {
	after, before := map[int][]int{}, map[int][]int{}
	for _, head := range heads {
		for _, i := range p.living(nil, l.from[head]) {
			to := l.pieces[i].to
			after[head], before[to] = append(after[head], to), append(before[to], head)
		}
	}
	// Only if there are forced leads and Q-sets, and nothing else, does each head have as many ways on as its next has ways in.
	for _, head := range heads {
		ways := len(after[head])
		if ways == 0 || ways > 2 || slices.ContainsFunc(after[head], func(to int) bool { return len(before[to]) != ways }) {
			return false
		}
	}
	other := func(pair []int, one int) int { return pair[0] + pair[len(pair)-1] - one }
	next := map[int]int{}
	for _, first := range heads {
		if _, done := next[first]; done {
			continue
		}
		size := 0
		for head, to := first, after[first][0]; size == 0 || head != first; size++ {
			next[head] = to
			head = other(before[to], head)
			to = other(after[head], to)
		}
		if size%2 == 0 {
			return false
		}
	}
	return cyclesIn(next, heads)%2 == 0
}

// cyclesIn counts those of a permutation, and empties it.
func cyclesIn(next map[int]int, members []int) (cycles int) {
	for _, member := range members {
		to, left := next[member]
		if left {
			cycles++
		}
		for ; left; to, left = next[member] {
			delete(next, member)
			member = to
		}
	}
	return cycles
}
