package matrix

import (
	"math"
	"math/rand/v2"
	"testing"
)

func random(rows, columns int) Matrix {
	m, chance := New(rows, columns), rand.New(rand.NewPCG(uint64(rows), uint64(columns)))
	for i := range rows {
		for j := range m.Row(i) {
			m.Row(i)[j] = float32(chance.NormFloat64())
		}
	}
	return m
}

func checkCells(t *testing.T, got Matrix, want func(i, j int) float32) {
	t.Helper()
	for i := range got.Rows {
		for j, cell := range got.Row(i) {
			if w := want(i, j); !(math.Abs(float64(cell-w)) < 1e-3) {
				t.Fatalf("cell %d, %d is %g, want %g", i, j, cell, w)
			}
		}
	}
}

func TestTimes(t *testing.T) {
	left, right := random(7, 2*Width), random(2*Width, Width)
	checkCells(t, left.Times(right), func(i, j int) (sum float32) {
		for k, cell := range left.Row(i) {
			sum += cell * right.Row(k)[j]
		}
		return sum
	})
}

func TestSolvingInAGramMatrix(t *testing.T) {
	const ridge = 0.5
	samples, sums := random(601, 3*Width), random(3*Width, Width)
	x := random(3*Width, Width) // the same cells as sums
	samples.Every(2).Gram().Factor(ridge).Solve(x)
	projected := samples.Times(x)
	checkCells(t, sums, func(i, j int) float32 {
		sum := ridge * x.Row(i)[j]
		for k := 0; k < samples.Rows; k += 2 {
			sum += samples.Row(k)[i] * projected.Row(k)[j] / 301
		}
		return sum
	})
}

func TestThePortableKernelAgrees(t *testing.T) {
	const depth = 37
	a, b := random(tileRows, 2*Width), random(depth, Width)
	usual, portable := random(tileRows, Width), random(tileRows, Width)
	addTile(usual.cells, Width, a.cells, a.stride, 1, b.cells, Width, depth, -2)
	addTilePortable(portable.cells, Width, a.cells, a.stride, 1, b.cells, Width, depth, -2)
	checkCells(t, portable, func(i, j int) float32 { return usual.Row(i)[j] })
}
