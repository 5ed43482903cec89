package meet

import (
	"cmp"
	"slices"

	"lookto/ringing"
	"lookto/ringing/compose/internal/wish"
)

// An end is how far the settled calling has got, from the start or from the finish.
type end struct {
	row      row
	boundary int
	dir      direction
}

// A path is some steps from an end that are not settled yet. It holds the last of them.
type path struct {
	before *path // nil for the path of no steps
	row    row   // that it has reached
	step   int
	ending ringing.Ending
	keys   []key   // of the rows of its last step
	score  float32 // of all its steps
	rank   float32 // its score and its promise
}

// beam returns, for each number of steps from an end, the best width true paths.
// They come best first, and each reaches a different row.
func (a *attempt) beam(from *end, steps, width int, ahead promise) [][]*path {
	paths := make([][]*path, steps+1)
	paths[0] = []*path{{row: from.row}}
	for taken := 0; taken < steps && a.spent < a.allowed && a.ctx.Err() == nil; taken++ {
		boundary := from.boundary + taken*int(from.dir)
		i := from.dir.stepFrom(boundary)
		var longer []*path
		for _, p := range paths[taken] {
			for m := range a.steps[i].moves {
				if next := a.extend(p, i, &a.steps[i].moves[m], from.dir, ahead); next != nil {
					longer = append(longer, next)
				}
			}
		}
		paths[taken+1] = bestTrue(longer, width)
	}
	return paths
}

// extend returns nil if the move leads nowhere, is unwanted, or is false against what is settled.
func (a *attempt) extend(p *path, i int, m *move, dir direction, ahead promise) *path {
	start, reached := dir.take(p.row, m)
	boundary := max(i, i+int(dir))
	toCome := ahead(a.backs.positionOf(&reached), boundary)
	if toCome == hopeless {
		return nil
	}
	a.scratch = start.then(m.end)
	if !a.keeps(a.frame.keeper, a.steps[i], a.scratch[:len(m.end)]) {
		return nil
	}
	a.spent += wish.Effort(rowEffort * len(m.rows))
	next := &path{before: p, row: reached, step: i, ending: m.ending, keys: make([]key, len(m.rows))}
	next.score = p.score - a.taste.price(m, start[:])
	for j, change := range m.rows {
		a.scratch = start.then(change)
		r, stroke := ringing.Row(a.scratch[:len(change)]), a.steps[i].stroke^ringing.Stroke(j%2)
		next.keys[j] = a.scratch.key()
		if a.rung[next.keys[j]] || a.problem.Avoids(r, stroke) {
			return nil
		}
		next.score += a.taste.music(r, stroke)
	}
	next.score += a.whim(next.keys[0] ^ key(m.ending))
	next.rank = next.score + toCome
	return next
}

// bestTrue leaves the test of a path against itself until last, as it is the slowest.
func bestTrue(paths []*path, width int) []*path {
	slices.SortFunc(paths, func(a, b *path) int { return cmp.Compare(b.rank, a.rank) })
	var best []*path
	reached := make(map[row]bool, min(width, len(paths)))
	for _, p := range paths {
		if len(best) == width {
			break
		}
		if !reached[p.row] && !p.before.rings(p.keys) {
			reached[p.row], best = true, append(best, p)
		}
	}
	return best
}

// rings reports whether p has any of some rows in it.
func (p *path) rings(keys []key) bool {
	var s sieve
	for _, k := range keys {
		s.add(k)
	}
	for ; p != nil; p = p.before {
		for _, k := range p.keys {
			if s.mayHold(k) && slices.Contains(keys, k) {
				return true
			}
		}
	}
	return false
}

func (p *path) clashes(other *path) bool {
	for ; other != nil; other = other.before {
		if p.rings(other.keys) {
			return true
		}
	}
	return false
}

// less returns p without its last so many steps.
func (p *path) less(steps int) *path {
	for range steps {
		p = p.before
	}
	return p
}
