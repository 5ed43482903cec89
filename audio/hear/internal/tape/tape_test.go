package tape

import (
	"io"
	"math"
	"testing"
)

const hertz = 1234.5

// tone returns a tape of a sine wave, which remembers five seconds.
func tone(rate int, seconds float64) *Tape {
	at := 0
	return New(func(levels []float32) (int, error) {
		for i := range levels[:999] {
			if at >= int(seconds*float64(rate)) {
				return i, io.EOF
			}
			levels[i] = float32(math.Sin(2 * math.Pi * hertz * float64(at) / float64(rate)))
			at++
		}
		return 999, nil
	}, rate, 5)
}

func TestAClipKeepsTimeAtAnyRate(t *testing.T) {
	for _, rate := range []int{8000, Rate, 22050, 44100, 48000} {
		clip := tone(rate, 10).Clip(6.25, 8.5)
		if clip.Start != 6.25 || clip.End() != 8.5 {
			t.Fatalf("at %d, the clip is from %g to %g", rate, clip.Start, clip.End())
		}
		for i, level := range clip.Levels {
			if want := math.Sin(2 * math.Pi * hertz * (clip.Start + float64(i)/Rate)); math.Abs(float64(level)-want) > 0.01 {
				t.Fatalf("at %d, sample %d is %g, want %g", rate, i, level, want)
			}
		}
	}
}

func TestATapeForgetsAndEnds(t *testing.T) {
	tape := tone(48000, 10.5)
	if tape.Clip(0, 3); tape.EndsBy(60) {
		t.Error("it ends before it has been read")
	}
	if clip := tape.Clip(1, 60); clip.Start != 6 || clip.End() != 10.5 {
		t.Errorf("the clip is from %g to %g, want 6 to 10.5", clip.Start, clip.End())
	}
	if tape.EndsBy(10.4) || !tape.EndsBy(10.5) || tape.Err() != nil {
		t.Errorf("it does not end cleanly at 10.5 s: %v", tape.Err())
	}
}

func TestAReaderThatGivesNothingIsGivenUp(t *testing.T) {
	stuck := New(func([]float32) (int, error) { return 0, nil }, Rate, 5)
	if clip := stuck.Clip(0, 1); len(clip.Levels) > 0 || stuck.Err() != io.ErrNoProgress {
		t.Errorf("got %d levels and %v", len(clip.Levels), stuck.Err())
	}
}
