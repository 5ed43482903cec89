package meet

import (
	"math/rand/v2"
	"slices"

	"lookto/ringing"
	"lookto/ringing/compose/internal/wish"
)

// A mender holds a calling of a frame that comes round, but may be false.
type mender struct {
	*frame
	random *rand.Rand
	start  int
	ways   [][][]way // by step, and then by the row that it starts from
	live   [][]int   // by boundary: the rows from which the touch can come round

	path        []*way
	times       []int // that each row is rung
	fewest      int   // times that each must be; it may be once more
	calls       int
	short, over int // rows too few, and too many
	spent       wish.Effort

	// Of the stretch in hand.
	leadOn [][]bool // by boundary from its start: whether a row leads to its end
	tried  []*way
	tries  int
}

func newMender(f *frame, n numbering, random *rand.Rand) *mender {
	m := &mender{frame: f, random: random, start: n.numbers[rowOf(f.first)], times: make([]int, len(n.rows)), fewest: f.length / len(n.rows)}
	m.short = m.fewest * len(n.rows)
	known := map[*step][][]way{}
	for _, st := range f.steps {
		if known[st] == nil {
			known[st] = f.waysOf(st, n)
		}
		m.ways = append(m.ways, known[st])
	}
	return m
}

// begin makes a calling at random, and reports whether any comes round.
func (m *mender) begin() bool {
	all := make([]int, len(m.times))
	for r := range all {
		all[r] = r
	}
	m.live = slices.Repeat([][]int{all}, len(m.steps))
	m.findLeadOn(0, len(m.steps), m.start)
	if !m.leadOn[0][m.start] {
		return false
	}
	at := m.start
	for i, ways := range m.ways {
		m.live[i] = slices.DeleteFunc(slices.Clone(all), func(r int) bool { return !m.leadOn[i][r] })
		w := &ways[at][m.random.IntN(len(ways[at]))]
		for !m.leadOn[i+1][w.end] {
			w = &ways[at][m.random.IntN(len(ways[at]))]
		}
		m.add(w)
		m.path, at = append(m.path, w), w.end
	}
	return true
}

// findLeadOn works back from the row that a stretch must end in.
func (m *mender) findLeadOn(from, to, end int) {
	for len(m.leadOn) <= to-from {
		m.leadOn = append(m.leadOn, make([]bool, len(m.times)))
	}
	clear(m.leadOn[to-from])
	m.leadOn[to-from][end] = true
	for i := to - 1; i >= from; i-- {
		here, next := m.leadOn[i-from], m.leadOn[i-from+1]
		clear(here)
		for _, r := range m.live[i] {
			for j := range m.ways[i][r] {
				here[r] = here[r] || next[m.ways[i][r][j].end]
			}
		}
		m.spent += wish.Effort(6 * len(m.live[i]))
	}
}

func (m *mender) add(w *way) {
	for _, r := range w.rows {
		m.count(r, 1)
		m.times[r]++
	}
	m.calls += int(min(w.ending, 1))
}

func (m *mender) remove(w *way) {
	for _, r := range w.rows {
		m.times[r]--
		m.count(r, -1)
	}
	m.calls -= int(min(w.ending, 1))
}

// count notes one ringing of a row, after those in m.times.
func (m *mender) count(r, by int) {
	switch {
	case m.times[r] < m.fewest:
		m.short -= by
	case m.times[r] > m.fewest:
		m.over += by
	}
}

// leastCost returns the least that the calling can cost, with so many rows
// still to ring. A call counts as a small part of a false lead.
func (m *mender) leastCost(rows int) float64 {
	return float64(m.over+max(m.short-rows, 0))/float64(stepLength(m.method)) + float64(m.calls)/20
}

// anneal does so much work, and returns the true calling with fewest calls that it passed, if any.
func (m *mender) anneal(work wish.Effort) (leads []ringing.Lead) {
	const hottest, longest = 0.25, 20
	fewestCalls := len(m.path) + 1
	for m.spent = 0; m.spent < work; {
		size := min(len(m.path), 3+m.random.IntN(longest-2))
		from := min(max(m.random.IntN(len(m.path)+size)-size, 0), len(m.path)-size) // the ends get their share
		heat := hottest * float64(work-m.spent) / float64(work)
		m.mend(from, from+size, m.leastCost(0)+heat*m.random.ExpFloat64())
		if m.short+m.over == 0 && m.calls < fewestCalls {
			fewestCalls, leads = m.calls, leads[:0]
			for _, w := range m.path {
				leads = append(leads, ringing.Lead{Ending: w.ending})
			}
		}
	}
	return leads
}

// mend calls a stretch in another way, if it soon finds one that leaves the cost within a limit.
func (m *mender) mend(from, to int, limit float64) {
	const mostTries = 300
	stretch, at := m.path[from:to], m.start
	if from > 0 {
		at = m.path[from-1].end
	}
	m.findLeadOn(from, to, stretch[len(stretch)-1].end)
	rows := 0
	for _, w := range stretch {
		m.remove(w)
		rows += len(w.rows)
	}
	m.tried, m.tries = m.tried[:0], mostTries
	if m.extend(stretch, from, at, rows, limit) {
		copy(stretch, m.tried)
	} else {
		for _, w := range stretch {
			m.add(w)
		}
	}
	m.spent += wish.Effort((mostTries - m.tries + len(stretch)) * (40 + 4*stepLength(m.method)))
}

// extend goes on from a row with so many still to ring, and leaves them rung if it succeeds.
func (m *mender) extend(stretch []*way, from, at, rows int, limit float64) bool {
	taken := len(m.tried)
	if m.leastCost(rows) > limit {
		return false
	}
	if taken == len(stretch) {
		return !slices.Equal(m.tried, stretch)
	}
	ways := m.ways[from+taken][at]
	first := m.random.IntN(len(ways))
	for i := range ways {
		w := &ways[(first+i)%len(ways)]
		if !m.leadOn[taken+1][w.end] || m.tries == 0 {
			continue
		}
		m.add(w)
		m.tried, m.tries = append(m.tried, w), m.tries-1
		if m.extend(stretch, from, w.end, rows-len(w.rows), limit) {
			return true
		}
		m.remove(w)
		m.tried = m.tried[:taken]
	}
	return false
}
