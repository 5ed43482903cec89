package fit

import (
	"math"
	"testing"

	"lookto/audio"
	"lookto/internal/corpus"
	"lookto/internal/resample"
	"lookto/internal/slow"
)

// realBells returns the path of one of the corpus's folders of single blows.
func realBells(t *testing.T, name string) string {
	slow.Test(t)
	return corpus.Path(t, "bells", name)
}

func realBlows(t *testing.T, name string) (all []likeness) {
	for _, path := range must(bellFiles(realBells(t, name))) {
		all = append(all, likenessOf(resample.Whole(must(excerpt(t.Context(), path, 0, longestWait)), rate, likenessRate)))
	}
	return all
}

func TestAModelIsLikeAnotherBlowOfItsBells(t *testing.T) {
	second := realBlows(t, "birmingham-second")
	if real := meanApart(realBlows(t, "birmingham-first"), second); math.Abs(real-5) > 0.1 {
		t.Errorf("the measure puts real blows %.2f dB apart, want 5", real)
	}
	model := must(Folder(t.Context(), realBells(t, "birmingham-first")))
	apart := meanApart(strikes(12, saved(t, model)), second)
	t.Logf("the model is %.2f dB from the second blows", apart)
	if apart > 5.9 {
		t.Error("that is over 5.9 dB")
	}
	for i, dove := range []float64{1740, 1546, 1450, 1304, 1160, 1088, 967, 870, 773, 725, 652, 580} {
		if cents := 1200 * math.Log2(model[i].Nominal/dove); math.Abs(cents) > 25 {
			t.Errorf("bell %d is %.0f cents from its nominal in Dove's Guide", i+1, cents)
		}
	}
}

func TestTowerBellsAreMoreLikeRealOnesThanSimpleBellsAre(t *testing.T) {
	for name, tenor := range map[string]audio.Pitch{"birmingham-second": "580", "towersim": "655"} {
		real := realBlows(t, name)
		tower := meanApart(strikes(12, audio.Tone{Tenor: tenor}), real)
		simple := meanApart(strikes(12, audio.Tone{Bells: audio.SimpleBells, Tenor: tenor}), real)
		t.Logf("from %s, tower bells are %.2f dB and simple ones %.2f", name, tower, simple)
		if tower > simple-0.6 {
			t.Error("the gain is under 0.6 dB")
		}
	}
}
