package best

import "math/bits"

// findFalseness works out which bodies share a row. The bodies that hold one
// row are a clique: a true touch has one of them at most.
func (g *graph) findFalseness() {
	rows, count := g.numberRows()
	g.rows = count
	holders := make([]uint64, count) // by row: a hash of the bodies that hold it
	for i, held := range rows {
		for _, row := range held {
			holders[row] += scramble(uint64(i))
		}
	}
	// Of rows that have the same holders, the first stands for all.
	distinct, cliqueOf := newNumbering(count), make([]int32, count)
	for row, hash := range holders {
		cliqueOf[row] = -1
		if clique, isNew := distinct.number(hash); isNew {
			cliqueOf[row] = clique
		}
	}
	for i, held := range rows {
		cliques := held[:0]
		for _, row := range held {
			if cliqueOf[row] >= 0 {
				cliques = append(cliques, cliqueOf[row])
			}
		}
		g.bodies[i].cliques = cliques
	}
	g.cliques = int(distinct.count)
	g.markFalse()
}

// numberRows returns the rows of each body as numbers, in place of its keys, and how many different rows there are.
func (g *graph) numberRows() (rows [][]int32, count int) {
	all := 0
	for i := range g.bodies {
		all += len(g.bodies[i].keys)
	}
	numbers, room := newNumbering(all), make([]int32, all)
	rows = make([][]int32, len(g.bodies))
	for i := range g.bodies {
		b := &g.bodies[i]
		rows[i], room = room[:len(b.keys)], room[len(b.keys):]
		for j, key := range b.keys {
			rows[i][j], _ = numbers.number(uint64(key))
		}
		b.keys = nil
	}
	return rows, int(numbers.count)
}

// markFalse gives each body those that share a clique with it.
func (g *graph) markFalse() {
	ends := make([]int32, g.cliques+1) // of each clique's members, once they are filled in
	for i := range g.bodies {
		for _, clique := range g.bodies[i].cliques {
			ends[clique+1]++
		}
	}
	for clique := range g.cliques {
		ends[clique+1] += ends[clique]
	}
	g.memberships = int(ends[g.cliques])
	members, next := make([]int32, ends[g.cliques]), append([]int32{}, ends...)
	for i := range g.bodies {
		for _, clique := range g.bodies[i].cliques {
			members[next[clique]] = int32(i)
			next[clique]++
		}
	}
	set := make([]uint64, wordsFor(len(g.bodies)))
	for i := range g.bodies {
		b := &g.bodies[i]
		for _, clique := range b.cliques {
			g.clashes += int(ends[clique+1] - ends[clique])
			for _, member := range members[ends[clique]:ends[clique+1]] {
				add(set, member)
			}
		}
		b.false = takeMask(set)
	}
}

// A numbering gives keys the numbers from 0, in the order that they first come.
// It is an open hash table, which takes a fraction of the time of a map.
type numbering struct {
	keys    []uint64
	numbers []int32 // from 1, so that an empty slot is 0
	count   int32
}

func newNumbering(most int) *numbering {
	size := 1 << bits.Len(uint(most+most/2))
	return &numbering{keys: make([]uint64, size), numbers: make([]int32, size)}
}

func (n *numbering) number(key uint64) (number int32, isNew bool) {
	last := uint64(len(n.keys) - 1)
	slot := scramble(key) & last
	for n.numbers[slot] != 0 && n.keys[slot] != key {
		slot = (slot + 1) & last
	}
	isNew = n.numbers[slot] == 0
	if isNew {
		n.count++
		n.keys[slot], n.numbers[slot] = key, n.count
	}
	return n.numbers[slot] - 1, isNew
}
