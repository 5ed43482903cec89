package audio

import (
	"math"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"lookto/ringing"
)

// threeBells have nominals of 1010.5, 890 and 800 Hz.
const threeBells Bells = "internal/bellmodel/testdata/format-1.toml"

func TestAModelRingsAnyNumberOfBells(t *testing.T) {
	for _, c := range []struct {
		tenor Pitch
		want  []int
	}{
		{"", []int{1011, 890, 800}},
		{"", []int{890, 800}},
		{"", []int{1349, 1202, 1071, 1011, 890, 800}},
		{"400", []int{535, 505, 445, 400}},
		{"A", []int{979, 880}},
	} {
		r := tonedRing(t, ringing.Stage(len(c.want)), Tone{Bells: threeBells, Tenor: c.tenor}, minRate)
		var got []int
		for i, b := range r.bells {
			got = append(got, int(math.Round(float64(b.pitch))))
			if on, off := partialIn(b.strikes[0], minRate, b.pitch), partialIn(b.strikes[0], minRate, 1.03*b.pitch); on < off+15 {
				t.Errorf("bell %d of %v has %.0f dB on its nominal and %.0f beside it", i+1, c.want, on, off)
			}
		}
		if !slices.Equal(got, c.want) {
			t.Errorf("with a tenor of %q, got %d, want %d", c.tenor, got, c.want)
		}
	}
}

func TestAModelKeepsItsLevelsAndDecays(t *testing.T) {
	r := tonedRing(t, 3, Tone{Bells: threeBells}, minRate)
	at := func(bell int, pitch Hertz, second Rate) float64 {
		s := r.bells[bell-1].strikes[0]
		return 20 * math.Log10(s.peak*strength(s.samples()[second*minRate:][:minRate/4], minRate, pitch))
	}
	for name, c := range map[string][2]float64{
		"the second's nominal over 2 s":  {at(2, 890, 2) - at(2, 890, 0), -30},
		"its prime, beside that":         {at(2, 445, 0) - at(2, 890, 0), -3.4},
		"the tenor's nominal, beside it": {at(3, 800, 0) - at(2, 890, 0), 0.6},
	} {
		if got, want := c[0], c[1]; math.Abs(got-want) > 0.3 {
			t.Errorf("%s: got %.1f dB, want %.1f", name, got, want)
		}
	}
}

func TestAModelCanBeHalfMuffled(t *testing.T) {
	open := tonedRing(t, 2, Tone{Bells: threeBells}, minRate).bells[1].strikes
	half := tonedRing(t, 2, Tone{Bells: threeBells, Muffle: HalfMuffled}, minRate).bells[1].strikes
	if loss := partialIn(open[1], minRate, 1196.8) - partialIn(half[1], minRate, 1196.8); loss < 8 || !slices.Equal(open[0].samples(), half[0].samples()) {
		t.Errorf("the superquint loses %.0f dB at backstroke, or the handstroke has altered", loss)
	}
}

func TestAModelAtItsLimitsStillSounds(t *testing.T) {
	path := filepath.Join(t.TempDir(), "LIMITS.TOML")
	const text = `format = 1
bells = 2
bell = [
{nominal = 100, level = -20, partials = [{hertz = 2e4, level = -100, decay = 0.05}], noises = [{low = 20, high = 21, level = -100, decay = 0.05}]},
{nominal = 1e4, level = 20, partials = [{hertz = 20, level = 20, decay = 60}], noises = [{low = 20, high = 2e4, level = 20, decay = 60}]}]`
	if err := os.WriteFile(path, []byte(text), 0o600); err != nil {
		t.Fatal(err)
	}
	for _, tenor := range []Pitch{"", "100", "2500"} {
		for i, b := range tonedRing(t, 4, Tone{Bells: Bells(path), Tenor: tenor, Muffle: HalfMuffled}, minRate).bells {
			for _, s := range b.strikes {
				if !(s.energy > 0) || math.IsInf(s.energy, 0) {
					t.Errorf("with a tenor of %q, bell %d has an energy of %v", tenor, i+1, s.energy)
				}
			}
		}
	}
}

func TestABadModelIsRefusedAtOnce(t *testing.T) {
	folder := filepath.Join(t.TempDir(), "folder.toml")
	if err := os.Mkdir(folder, 0o700); err != nil {
		t.Fatal(err)
	}
	empty := filepath.Join(folder, "empty.toml")
	if err := os.WriteFile(empty, nil, 0o600); err != nil {
		t.Fatal(err)
	}
	for path, want := range map[string]string{
		"gone.toml": `there is no model of bells at "gone.toml"`,
		empty:       `empty.toml" as bells: it is not a model`,
		folder:      "has no bells in it",
	} {
		if _, err := StartRing(4, Tone{Bells: Bells(path)}, minRate); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %s", err, want)
		}
	}
}
