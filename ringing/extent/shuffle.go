package extent

// vector is the number of bytes that a shuffle looks up at once.
const vector = 32

// shufflePortably sets dst[i] to source[pattern[i]] for all of pattern.
func shufflePortably[B ~byte](dst []B, pattern []byte, source *[vector]B) {
	dst = dst[:len(pattern)]
	for i, at := range pattern {
		dst[i] = source[at%vector]
	}
}
