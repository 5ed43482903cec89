//go:build !purego

package audio

// weave does as weavePortably, to one or more whole tiles. Every arm64 has NEON.
func weave(dst []int16, channels int, strands []strand) {
	if channels == 1 {
		weaveMonoNEON(dst, strands)
	} else {
		weaveStereoNEON(dst, strands)
	}
}

//go:noescape
func weaveMonoNEON(dst []int16, strands []strand)

//go:noescape
func weaveStereoNEON(dst []int16, strands []strand)
