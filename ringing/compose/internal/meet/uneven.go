package meet

// hasUnevenEnds reports whether f must ring some row twice more than another.
// That is so if the two always come together in the steps between, and however
// the first and last steps are called, they ring one twice and the other not at all.
func (f *frame) hasUnevenEnds() bool {
	if len(f.steps) < 2 {
		return false
	}
	first, last := f.steps[0], f.steps[len(f.steps)-1]
	if first.to-first.from == stepLength(f.method) && last.to-last.from == stepLength(f.method) {
		return false
	}
	company, start := f.company(), rowOf(f.first)
	for _, opening := range first.moves {
		for _, closing := range last.moves {
			times := map[row]int{}
			opening.eachRow(start, func(r row) { times[r]++ })
			closing.eachRow(start.then(closing.undo), func(r row) { times[r]++ })
			if isEven(times, company) {
				return false
			}
		}
	}
	return true
}

// eachRow visits the row that m starts from, and all that follow but the last.
func (m *move) eachRow(start row, visit func(row)) {
	visit(start)
	for _, next := range m.rows[:len(m.rows)-1] {
		visit(start.then(next))
	}
}

// company gives the same number to rows that come equally often in every
// way of ringing any step of f but the first and the last.
func (f *frame) company() map[row]uint64 {
	type leaving struct {
		reach
		*step
	}
	rows, company, seen := newNumbering(f.first.Stage()).rows, map[row]uint64{}, map[leaving]bool{}
	for _, r := range rows {
		company[r] = 0
	}
	ways := uint64(0)
	for i := 1; i < len(f.steps)-1; i++ {
		from := leaving{f.reaches[i], f.steps[i]}
		if seen[from] {
			continue
		}
		seen[from] = true
		for _, start := range rows {
			if !from.holds(start[:len(f.first)]) {
				continue
			}
			for _, m := range from.moves {
				ways++
				m.eachRow(start, func(r row) { company[r] += mix(ways) })
			}
		}
	}
	return company
}

// isEven reports whether no row is rung twice more than another of its company.
func isEven(times map[row]int, company map[row]uint64) bool {
	for r, often := range times {
		for other, number := range company {
			if often < 2 {
				break
			}
			if number == company[r] && times[other] <= often-2 {
				return false
			}
		}
	}
	return true
}
