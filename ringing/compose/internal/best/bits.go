package best

import "math/bits"

// A mask is a set of small numbers, held as only those words of a bitset that are not empty.
type mask []maskWord

type maskWord struct {
	index int
	bits  uint64
}

// takeMask returns the members of set, and empties it.
func takeMask(set []uint64) mask {
	var m mask
	for i, word := range set {
		if word != 0 {
			m = append(m, maskWord{i, word})
		}
	}
	clear(set)
	return m
}

func (m mask) addTo(set []uint64) {
	for _, w := range m {
		set[w.index] |= w.bits
	}
}

// countOutside returns how many of m's members set lacks.
func (m mask) countOutside(set []uint64) int {
	count := 0
	for _, w := range m {
		count += bits.OnesCount64(w.bits &^ set[w.index])
	}
	return count
}

func wordsFor(members int) int { return (members + 63) / 64 }

func add(set []uint64, member int32) { set[member>>6] |= 1 << (member & 63) }

func remove(set []uint64, member int32) { set[member>>6] &^= 1 << (member & 63) }

func has(set []uint64, member int32) bool { return set[member>>6]&(1<<(member&63)) != 0 }

// scramble is the finalizer of SplitMix64: numbers that are alike come out unalike.
func scramble(x uint64) uint64 {
	x += 0x9e3779b97f4a7c15
	x = (x ^ x>>30) * 0xbf58476d1ce4e5b9
	x = (x ^ x>>27) * 0x94d049bb133111eb
	return x ^ x>>31
}

func gcd(a, b int) int {
	for b != 0 {
		a, b = b, a%b
	}
	return a
}
