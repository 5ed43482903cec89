//go:build purego || !(amd64 || arm64)

package matrix

const hasVectors = false

func addTileVectors(*float32, int, *float32, int, int, *float32, int, int, float32) {
	panic("matrix: this processor has no vector kernel")
}
