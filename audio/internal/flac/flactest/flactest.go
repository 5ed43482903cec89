// Package flactest reads FLAC for tests, with a decoder that is not ours.
package flactest

import (
	"bytes"
	"errors"
	"io"
	"testing"

	"github.com/mewkiz/flac"
)

// Decode returns a file's metadata and its interleaved samples.
func Decode(t testing.TB, file []byte) (*flac.Stream, []int16) {
	t.Helper()
	stream, err := flac.Parse(bytes.NewReader(file))
	if err != nil {
		t.Fatal(err)
	}
	var samples []int16
	for {
		frame, err := stream.ParseNext()
		if errors.Is(err, io.EOF) {
			return stream, samples
		} else if err != nil {
			t.Fatal(err)
		}
		if at := frame.Num * uint64(stream.Info.BlockSizeMax); at != uint64(len(samples)/len(frame.Subframes)) {
			t.Fatalf("frame %d follows %d samples", frame.Num, len(samples))
		}
		if frame.SampleRate != 0 && frame.SampleRate != stream.Info.SampleRate {
			t.Fatalf("a frame is at %d Hz, and the file at %d", frame.SampleRate, stream.Info.SampleRate)
		}
		for i := range frame.BlockSize {
			for _, channel := range frame.Subframes {
				samples = append(samples, int16(channel.Samples[i]))
			}
		}
	}
}
