package audio

import (
	"encoding/binary"
	"encoding/json"
	"hash/crc32"
	"math"
	"runtime"
	"slices"
	"strings"
	"testing"

	"lookto/ringing"
)

func (s *Sound) samples() []int16 { return s.from(0)[:s.length] }

// partialIn returns the level in decibels of one pitch early in a strike.
func partialIn(s Sound, rate Rate, pitch Hertz) float64 {
	return 20 * math.Log10(s.peak*strength(s.samples()[:rate/4], rate, pitch)/unity)
}

func TestToneAsText(t *testing.T) {
	for given, want := range map[string]string{
		`{}`: `{"Bells":"tower","Tenor":"","Muffle":"none"}`,
		`{"Bells":"Tower","Tenor":" E♭","Muffle":"HALF"}`:  `{"Bells":"tower","Tenor":"E♭","Muffle":"half"}`,
		`{"Bells":"HAND","Tenor":"262Hz","Muffle":"full"}`: `{"Bells":"hand","Tenor":"262Hz","Muffle":"full"}`,
		`{"Bells":"./Old","Tenor":"","Muffle":""}`:         `{"Bells":"./Old","Tenor":"","Muffle":"none"}`,
	} {
		var tone Tone
		if err := json.Unmarshal([]byte(given), &tone); err != nil {
			t.Fatal(err)
		}
		if got, err := json.Marshal(tone); err != nil || string(got) != want {
			t.Errorf("%s became %s: %v", given, got, err)
		}
	}
	if new(Muffle).UnmarshalText([]byte("quarter")) == nil {
		t.Error("took a quarter muffle")
	}
}

func TestTenorPitch(t *testing.T) {
	for tenor, want := range map[Pitch][2]int{ // in the tower and in hand
		"": {947, 392}, "721": {721, 721}, "721.4 Hz": {721, 721},
		"D": {587, 294}, "A": {880, 440}, "bb": {466, 233}, "B": {494, 247},
		"Eb": {622, 311}, "E♭": {622, 311}, "E flat": {622, 311}, "F#": {740, 370},
		"C4": {523, 262}, "C5": {1047, 523}, "A♭2": {208, 104}, "E♭6": {2489, 1245},
	} {
		for i, kind := range []Bells{TowerBells, Handbells} {
			f, err := newFoundry(2, Tone{Bells: kind, Tenor: tenor}, minRate)
			if got := int(math.Round(float64(f.tenor))); err != nil || got != want[i] {
				t.Errorf("%q of %v bells is %d Hz, want %d: %v", tenor, kind, got, want[i], err)
			}
		}
	}
	for _, text := range []string{"0", "99", "2501", "-721", "NaN", "1e3", "H", "G2", "E6", "C10", "D##"} {
		if new(Pitch).UnmarshalText([]byte(text)) == nil {
			t.Errorf("took %q", text)
		}
	}
}

func TestNewRingNamesWhatIsWrongWithATone(t *testing.T) {
	for want, tone := range map[string]Tone{
		`"hnad" is neither a kind of bell nor a folder`: {Bells: "hnad"},
		"no tenor is pitched at 7 Hz":                   {Tenor: "7"},
		"Muffle(3)":                                     {Muffle: 3},
	} {
		if _, err := NewRing(4, tone, minRate); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %s", err, want)
		}
	}
}

func TestKindsHaveTheirOwnPartials(t *testing.T) {
	for kind, ratios := range map[Bells][2]Hertz{TowerBells: {0.5, 0.44}, OldBells: {0.44, 0.5}, Handbells: {2.98, 0.595}} {
		b := tonedRing(t, 2, Tone{Bells: kind}, minRate).bells[1]
		has, lacks := partialIn(b.strikes[0], minRate, ratios[0]*b.pitch), partialIn(b.strikes[0], minRate, ratios[1]*b.pitch)
		if has < lacks+15 {
			t.Errorf("%v bells have %.0f dB at %v and %.0f dB at %v", kind, has, ratios[0], lacks, ratios[1])
		}
	}
}

