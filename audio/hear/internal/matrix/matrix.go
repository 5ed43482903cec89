// Package matrix is the linear algebra that hearing needs, in single precision.
// Nearly all of its work goes through one small kernel, so that only that need be quick.
package matrix

import "lookto/internal/parallel"

// The kernel works on a tile of so many rows and columns.
const tileRows, Width = 4, 24

// A Matrix has a multiple of [Width] columns.
type Matrix struct {
	Rows, Columns int

	stride int
	cells  []float32 // with spare rows, so that a tile may overhang the last
}

// New returns a matrix of zeros, with at least so many columns.
func New(rows, columns int) Matrix {
	columns = (columns + Width - 1) / Width * Width
	return Matrix{Rows: rows, Columns: columns, stride: columns, cells: make([]float32, (rows+tileRows)*columns)}
}

// Square returns a matrix of zeros with as many rows as columns, and at least so many.
func Square(size int) Matrix { return New(New(0, size).Columns, size) }

// Row returns the cells of a row, which may be altered.
func (m Matrix) Row(i int) []float32 { return m.cells[i*m.stride:][:m.Columns] }

// Column returns the cells from some row of a column on. Each is stride after the last.
func (m Matrix) Column(row, column int) (cells []float32, stride int) {
	return m.from(row, column), m.stride
}

// Slice returns some rows of m, and shares their cells.
func (m Matrix) Slice(from, to int) Matrix {
	m.Rows, m.cells = to-from, m.cells[from*m.stride:]
	return m
}

// Every returns each nth row of m, and shares their cells. It serves only for [Matrix.Gram].
func (m Matrix) Every(n int) Matrix {
	m.Rows, m.stride = (m.Rows+n-1)/n, n*m.stride
	return m
}

func (m Matrix) from(row, column int) []float32 { return m.cells[row*m.stride+column:] }

// Times returns the product of m and right.
func (m Matrix) Times(right Matrix) Matrix {
	product := New(m.Rows, right.Columns)
	for i := 0; i < m.Rows; i += tileRows {
		for j := 0; j < right.Columns; j += Width {
			addTile(product.from(i, j), product.stride, m.from(i, 0), m.stride, 1, right.from(0, j), right.stride, m.Columns, 1)
		}
	}
	return product
}

// Gram returns the mean product of each pair of m's columns. It fills only the
// upper triangle, which is all that [Factor] reads.
func (m Matrix) Gram() Matrix {
	const depth = 256 // rows at a time, so that a strip of them stays in the nearest cache
	gram, strips := Square(m.Columns), m.Columns/Width
	packed := New(strips*depth, Width)
	for top := 0; top < m.Rows; top += depth {
		rows := min(depth, m.Rows-top)
		for k := range rows {
			for s := range strips {
				copy(packed.Row(s*depth+k), m.from(top+k, s*Width))
			}
		}
		parallel.Each(strips, func(s int) {
			s = strips - 1 - s // the tallest first
			for i := 0; i < (s+1)*Width; i += tileRows {
				addTile(gram.from(i, s*Width), gram.stride, packed.from(i/Width*depth, i%Width), 1, Width, packed.from(s*depth, 0), Width, rows, 1/float32(m.Rows))
			}
		})
	}
	return gram
}
