//go:build !purego

package audio

import "golang.org/x/sys/cpu"

// weave does as weavePortably, to one or more whole tiles.
func weave(dst []int16, channels int, strands []strand) {
	switch {
	case !cpu.X86.HasAVX2:
		weavePortably(dst, channels, strands)
	case channels == 1:
		weaveMonoAVX2(dst, strands)
	default:
		weaveStereoAVX2(dst, strands)
	}
}

//go:noescape
func weaveMonoAVX2(dst []int16, strands []strand)

//go:noescape
func weaveStereoAVX2(dst []int16, strands []strand)
