//go:build !amd64 || purego

package extent

func shuffle[B ~byte](dst []B, pattern []byte, source *[vector]B) {
	shufflePortably(dst, pattern, source)
}
