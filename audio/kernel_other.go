//go:build purego || !(amd64 || arm64)

package audio

func weave(dst []int16, channels int, strands []strand) { weavePortably(dst, channels, strands) }
