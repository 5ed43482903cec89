package audio

import (
	"bytes"
	"context"
	"errors"
	"io"
	"runtime"
	"slices"
	"testing"
	"time"
)

type writeFile = func(Recording, context.Context, io.Writer, func(Frame)) error

var fileKinds = map[string]writeFile{"WAV": Recording.WriteWAV, "FLAC": Recording.WriteFLAC}

func forEachKind(t *testing.T, test func(*testing.T, writeFile)) {
	for name, write := range fileKinds {
		t.Run(name, func(t *testing.T) { test(t, write) })
	}
}

func TestAnyNumberOfCoresGivesTheSameBytes(t *testing.T) {
	defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(0))
	cues := rounds(testRing(t, 4, minRate), 170, time.Second)
	r := Recording{Format: Format{minRate, 2}, Length: 5*stretch + 7, Cues: cues}
	forEachKind(t, func(t *testing.T, write writeFile) {
		var files [3]bytes.Buffer
		for i, cores := range []int{1, 2, 64} {
			runtime.GOMAXPROCS(cores)
			if err := write(r, t.Context(), &files[i], nil); err != nil || !bytes.Equal(files[i].Bytes(), files[0].Bytes()) {
				t.Errorf("on %d cores the file differs: %v", cores, err)
			}
		}
	})
}

func TestWritingStopsWhenCancelled(t *testing.T) {
	forEachKind(t, func(t *testing.T, write writeFile) {
		ctx, cancel := context.WithCancel(t.Context())
		r := Recording{Format: Format{minRate, 1}, Length: 1 << 35, Cues: endless}
		if err := write(r, ctx, io.Discard, func(Frame) { cancel() }); !errors.Is(err, context.Canceled) {
			t.Errorf("got %v", err)
		}
	})
}

func TestWritingStopsWhenItsReaderDoes(t *testing.T) {
	forEachKind(t, func(t *testing.T, write writeFile) {
		out, in := io.Pipe()
		go func() {
			_, err := io.CopyN(io.Discard, out, 1000)
			out.CloseWithError(err)
		}()
		r := Recording{Format: Format{minRate, 1}, Length: 1 << 35}
		if err := write(r, t.Context(), in, nil); !errors.Is(err, io.ErrClosedPipe) {
			t.Errorf("got %v", err)
		}
	})
}

func TestWritingRefuses(t *testing.T) {
	forEachKind(t, func(t *testing.T, write writeFile) {
		for name, r := range map[string]Recording{
			"no format":       {},
			"negative length": {Format: Format{minRate, 1}, Length: -1},
			"cues out of order": {
				Format: Format{minRate, 1}, Length: 3 * stretch,
				Cues: slices.Values([]Cue{steady(stretch, 1), steady(0, 1)}),
			},
		} {
			if write(r, t.Context(), io.Discard, nil) == nil {
				t.Errorf("%s: no error", name)
			}
		}
	})
}

func BenchmarkTenMinutesOfMajor(b *testing.B) {
	const rate Rate = 48000
	cues := rounds(testRing(b, 8, rate), 2400, pealInterval(8, 180))
	r := Recording{Format: Format{rate, 2}, Length: rate.Frame(10 * time.Minute), Cues: cues}
	for name, write := range fileKinds {
		b.Run(name, func(b *testing.B) {
			for b.Loop() {
				if err := write(r, b.Context(), io.Discard, nil); err != nil {
					b.Fatal(err)
				}
			}
		})
	}
}
