package flac

import (
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/mewkiz/flac/meta"

	"lookto/audio/internal/flac/flactest"
)

// roundTrip checks that samples come back as they went, and returns their tags.
func roundTrip(t *testing.T, s Stream, samples []int16) [][2]string {
	t.Helper()
	s.Length = int64(len(samples) / s.Channels)
	e := Encoder{Stream: s}
	file, got := flactest.Decode(t, e.Append(s.Header(), samples, 0))
	if info := file.Info; int(info.SampleRate) != s.Rate || int(info.NChannels) != s.Channels || int64(info.NSamples) != s.Length {
		t.Errorf("%+v has the header %+v", s, info)
	}
	if !slices.Equal(got, samples) {
		t.Errorf("%+v: the samples differ", s)
	}
	return file.Blocks[0].Body.(*meta.VorbisComment).Tags
}

func TestAnySoundComesBack(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	extreme := func(n int) int16 { return [...]int16{math.MinInt16, math.MaxInt16}[n%2] }
	for name, sample := range map[string]func(i int) int16{
		"silence":  func(int) int16 { return 0 },
		"opposed":  extreme,
		"square":   func(i int) int16 { return extreme(i + i/100) },
		"noise":    func(int) int16 { return int16(random.Uint32()) },
		"hiss":     func(int) int16 { return int16(random.IntN(3)) },
		"low note": func(i int) int16 { return int16(math.MaxInt16 * math.Sin(float64(i)/300)) },
		"click":    func(i int) int16 { return int16(max(0, 1-i%3001) * math.MaxInt16) },
	} {
		t.Run(name, func(t *testing.T) {
			for _, length := range []int{0, 1, 15, excerpt - 1, excerpt, BlockSize - 1, BlockSize, 3*BlockSize + 1} {
				for channels := 1; channels <= 2; channels++ {
					samples := make([]int16, length*channels)
					for i := range samples {
						samples[i] = sample(i)
					}
					roundTrip(t, Stream{Rate: 48000, Channels: channels}, samples)
				}
			}
		})
	}
}

func TestAnyRateComesBack(t *testing.T) {
	for _, rate := range []int{8000, 11025, 44100, 48000, 65535, 65536, 88200, 191999, 192000} {
		roundTrip(t, Stream{Rate: rate, Channels: 1}, make([]int16, BlockSize+1))
	}
}

func TestTitles(t *testing.T) {
	for title, want := range map[string]string{"": "[]", "Pâté = 鐘": "[[TITLE Pâté = 鐘]]", "a\xff": "[[TITLE a\uFFFD]]"} {
		if got := fmt.Sprint(roundTrip(t, Stream{Rate: 8000, Channels: 1, Title: title}, nil)); got != want {
			t.Errorf("%q gives %s, want %s", title, got, want)
		}
	}
}

func TestFrameNumbers(t *testing.T) {
	for n, want := range map[uint32]string{
		0x7f: "\x7f", 0x80: "\u0080", 0x7ff: "\u07ff", 0x800: "\u0800", 0xd800: "\xed\xa0\x80", 0x10000: "\U00010000",
		0x1fffff: "\xf7\xbf\xbf\xbf", 0x200000: "\xf8\x88\x80\x80\x80",
	} {
		if got := string(appendNumber(nil, n)); got != want {
			t.Errorf("%#x gives %x, want %x", n, got, want)
		}
	}
}
