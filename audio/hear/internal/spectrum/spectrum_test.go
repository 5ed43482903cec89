package spectrum

import (
	"math"
	"math/cmplx"
	"math/rand/v2"
	"testing"

	"lookto/audio/hear/internal/tape"
)

func TestASpectrumIsTheFourierTransform(t *testing.T) {
	clip, chance := tape.Clip{Start: 2}, rand.New(rand.NewPCG(1, 1))
	for range 3000 {
		clip.Levels = append(clip.Levels, float32(chance.NormFloat64()))
	}
	for _, w := range []Window{512, 1024} { // an even and an odd power of two
		for _, centre := range []int{-2000, 100, 1500, 2900} {
			for b, got := range w.NewAnalyser().At(clip, 2+float64(centre)/tape.Rate) {
				var want complex128
				for i := range int(w) {
					if at, angle := centre-int(w)/2+i, 2*math.Pi*float64(i)/float64(w); 0 <= at && at < len(clip.Levels) {
						want += cmplx.Rect(float64(clip.Levels[at])*(1-math.Cos(angle))/2, -angle*float64(b))
					}
				}
				if cmplx.Abs(complex128(got)-want) > 1e-3 {
					t.Fatalf("window %d at %d: bin %d is %v, want %v", w, centre, b, got, want)
				}
			}
		}
	}
}

func TestCompressIsNearlyALogarithm(t *testing.T) {
	for x := 1e-3; x < 1e9; x *= 1.01 {
		if got := Compress(float32(x)); math.Abs(float64(got)-math.Log1p(x)) > 0.006 {
			t.Fatalf("Compress(%g) = %g, want %g", x, got, math.Log1p(x))
		}
	}
}
