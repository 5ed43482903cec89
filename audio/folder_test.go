package audio

import (
	"bytes"
	"math"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
)

// A take is a way of recording a test bell: a tenth of a second of silence,
// and then 1 kHz dying away for half a second.
type take struct {
	tag, bits, channels, rate int
	extensible                bool
}

const integerTag, floatTag, extensibleTag = 1, 3, 0xfffe

var plainTake = take{tag: integerTag, bits: 16, channels: 1, rate: 8000}

func lowBytes(n, size int) []byte { return little.AppendUint64(nil, uint64(n))[:size] }

func riffChunk(id string, body []byte) []byte {
	return slices.Concat([]byte(id), lowBytes(len(body), 4), body, make([]byte, len(body)%2))
}

func (k take) sample(level float64) []byte {
	switch {
	case k.tag == floatTag && k.bits == 64:
		return little.AppendUint64(nil, math.Float64bits(level))
	case k.tag == floatTag:
		return little.AppendUint32(nil, math.Float32bits(float32(level)))
	case k.bits == 8:
		level++
	}
	return lowBytes(int(math.Round(math.Ldexp(level, k.bits-1))), k.bits/8)
}

func (k take) file(size float64) []byte {
	data := bytes.Repeat(k.sample(0), k.channels*k.rate/10)
	for i := range k.rate / 2 {
		at := float64(i) / float64(k.rate)
		data = append(data, bytes.Repeat(k.sample(size*math.Exp(-4*at)*math.Sin(2000*math.Pi*at)), k.channels)...)
	}
	width := k.channels * k.bits / 8
	format := slices.Concat(lowBytes(k.tag, 2), lowBytes(k.channels, 2), lowBytes(k.rate, 4), lowBytes(k.rate*width, 4), lowBytes(width, 2), lowBytes(k.bits, 2))
	if k.extensible {
		format = slices.Concat(lowBytes(extensibleTag, 2), format[2:], lowBytes(22, 8), lowBytes(k.tag, 2), make([]byte, 14))
	}
	return riffChunk("RIFF", slices.Concat([]byte("WAVE"), riffChunk("JUNK", []byte("odd")), riffChunk("fmt ", format), riffChunk("data", data)))
}

func folderOf(t *testing.T, files map[string][]byte) Bells {
	folder := t.TempDir()
	for name, file := range files {
		if err := os.WriteFile(filepath.Join(folder, name), file, 0o666); err != nil {
			t.Fatal(err)
		}
	}
	return Bells(folder)
}

func TestFilesAreMatchedToThreeBells(t *testing.T) {
	for names, want := range map[string]string{
		"1.wav,02.wav,Bell 3.WAV":                      "1.wav,02.wav,Bell 3.WAV",
		"._1.wav,1.txt,rounds.wav,1.wav,2.wav,3.wav":   "1.wav,2.wav,3.wav",
		"Tenor 17-2-3.wav,Second.wav,treble.wav":       "treble.wav,Second.wav,Tenor 17-2-3.wav",
		"8 bells 1.wav,8 bells 2.wav,8 bells 3.wav":    "8 bells 1.wav,8 bells 2.wav,8 bells 3.wav",
		"1st E4.wav,2nd D4.wav,3 tenor.wav":            "1st E4.wav,2nd D4.wav,3 tenor.wav",
		"bell1.wav,bell8.wav,bell9.wav,bell10.wav":     "bell8.wav,bell9.wav,bell10.wav",
		"treble.wav,2.wav,3.wav,4.wav,5.wav,tenor.wav": "4.wav,5.wav,tenor.wav",
		"1.wav,3.wav":              "no sound for bell 2: to ring 3 bells, add 2.wav",
		"treble.wav,tenor.wav":     "no sound for bell 2:",
		"1.wav":                    "no sound for bell 2 or 3:",
		"1.wav,01.wav,2.wav,3.wav": `"01.wav" and "1.wav" are both bell 1`,
		"1.mp3":                    "has no bells in it",
	} {
		files := map[string][]byte{}
		for name := range strings.SplitSeq(names, ",") {
			files[name] = nil
		}
		paths, err := bellFiles(string(folderOf(t, files)), 3)
		for i, path := range paths {
			paths[i] = filepath.Base(path)
		}
		if err == nil && strings.Join(paths, ",") != want || err != nil && !strings.Contains(err.Error(), want) {
			t.Errorf("%s: got %q, %v; want %s", names, paths, err, want)
		}
	}
}

