package audio

import (
	"fmt"
	"math"
	"slices"
	"testing"
	"time"

	"lookto/ringing"
)

// steadyLevels returns the peak and RMS of stereo rounds at a peal's speed.
func steadyLevels(r *Ring, minutes time.Duration) (peak, rms float64) {
	bells := ringing.Stage(len(r.bells))
	interval := pealInterval(bells, minutes)
	pull := time.Duration(2*bells+1) * interval
	// Once the first tails have ended, every whole pull is the same.
	cues := slices.Collect(rounds(r, int((r.rate.Duration(r.tail)+pull)/interval)+1, interval))
	samples := make([]int16, 2*r.rate.Frame(pull))
	mix(samples, 2, r.tail, cues)
	return levels(samples)
}

func TestLoudnessIsEvenAndLeavesRoomForTheVoice(t *testing.T) {
	room := 20 * math.Log10(float64(ceiling)/unity-voicePeak)
	tones := []Tone{
		{}, {Bells: OldBells, Muffle: HalfMuffled}, {Bells: Handbells}, {Muffle: FullyMuffled},
		{Tenor: "100"}, {Tenor: "2500"}, {Bells: Handbells, Tenor: "2500"},
		{Bells: SimpleBells}, {Bells: threeBells}, {Bells: threeBells, Tenor: "F", Muffle: HalfMuffled},
	}
	for bells := ringing.MinStage; bells <= ringing.MaxStage; bells++ {
		tone := tones[int(bells-1)%len(tones)]
		t.Run(fmt.Sprint(int(bells), tone), func(t *testing.T) {
			t.Parallel()
			r := tonedRing(t, bells, tone, minRate)
			for minutes, softest := range map[time.Duration]float64{30: -28, 170: -28, 480: -33} {
				if peak, rms := steadyLevels(r, minutes); peak > room || rms > -21 || rms < softest {
					t.Errorf("%d minutes: peak %.1f and RMS %.1f dBFS", minutes, peak, rms)
				}
			}
		})
	}
}
