package tower

import (
	"slices"
	"time"

	"lookto/audio/speaker"
	"lookto/ringing"
	"lookto/ringing/band"
)

// Expects returns the stroke that the band will take a blow for, if the ringer
// strikes bell in a moment: that of the turn it is waiting for, or else of the nearest.
func (t *Tower) Expects(bell ringing.Bell, in time.Duration) ringing.Stroke {
	played := speaker.Rate.Duration(t.output.Heard()) + in
	t.mu.Lock()
	defer t.mu.Unlock()
	r := t.run
	if r.state == Ringing && !r.retired {
		return expected(r.band, bell, r.timeAt(played-t.latency))
	}
	if r.pulls[bell].Bell == 0 {
		return ringing.Handstroke
	}
	return r.pulls[bell].Stroke.Next()
}

func expected(b *band.Band, bell ringing.Bell, at time.Duration) ringing.Stroke {
	coming := ringing.Blow{At: Never}
	for blow := range b.Ahead() {
		if blow.Bell == bell {
			coming = blow.Blow
			break
		}
	}
	for _, last := range slices.Backward(b.Attempts()) {
		if last.Bell != bell || last.Outcome == band.Extra {
			continue
		}
		if awaited, _ := b.Awaited(); awaited != 0 && last.Outcome == band.Missed || at-last.Due < coming.At-max(at, 0) {
			return last.Turn.Row.Stroke()
		}
		break
	}
	return coming.Stroke
}
