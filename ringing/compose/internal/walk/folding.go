package walk

import (
	"math/rand/v2"
	"slices"

	"lookto/ringing"
)

// A folding sees a graph as one part of a multi-part sees it. Rows that stand
// in the same spot of different parts have one number, so a part that has no
// number twice makes a true touch. Leads are numbered only when first reached.
type folding struct {
	*Graph
	partEnds []ringing.Row // rounds, and where each later part begins
	affect   ringing.Bell
	numbers  map[uint64]int32
	chunks   []*chunk // for each node and ending
	work     int
}

// A chunk is one lead, as it comes in every part at once.
type chunk struct {
	rows     []int32
	runs     int
	affected int // how many of its calls affect the bell that was asked for
}

func newFolding(g *Graph, partEnd ringing.Row, affect ringing.Bell) *folding {
	f := &folding{Graph: g, affect: affect, numbers: map[uint64]int32{}, chunks: make([]*chunk, len(g.nodes)*endings)}
	f.partEnds = []ringing.Row{g.nodes[start].row}
	for row := partEnd; !row.IsRounds(); row = row.Then(partEnd) {
		f.partEnds = append(f.partEnds, row)
	}
	f.number(partEnd) // first, so that it is home
	return f
}

// goals returns the nodes at which a part may end, so that the parts come round only after the last.
func (f *folding) goals() []nodeID {
	var goals []nodeID
	for _, row := range f.partEnds {
		if id, ok := f.index[keyOf(row, 0)]; ok && row.Order() == len(f.partEnds) {
			goals = append(goals, id)
		}
	}
	return goals
}

func (f *folding) chunk(from nodeID, e ringing.Ending) *chunk {
	at := &f.chunks[int(from)*endings+int(e)]
	if *at == nil {
		*at = f.fold(f.nodes[from], e)
	}
	return *at
}

func (f *folding) fold(from node, e ringing.Ending) *chunk {
	l := f.leads[from.point][e]
	c := &chunk{rows: make([]int32, f.length)}
	l.rows(from.row, func(i int, row ringing.Row) bool {
		number, runs := f.number(row)
		c.rows[i], c.runs = number, c.runs+runs
		return true
	})
	for _, partEnd := range f.partEnds {
		if slices.ContainsFunc(l.affected, func(p ringing.Place) bool { return partEnd[from.row.At(p)-1] == f.affect }) {
			c.affected++
		}
	}
	f.work += f.length * (2 + len(f.partEnds))
	return c
}

// home is the number of rounds and the part ends.
const home = 0

// number returns the number of row, and how many runs it makes in all the parts.
func (f *folding) number(row ringing.Row) (number int32, music int) {
	var room [ringing.MaxStage]ringing.Bell
	least := ^uint64(0)
	for _, partEnd := range f.partEnds {
		image, hash := ringing.Row(room[:len(row)]), uint64(0)
		for place, bell := range row {
			image[place] = partEnd[bell-1]
			hash += salts[place][image[place]]
		}
		least, music = min(least, hash), music+runs(image)
	}
	number, known := f.numbers[least]
	if !known {
		number = int32(len(f.numbers))
		f.numbers[least] = number
	}
	return number, music
}

// salts make a hash of a row. Were two rows ever to share one, the search would
// only take a true touch for false.
var salts = func() (salts [ringing.MaxStage][ringing.MaxStage + 1]uint64) {
	random := rand.NewPCG(1, 2)
	for place := range salts {
		for bell := range salts[place] {
			salts[place][bell] = random.Uint64()
		}
	}
	return salts
}()

func runs(row ringing.Row) (n int) {
	front, back := row.Runs()
	if front {
		n++
	}
	if back {
		n++
	}
	return n
}
