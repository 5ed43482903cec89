package track

import (
	"math"
	"math/rand/v2"
	"testing"
)

// bestByTrial returns the most that the bells not yet used can fit the places from some place on.
func (f *fits) bestByTrial(place int, used uint) float32 {
	if place == f.bells {
		return 0
	}
	best := float32(-math.MaxFloat32)
	for bell := range f.bells {
		if used&(1<<bell) == 0 {
			best = max(best, f.of[bell][place]+f.bestByTrial(place+1, used|1<<bell))
		}
	}
	return best
}

func TestTheBestOrderIsTheBestOfAll(t *testing.T) {
	chance := rand.New(rand.NewPCG(1, 1))
	for trial := range 200 {
		f := fits{bells: 4 + trial%4}
		for bell := range f.bells {
			for place := range f.bells {
				f.of[bell][place] = float32(chance.IntN(21) - 10)
			}
		}
		order, got := f.bestOrder()
		var used uint
		for place := range f.bells {
			used |= 1 << order.at(place)
		}
		if want := f.bestByTrial(0, 0); got != want || used != 1<<f.bells-1 {
			t.Fatalf("%v: order %x fits %g, want %g", f, order, got, want)
		}
	}
}
