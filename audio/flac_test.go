package audio

import (
	"bytes"
	"errors"
	"io"
	"slices"
	"testing"
	"time"

	"lookto/audio/internal/flac/flactest"
)

func TestFLACIsTheWAVButSmaller(t *testing.T) {
	const rate = 48000
	cues := slices.Collect(rounds(testRing(t, 4, rate), 12, time.Second/3))
	for channels := 1; channels <= 2; channels++ {
		r := Recording{Format{rate, channels}, "Rounds on four", cues[len(cues)-1].End(), slices.Values(cues)}
		var plain, packed bytes.Buffer
		if err := errors.Join(r.WriteWAV(t.Context(), &plain, nil), r.WriteFLAC(t.Context(), &packed, nil)); err != nil {
			t.Fatal(err)
		}
		if packed.Len() > plain.Len()/2 {
			t.Errorf("in %d channels FLAC takes %d bytes, and WAV %d", channels, packed.Len(), plain.Len())
		}
		_, samples := flactest.Decode(t, packed.Bytes())
		if !bytes.Equal(wavBytes(samples, 0), plain.Bytes()[len(r.wavHeader()):]) {
			t.Errorf("in %d channels the samples differ", channels)
		}
	}
}

func TestFLACRefusesWhatItCannotCount(t *testing.T) {
	if r := (Recording{Format: Format{minRate, 1}, Length: 1 << 36}); r.WriteFLAC(t.Context(), io.Discard, nil) == nil {
		t.Error("no error")
	}
}