func TestMufflesDullTheRightBlows(t *testing.T) {
	open := tonedRing(t, 3, Tone{Bells: SimpleBells}, minRate)
	for muffle, want := range map[Muffle]string{HalfMuffled: "-m-m-m", FullyMuffled: "mmmmm-"} {
		for i, b := range tonedRing(t, 3, Tone{Bells: SimpleBells, Muffle: muffle}, minRate).bells {
			for stroke, s := range b.strikes {
				was := open.bells[i].strikes[stroke]
				loss := partialIn(was, minRate, 2.06*b.pitch) - partialIn(s, minRate, 2.06*b.pitch)
				if muffled := want[2*i+stroke] == 'm'; muffled && loss < 15 || !muffled && !slices.Equal(s.samples(), was.samples()) {
					t.Errorf("%v: bell %d loses %.0f dB at %v", muffle, i+1, loss, ringing.Stroke(stroke))
				}
			}
		}
	}
}

func TestBackstrokeIsALittleDuller(t *testing.T) {
	const rate = 22050
	r := tonedRing(t, 8, Tone{Bells: SimpleBells}, rate)
	var loss float64
	for _, b := range r.bells {
		loss += (partialIn(b.strikes[0], rate, 3.336*b.pitch) - partialIn(b.strikes[1], rate, 3.336*b.pitch)) / 8
	}
	if loss < 1 || loss > 3 {
		t.Errorf("an upper partial loses %.1f dB", loss)
	}
}

func TestBiggerBellsRingLonger(t *testing.T) {
	r := testRing(t, 8, minRate)
	late := func(b tunedBell) float64 {
		_, rms := levels(b.strikes[0].samples()[2*minRate:])
		return rms
	}
	if treble, tenor := late(r.bells[0]), late(r.bells[7]); tenor < treble+1 {
		t.Errorf("after two seconds the treble is at %.1f dB and the tenor at %.1f", treble, tenor)
	}
}

func TestTheSmallestBellsSoundAtTheLowestRate(t *testing.T) {
	for kind, recipe := range recipes {
		b := tonedRing(t, 24, Tone{Bells: kind, Tenor: "2500"}, minRate).bells[0]
		if level := partialIn(b.strikes[0], minRate, Hertz(recipe.partials[0].ratio)*b.pitch); !(level > -10) {
			t.Errorf("the lowest partial of the %v treble is at %.0f dB", kind, level)
		}
	}
}

func TestSmallTowerBellsHaveFlatterUpperPartials(t *testing.T) {
	for tenor, ratios := range map[Pitch][2]Hertz{"721": {2.71, 2.586}, "1442": {2.586, 2.71}} {
		b := tonedRing(t, 2, Tone{Tenor: tenor}, 16000).bells[1]
		if has, lacks := partialIn(b.strikes[0], 16000, ratios[0]*b.pitch), partialIn(b.strikes[0], 16000, ratios[1]*b.pitch); has < lacks+10 {
			t.Errorf("at %s Hz it has %.0f dB at %v and %.0f dB at %v", tenor, has, ratios[0], lacks, ratios[1])
		}
	}
}

// The sums are those of the release, in which simple bells were the tower bells.
func TestTheOlderKindsKeepTheirSamples(t *testing.T) {
	if runtime.GOARCH != "amd64" {
		t.Skip("another processor may round differently")
	}
	for kind, want := range map[Bells]uint32{SimpleBells: 0x6ec74ebd, OldBells: 0x865ff40, Handbells: 0x2af794e4} {
		sum := crc32.NewIEEE()
		for _, b := range tonedRing(t, 4, Tone{Bells: kind}, minRate).bells {
			for _, s := range b.strikes {
				if err := binary.Write(sum, binary.LittleEndian, s.samples()); err != nil {
					t.Fatal(err)
				}
			}
		}
		if got := sum.Sum32(); got != want {
			t.Errorf("%v bells have the sum %#x, want %#x", kind, got, want)
		}
	}
}