func TestRecordedBellsKeepPitchAndBalanceAndStrikeOnTime(t *testing.T) {
	const rate = 16000
	for _, k := range []take{
		plainTake, {integerTag, 8, 1, 11025, false}, {integerTag, 24, 2, 44100, true}, {integerTag, 32, 6, rate, true},
		{floatTag, 32, 2, 96000, false}, {floatTag, 32, 1, 48000, true}, {floatTag, 64, 2, 22050, false},
	} {
		r := tonedRing(t, 2, Tone{Bells: folderOf(t, map[string][]byte{"1.wav": k.file(0.25), "2.wav": plainTake.file(0.5)})}, rate)
		treble, tenor := r.bells[0].strikes[0], r.bells[1].strikes[0]
		if under := partialIn(tenor, rate, 1000) - partialIn(treble, rate, 1000); math.Abs(under-6) > 0.2 {
			t.Errorf("%+v: the treble is %.1f dB under the tenor", k, under)
		}
		samples := treble.samples()
		onset := slices.IndexFunc(samples, func(s int16) bool { return s > unity/2 })
		if onset < 0 || onset > 2*rate/1000 || samples[len(samples)-1] != 0 {
			t.Errorf("%+v: strikes at frame %d and ends on %d", k, onset, samples[len(samples)-1])
		}
		if _, rms := steadyLevels(r, 60); math.Abs(rms+23.5) > 2 {
			t.Errorf("%+v: rings at %.1f dBFS", k, rms)
		}
	}
}

func TestRecordedBellsAreMuffledButNotRetuned(t *testing.T) {
	folder := folderOf(t, map[string][]byte{"1.wav": plainTake.file(0.5), "2.wav": plainTake.file(0.5)})
	s := tonedRing(t, 2, Tone{Bells: folder, Muffle: HalfMuffled}, minRate).bells[0].strikes
	if loss := partialIn(s[0], minRate, 1000) - partialIn(s[1], minRate, 1000); loss < 4 || loss > 7 {
		t.Errorf("backstroke loses %.1f dB", loss)
	}
	if _, err := NewRing(2, Tone{Bells: folder, Tenor: "D"}, minRate); err == nil {
		t.Error("the tenor's pitch is ignored")
	}
}

func TestBrokenFileIsNamed(t *testing.T) {
	good := plainTake.file(0.5)
	for _, c := range []struct {
		file []byte
		want string
	}{
		{nil, "no sound in it"},
		{good[:30], "cut short"},
		{good[:len(good)/2], "cut short"},
		{plainTake.file(0), "silent"},
		{take{floatTag, 32, 1, 8000, false}.file(math.NaN()), "damaged"},
		{take{integerTag, 16, 1, 10, false}.file(0.5), "damaged"},
	} {
		_, err := NewRing(2, Tone{Bells: folderOf(t, map[string][]byte{"1.wav": good, "2.wav": c.file})}, minRate)
		if err == nil || !strings.Contains(err.Error(), `2.wav"`) || !strings.Contains(err.Error(), c.want) {
			t.Errorf("got %v, want %s", err, c.want)
		}
	}
}

func TestOnlyTheStartOfABellsFileMatters(t *testing.T) {
	streamed := append(plainTake.file(0.5), 0) // it ends within a frame
	size := bytes.Index(streamed, []byte("data")) + 4
	long := append(slices.Clone(streamed), make([]byte, 2*2*60*plainTake.rate)...)
	little.PutUint32(streamed[size:], 0x90000000)
	little.PutUint32(long[size:], 100<<20)
	if _, err := NewRing(2, Tone{Bells: folderOf(t, map[string][]byte{"1.wav": streamed, "2.wav": long})}, minRate); err != nil {
		t.Error(err)
	}
}

func TestResampleKeepsWhatFitsAndDropsTheRest(t *testing.T) {
	tone := func(hertz float64, rate Rate) []float64 {
		wave := make([]float64, rate/10)
		addSines(wave, rate, []sine{{hertz: hertz, size: 1, decay: 100}})
		return wave
	}
	for _, c := range []struct {
		from, to    Rate
		hertz, kept float64
	}{{16000, 48000, 5000, 1}, {44100, 48000, 9000, 1}, {96000, 8000, 2000, 1}, {48000, 8000, 4400, 0}} {
		got, want := resample(tone(c.hertz, c.from), c.from, c.to), tone(c.hertz, c.to)
		for i := 200; i < len(want)-200; i++ {
			if math.Abs(got[i]-c.kept*want[i]) > 0.004 {
				t.Fatalf("%+v: frame %d is %g, want %g", c, i, got[i], c.kept*want[i])
			}
		}
	}
}
