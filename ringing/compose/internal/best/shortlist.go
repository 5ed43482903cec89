package best

import "math/bits"

// A candidate is the start of a touch: one that has been kept, and a chunk more.
type candidate struct {
	promise float64 // by which it is ranked
	gain    float64 // its score, less the tolls
	hash    uint64  // the same for candidates that have the same ways on
	route   uint32  // the same for those that have been through the same nodes, and are at the same one
	parent  int32   // among the kept of its step
	node    int32   // that the chunk starts from
	chunk   int32   // among those from that node
}

// A shortlist keeps the most promising candidates of one length.
type shortlist struct {
	candidates []candidate
	floor      float64 // the promise that a newcomer must beat
}

// A sifter cuts shortlists down to a width.
type sifter struct {
	width   int
	byRoute bool    // whether room is made first by keeping only one candidate for each route
	table   []int32 // an open hash table of indexes, from 1
	dropped bool    // whether any candidate has been lost for want of room
}

func (s *sifter) add(list *shortlist, c candidate) {
	list.candidates = append(list.candidates, c)
	if len(list.candidates) >= 2*s.width {
		s.sift(list)
	}
}

func (s *sifter) sift(list *shortlist) {
	kept := s.withoutTwins(list.candidates)
	if s.byRoute && (len(kept) > s.width || s.dropped) {
		kept, s.dropped = s.oneForEachRoute(kept), true
	}
	if len(kept) > s.width {
		partition(kept, s.width)
		kept, list.floor, s.dropped = kept[:s.width], kept[s.width].promise, true
	}
	list.candidates = kept
}

// withoutTwins keeps the best of the candidates that ring the same bodies in different orders.
func (s *sifter) withoutTwins(candidates []candidate) []candidate {
	table, kept := s.emptyTable(len(candidates)), candidates[:0]
	for _, c := range candidates {
		slot := int(c.hash>>33) & (len(table) - 1)
		for table[slot] != 0 && kept[table[slot]-1].hash != c.hash {
			slot = (slot + 1) & (len(table) - 1)
		}
		if table[slot] == 0 {
			kept = append(kept, c)
			table[slot] = int32(len(kept))
		} else if twin := &kept[table[slot]-1]; c.gain > twin.gain {
			*twin = c
		}
	}
	return kept
}

// oneForEachRoute keeps the most promising of each. In spliced there are so many ways to ring
// the same lead heads that they would fill any beam, and then all meet the same dead end.
func (s *sifter) oneForEachRoute(candidates []candidate) []candidate {
	table, kept := s.emptyTable(len(candidates)), candidates[:0]
	for _, c := range candidates {
		slot := int(c.route) & (len(table) - 1)
		for table[slot] != 0 && kept[table[slot]-1].route != c.route {
			slot = (slot + 1) & (len(table) - 1)
		}
		if table[slot] == 0 {
			kept = append(kept, c)
			table[slot] = int32(len(kept))
		} else if rival := &kept[table[slot]-1]; c.promise > rival.promise {
			*rival = c
		}
	}
	return kept
}

func (s *sifter) emptyTable(entries int) []int32 {
	size := 2 << bits.Len(uint(entries))
	if len(s.table) < size {
		s.table = make([]int32, size)
	}
	clear(s.table[:size])
	return s.table[:size]
}

// partition is Hoare's Find. It moves the n most promising to the front, and the next best to index n.
func partition(c []candidate, n int) {
	for low, high := 0, len(c)-1; low < high; {
		pivot, i, j := c[n].promise, low, high
		for i <= j {
			for c[i].promise > pivot {
				i++
			}
			for c[j].promise < pivot {
				j--
			}
			if i <= j {
				c[i], c[j] = c[j], c[i]
				i, j = i+1, j-1
			}
		}
		if j < n {
			low = i
		}
		if n < i {
			high = j
		}
	}
}
