package band

import (
	"math/rand/v2"
	"time"

	"lookto/ringing"
)

// stray returns how far a human band misplaces a blow. It depends only on the
// seed and the turn, so it is the same however the ringing is reached. No blow
// strays half way to its neighbour, so the bells keep their order.
func (p Pace) stray(turn Turn, bells ringing.Stage) time.Duration {
	if p.Error == 0 {
		return 0
	}
	random := rand.New(rand.NewPCG(p.Seed, uint64(turn.Row)<<8|uint64(turn.Place)))
	most := p.Interval(bells) * 49 / 100
	return min(max(time.Duration(random.NormFloat64()*float64(p.Error)), -most), most)
}
