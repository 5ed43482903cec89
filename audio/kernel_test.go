package audio

import (
	"math"
	"math/rand/v2"
	"slices"
	"testing"
)

func TestWeaveMatchesThePortableKernel(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	var levels [2 * block]int16
	for i := range levels {
		levels[i] = [...]int16{math.MinInt16, math.MaxInt16, int16(random.Uint32()), int16(random.Uint32())}[random.IntN(4)]
	}
	for _, loudest := range []gain{1, unity / 40, unity - 1} {
		for count := range 40 {
			strands := make([]strand, count)
			for i := range strands {
				strands[i] = strand{(*[block]int16)(levels[random.IntN(block):]), loudest, gain(random.IntN(int(loudest)))}
			}
			for channels := 1; channels <= 2; channels++ {
				size := (1 + count%(block/tile)) * tile * channels
				got := slices.Repeat([]int16{-1}, size+tile) // whose end must be left alone
				want := slices.Clone(got)
				weave(got[:size], channels, strands)
				weavePortably(want[:size], channels, strands)
				if !slices.Equal(got, want) {
					t.Fatalf("%d strands at gain %d differ in %d channels", count, loudest, channels)
				}
			}
		}
	}
}

func TestMixTakesAnyNumberOfCues(t *testing.T) {
	c := steady(0, 1)
	c.left, c.right = 1, 2
	got := make([]int16, 2)
	if mix(got, 2, 0, slices.Repeat([]Cue{c}, 2000)); !slices.Equal(got, []int16{2000, 4000}) {
		t.Errorf("got %d", got)
	}
}
