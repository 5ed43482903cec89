package hear_test

import (
	"fmt"
	"math"
	"slices"
	"testing"

	"lookto/audio/hear"
	"lookto/internal/corpus"
	"lookto/internal/resample"
	"lookto/internal/slow"
	"lookto/internal/soundfile"
	"lookto/ringing"
)

func openReal(t *testing.T, name string) *soundfile.File {
	slow.Test(t)
	file, err := soundfile.Open(t.Context(), corpus.Path(t, "bells", name))
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() { file.Close() })
	return file
}

func TestRealRounds(t *testing.T) {
	found, err := hear.Touches(t.Context(), openReal(t, "birmingham-rounds.wav"), hear.Options{})
	if err != nil || len(found) != 1 || found[0].Stage() != 12 || len(found[0].Rows) != 4 {
		t.Fatalf("heard %v: %v", found, err)
	}
	for i, dove := range []float64{1740, 1546, 1450, 1304, 1160, 1088, 967, 870, 773, 725, 652, 580} {
		if cents := 1200 * math.Log2(float64(found[0].Nominals[i])/dove); math.Abs(cents) > 25 {
			t.Errorf("bell %d is %.0f cents from its nominal in Dove's Guide", i+1, cents)
		}
	}
	// The treble's blows are model-labelled, from a spectrogram.
	for i, at := range []float64{0.47, 2.83, 5.45, 7.82} {
		if lead := found[0].Rows[i].Blows[0]; lead.Bell != ringing.Treble || math.Abs(lead.At.Seconds()-at) > 0.04 {
			t.Errorf("row %d begins with %v, want the treble at %g s", i, lead, at)
		}
	}
}

// realTower returns a real twelve, each sound beginning as its clapper strikes.
func realTower(t *testing.T, name string) (bells tower) {
	for bell := range 12 {
		file := openReal(t, fmt.Sprintf("%s/%d.wav", name, bell+1))
		var sound []float32
		for piece, err := make([]float32, rate), error(nil); err == nil; {
			var n int
			n, err = file.Read(piece)
			sound = append(sound, piece[:n]...)
		}
		sound = resample.Whole(sound, file.Rate(), rate)
		loud := slices.Max(sound) / 10
		bells = append(bells, fadedOut(sound[slices.IndexFunc(sound, func(level float32) bool { return max(level, -level) > loud }):]))
	}
	return bells
}

func TestChangesMixedFromRealBlows(t *testing.T) {
	for _, name := range []string{"birmingham-first", "towersim"} {
		for _, b := range []band{course(6, 0), course(11, 1)} {
			t.Run(fmt.Sprint(name, " ", b.bells), func(t *testing.T) {
				bells := realTower(t, name)[12-b.bells-b.covers:].outdoors(7)
				check(t, touches(t, b.heardIn(bells), 1)[0], b.rows(), closely)
			})
		}
	}
}
