package matrix

import "math"

// A Factor is the Cholesky factor of a square matrix, and solves equations in it.
type Factor struct{ upper Matrix }

// Factor factors m with ridge added to its diagonal. It reads only m's upper triangle.
func (m Matrix) Factor(ridge float32) Factor {
	u := New(m.Rows, m.Columns)
	copy(u.cells, m.cells)
	for top := 0; top < u.Rows; top += Width {
		for j := top; j < u.Columns; j += Width {
			for i := top; i < top+Width; i += tileRows {
				addTile(u.from(i, j), u.stride, u.from(0, i), 1, u.stride, u.from(0, j), u.stride, top, -1)
			}
		}
		for i := top; i < top+Width; i++ {
			row := u.Row(i)[i:]
			for k := top; k < i; k++ {
				AddScaled(row, u.Row(k)[i:], -u.Row(k)[i])
			}
			row[0] = max(row[0]+ridge, ridge) // rounding must not take it lower
			Scale(row, float32(1/math.Sqrt(float64(row[0]))))
		}
	}
	return Factor{u}
}

// Solve replaces each column of b with the x for which the factored matrix times x is that column.
func (f Factor) Solve(b Matrix) {
	u := f.upper
	for top := 0; top < u.Rows; top += tileRows {
		for j := 0; j < b.Columns; j += Width {
			addTile(b.from(top, j), b.stride, u.from(0, top), 1, u.stride, b.from(0, j), b.stride, top, -1)
		}
		for i := top; i < top+tileRows; i++ {
			for k := top; k < i; k++ {
				AddScaled(b.Row(i), b.Row(k), -u.Row(k)[i])
			}
			Scale(b.Row(i), 1/u.Row(i)[i])
		}
	}
	for end := u.Rows; end > 0; end -= tileRows {
		top := end - tileRows
		for j := 0; j < b.Columns; j += Width {
			addTile(b.from(top, j), b.stride, u.from(top, end), u.stride, 1, b.from(end, j), b.stride, u.Rows-end, -1)
		}
		for i := end - 1; i >= top; i-- {
			for k := i + 1; k < end; k++ {
				AddScaled(b.Row(i), b.Row(k), -u.Row(i)[k])
			}
			Scale(b.Row(i), 1/u.Row(i)[i])
		}
	}
}

// AddScaled adds a multiple of terms to sums.
func AddScaled(sums, terms []float32, times float32) {
	for i, term := range terms[:len(sums)] {
		sums[i] += times * term
	}
}

// Scale multiplies each of some cells.
func Scale(cells []float32, times float32) {
	for i := range cells {
		cells[i] *= times
	}
}
