//go:build !purego

package matrix

import "golang.org/x/sys/cpu"

var hasVectors = cpu.X86.HasAVX2 && cpu.X86.HasFMA

//go:noescape
func addTileVectors(c *float32, cRow int, a *float32, aRow, aStep int, b *float32, bStep, depth int, times float32)
