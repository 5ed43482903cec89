package walk

import (
	"math/rand/v2"
	"slices"

	"lookto/ringing"
)

// A walk is one depth-first search for a part, with its own luck and a fixed
// amount of work. A walk that goes wrong early rarely recovers, so many short
// ones do better than one long one.
type walk struct {
	*folding
	Brief
	random *rand.Rand
	stop   func() bool
	budget int

	part     Length // of one part
	isGoal   []bool
	toGoal   []int32 // the fewest leads from each node to a goal or a snap
	snapFrom map[nodeID][]snap
	bias     [endings]float64 // how much each ending is put off
	ear      float64          // how much music draws it

	rung   []uint8 // how often each numbered row has come
	path   []ringing.Lead
	best   *Block
	checks int
}

// mostRows bounds the memory of a walk.
const mostRows = 1_000_000

func (w *walk) run() {
	parts, goals := len(w.partEnds), w.goals()
	w.part = Length{(w.Length.Min + parts - 1) / parts, w.Length.Max / parts}
	w.isGoal, w.snapFrom = make([]bool, len(w.nodes)), map[nodeID][]snap{}
	if !w.part.Fits(w.length*len(w.leads), 0) {
		goals = nil
	}
	for _, goal := range goals {
		w.isGoal[goal] = true
	}
	for _, s := range w.snaps {
		if w.Snap && parts == 1 && w.part.Fits(w.length*len(w.leads), s.changes+w.nodes[s.from].point*w.length) {
			w.snapFrom[s.from], goals = append(w.snapFrom[s.from], s), append(goals, s.from)
		}
	}
	w.toGoal = w.leadsTo(goals)
	w.bias = [endings]float64{0, w.random.Float64() * 0.6, 0.3 + w.random.Float64()*0.6}
	w.ear = w.random.Float64() * 4 / float64(parts*w.length)
	w.extend(start, 0, 0)
}

// extend tries each way on from a node. Score is that of the path so far.
func (w *walk) extend(from nodeID, score float64, affected int) {
	changes := len(w.path) * w.length
	if w.toGoal[from] == 0 {
		w.trySnaps(from, changes, score, affected)
	}
	w.checks++
	if len(w.numbers) > mostRows || w.checks%4096 == 0 && w.stop() {
		w.budget = -1
	}
	changes += w.length
	for _, e := range w.order(from) {
		to := w.nodes[from].next[e]
		w.work += 4
		if to == noNode || w.work > w.budget || changes+int(w.toGoal[to])*w.length > w.part.Max {
			continue
		}
		c := w.chunk(from, e)
		if !w.ring(c.rows) {
			continue
		}
		w.path = append(w.path, ringing.Lead{Ending: e})
		score, affected := score+w.worth(c, e), affected+c.affected
		if w.isGoal[to] && changes >= w.part.Min {
			w.offer(changes, score, affected)
		}
		if w.rung[home] < w.Times {
			w.extend(to, score, affected)
		}
		w.path = w.path[:len(w.path)-1]
		w.unring(c.rows)
	}
}

func (w *walk) trySnaps(from nodeID, changes int, score float64, affected int) {
	for _, s := range w.snapFrom[from] {
		if rows := w.chunk(from, s.ending).rows[:s.changes]; w.part.holds(changes+s.changes) && w.ring(rows) {
			w.path = append(w.path, ringing.Lead{Ending: s.ending})
			w.offer(changes+s.changes, score, affected)
			w.path = w.path[:len(w.path)-1]
			w.unring(rows)
		}
	}
}

// order returns the endings with the likeliest first.
func (w *walk) order(from nodeID) [endings]ringing.Ending {
	order, next := [endings]ringing.Ending{0, 1, 2}, w.nodes[from].next
	if next[ringing.Bobbed] == noNode && next[ringing.Singled] == noNode {
		return order
	}
	var appeal [endings]float64
	for e, to := range next {
		appeal[e] = w.random.Float64() - w.bias[e]
		// What a call leads to is known only once the walk has been there.
		if to != noNode && w.chunks[int(to)*endings] != nil {
			appeal[e] += w.ear * float64(w.chunks[int(to)*endings].runs)
		}
	}
	for _, i := range [...]int{0, 1, 0} {
		if appeal[order[i]] < appeal[order[i+1]] {
			order[i], order[i+1] = order[i+1], order[i]
		}
	}
	return order
}

// ring counts rows, unless one of them would then have come too often.
func (w *walk) ring(rows []int32) bool {
	if missing := len(w.numbers) - len(w.rung); missing > 0 {
		w.rung = append(w.rung, make([]uint8, missing)...)
	}
	rung, times := w.rung, w.Times
	for i, row := range rows {
		if rung[row] == times {
			w.unring(rows[:i])
			return false
		}
		rung[row]++
	}
	return true
}

func (w *walk) unring(rows []int32) {
	rung := w.rung
	for _, row := range rows {
		rung[row]--
	}
	w.work += len(rows) / 8
}

// worth weighs a lead in runs of music. A call costs for being learnt, and for being made in each part.
func (w *walk) worth(c *chunk, e ringing.Ending) float64 {
	cost := [endings]float64{0, 0.5, 2}[e]
	return float64(c.runs+4*c.affected) - cost*float64(2+len(w.partEnds))
}

func (w *walk) offer(changes int, score float64, affected int) {
	parts := len(w.partEnds)
	score -= float64(parts*changes-w.Length.Min) / 4
	if (w.best == nil || score > w.best.Score) && (affected > 0 || w.affect == 0) {
		w.best = &Block{slices.Clone(w.path), parts, parts * changes, score}
	}
}
