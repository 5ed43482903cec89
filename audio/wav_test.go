package audio

import (
	"bytes"
	"slices"
	"testing"
	"time"

	"github.com/go-audio/wav"
)

func TestWAVHeaders(t *testing.T) {
	const format = "fmt \x10\x00\x00\x00" +
		"\x01\x00" + "\x02\x00" + // PCM, in stereo
		"\x80\xbb\x00\x00" + "\x00\xee\x02\x00" + // frames and bytes a second
		"\x04\x00" + "\x10\x00" // bytes a frame, bits a sample
	for _, c := range []struct {
		title  string
		length Frame
		want   string
	}{
		{"Ke\x00nt", 3, "RIFF\x4a\x00\x00\x00WAVE" + format +
			"LIST\x12\x00\x00\x00INFO" + "INAM\x06\x00\x00\x00Kent\x00\x00" +
			"data\x0c\x00\x00\x00"},
		{"", 1<<30 - 10, "RIFF\xfc\xff\xff\xffWAVE" + format + "data\xd8\xff\xff\xff"},
		{"", 1<<30 - 9, "RF64\xff\xff\xff\xffWAVE" + "ds64\x1c\x00\x00\x00" +
			"\x24\x00\x00\x00\x01\x00\x00\x00" + // the size of the file, less 8
			"\xdc\xff\xff\xff\x00\x00\x00\x00" + // of the data
			"\xf7\xff\xff\x3f\x00\x00\x00\x00" + // frames
			"\x00\x00\x00\x00" + format + "data\xff\xff\xff\xff"},
	} {
		r := Recording{Format: Format{48000, 2}, Title: c.title, Length: c.length}
		if got := string(r.wavHeader()); got != c.want {
			t.Errorf("%d frames:\n got %q\nwant %q", c.length, got, c.want)
		}
	}
}

func TestWAVHoldsWhatTheMixerPlays(t *testing.T) {
	const rate = 11025
	cues := slices.Collect(rounds(testRing(t, 4, rate), 80, time.Second/3))
	for channels := 1; channels <= 2; channels++ {
		r := Recording{Format{rate, channels}, "Rounds on four", cues[len(cues)-1].End(), slices.Values(cues)}
		var file bytes.Buffer
		var told []Frame
		if err := r.WriteWAV(t.Context(), &file, func(done Frame) { told = append(told, done) }); err != nil {
			t.Fatal(err)
		}
		if int64(file.Len()) != r.WAVSize() || !slices.Equal(told, []Frame{stretch, r.Length}) {
			t.Errorf("wrote %d bytes of %d, with progress %d", file.Len(), r.WAVSize(), told)
		}

		m := NewMixer(channels)
		for _, c := range cues {
			m.Add(c)
		}
		d := wav.NewDecoder(bytes.NewReader(file.Bytes()))
		pcm, err := d.FullPCMBuffer()
		if err != nil {
			t.Fatal(err)
		}
		if got := (Format{Rate(d.SampleRate), int(d.NumChans)}); got != r.Format {
			t.Errorf("the format is %+v, want %+v", got, r.Format)
		}
		if !slices.EqualFunc(pcm.Data, fill(m, int(r.Length)), func(a int, b int16) bool { return a == int(b) }) {
			t.Errorf("in %d channels the samples differ", channels)
		}
		d = wav.NewDecoder(bytes.NewReader(file.Bytes()))
		if d.ReadMetadata(); d.Metadata == nil || d.Metadata.Title != r.Title {
			t.Errorf("the tags are %+v", d.Metadata)
		}
	}
}

func endless(yield func(Cue) bool) {
	for c := steady(0, 10); yield(c); {
		c.At += 1000
	}
}

func TestWriteWAVStopsAtItsLength(t *testing.T) {
	var file bytes.Buffer
	r := Recording{Format: Format{minRate, 1}, Length: 5000, Cues: endless}
	if err := r.WriteWAV(t.Context(), &file, nil); err != nil || int64(file.Len()) != r.WAVSize() {
		t.Errorf("wrote %d bytes of %d: %v", file.Len(), r.WAVSize(), err)
	}
}
