//go:build !purego

package extent

import (
	"unsafe"

	"golang.org/x/sys/cpu"
)

// shuffle does as shufflePortably, to a pattern of one or more whole vectors.
func shuffle[B ~byte](dst []B, pattern []byte, source *[vector]B) {
	if !cpu.X86.HasAVX2 {
		shufflePortably(dst, pattern, source)
		return
	}
	_ = dst[len(pattern)-1] // the assembly checks no bounds
	shuffleAVX2(unsafe.Pointer(&dst[0]), pattern, unsafe.Pointer(source))
}

//go:noescape
func shuffleAVX2(dst unsafe.Pointer, pattern []byte, source unsafe.Pointer)
