//go:build !purego

package matrix

const hasVectors = true

//go:noescape
func addTileVectors(c *float32, cRow int, a *float32, aRow, aStep int, b *float32, bStep, depth int, times float32)
