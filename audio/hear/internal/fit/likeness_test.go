package fit

import (
	"math"
	"os"
	"path/filepath"
	"slices"
	"testing"

	"lookto/audio"
	"lookto/audio/internal/bellmodel"
	"lookto/internal/resample"
	"lookto/ringing"
)

const likenessRate = 16000

// A likeness is the spectrograms of the first 1.4 s of a blow, at three
// resolutions, in decibels beside its RMS.
type likeness [3][]float64

func likenessOf(sound []float32) (l likeness) {
	var peak float32
	for _, level := range sound {
		peak = max(peak, level, -level)
	}
	blow := make([]float32, 1.4*likenessRate)
	copy(blow, sound[slices.IndexFunc(sound, func(level float32) bool { return max(level, -level) > peak/10 }):])
	rms := decibels(meanSquare(blow, 0, len(blow)))
	for i, size := range []int{256, 1024, 4096} {
		a := newAnalyser(hann(size), size)
		for centre := 0; centre < len(blow)+size/4; centre += size / 4 {
			for _, power := range a.at(blow, centre-size/2)[100*size/likenessRate:] {
				l[i] = append(l[i], decibels(power)-rms)
			}
		}
	}
	return l
}

// apart returns the mean difference in decibels, wherever either is within 45 dB of the peak.
func (l likeness) apart(other likeness) (mean float64) {
	for i, ours := range l {
		floor := max(slices.Max(ours), slices.Max(other[i])) - 45
		var sum, count float64
		for j, theirs := range other[i] {
			if ours[j] > floor || theirs > floor {
				sum += math.Abs(max(ours[j], floor) - max(theirs, floor))
				count++
			}
		}
		mean += sum / count / float64(len(l))
	}
	return mean
}

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

// saved returns the tone that rings a model.
func saved(t *testing.T, model bellmodel.Ring) audio.Tone {
	t.Helper()
	path := filepath.Join(t.TempDir(), "model.toml")
	if err := os.WriteFile(path, must(model.Text()), 0o600); err != nil {
		t.Fatal(err)
	}
	return audio.Tone{Bells: audio.Bells(path)}
}

// rung returns the sound of some blows, until they have died away.
func rung(ring *audio.Ring, rate audio.Rate, blows ...ringing.Blow) []float32 {
	mixer := audio.NewMixer(1)
	mixer.SetVolume(0.5)
	for _, b := range blows {
		mixer.Add(ring.Cue(b, 0))
	}
	mixed := make([]int16, rate.Frame(blows[len(blows)-1].At)+ring.Tail())
	mixer.Fill(mixed)
	sound := make([]float32, len(mixed))
	for i, sample := range mixed {
		sound[i] = float32(sample) / math.MaxInt16
	}
	return sound
}

// strikes returns the likeness of each bell's handstroke, at the usual rate of an export.
func strikes(bells ringing.Stage, tone audio.Tone) (all []likeness) {
	const exportRate = 48000
	ring := must(audio.NewRing(bells, tone, exportRate))
	for _, bell := range bells.Rounds() {
		all = append(all, likenessOf(resample.Whole(rung(ring, exportRate, ringing.Blow{Bell: bell}), exportRate, likenessRate)))
	}
	return all
}

func meanApart(ours, theirs []likeness) (mean float64) {
	for i, l := range ours {
		mean += l.apart(theirs[i]) / float64(len(ours))
	}
	return mean
}
