package resample

import (
	"math"
	"slices"
	"testing"
)

func tone(hertz float64, rate int) []float32 {
	wave := make([]float32, rate/10)
	for i := range wave {
		wave[i] = float32(math.Sin(2 * math.Pi * hertz * float64(i) / float64(rate)))
	}
	return wave
}

func TestAStreamKeepsTimeHoweverItIsFed(t *testing.T) {
	const to = 48000
	want := tone(700, to)
	for _, from := range []int{8000, 44100, to, 192000} {
		for _, size := range []int{1, 333, 1e6} {
			s, got := NewStream[float32](from, to), []float32(nil)
			for piece := range slices.Chunk(tone(700, from), size) {
				got = s.Append(got, piece)
			}
			if got = s.Flush(got); len(got) != len(want) || len(s.held) > 2*s.reach {
				t.Fatalf("from %d by %d: made %d levels of %d, and holds %d", from, size, len(got), len(want), len(s.held))
			}
			for i := 200; i < len(want)-200; i++ {
				if math.Abs(float64(got[i]-want[i])) > 0.002 {
					t.Fatalf("from %d by %d: level %d is %g, want %g", from, size, i, got[i], want[i])
				}
			}
		}
	}
}
