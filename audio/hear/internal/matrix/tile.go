package matrix

// addTile adds to a tile of c some multiple of a product. The product's cell
// (i, j) is the sum, over depth values of k, of a[i*aRow+k*aStep] × b[k*bStep+j].
func addTile(c []float32, cRow int, a []float32, aRow, aStep int, b []float32, bStep, depth int, times float32) {
	if depth == 0 {
		return
	}
	// The assembly checks no bounds.
	_, _, _ = c[(tileRows-1)*cRow+Width-1], a[(tileRows-1)*aRow+(depth-1)*aStep], b[(depth-1)*bStep+Width-1]
	if hasVectors {
		addTileVectors(&c[0], cRow, &a[0], aRow, aStep, &b[0], bStep, depth, times)
		return
	}
	addTilePortable(c, cRow, a, aRow, aStep, b, bStep, depth, times)
}

func addTilePortable(c []float32, cRow int, a []float32, aRow, aStep int, b []float32, bStep, depth int, times float32) {
	for i := range tileRows {
		for j := 0; j < Width; j += 8 {
			var s0, s1, s2, s3, s4, s5, s6, s7 float32 // an array would not stay in registers
			for k := range depth {
				x, y := a[i*aRow+k*aStep], (*[8]float32)(b[k*bStep+j:])
				s0, s1, s2, s3 = s0+x*y[0], s1+x*y[1], s2+x*y[2], s3+x*y[3]
				s4, s5, s6, s7 = s4+x*y[4], s5+x*y[5], s6+x*y[6], s7+x*y[7]
			}
			AddScaled(c[i*cRow+j:][:8], []float32{s0, s1, s2, s3, s4, s5, s6, s7}, times)
		}
	}
}
