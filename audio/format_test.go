package audio

import (
	"testing"
	"time"

	"pgregory.net/rapid"
)

func TestFrameIsTheNearest(t *testing.T) {
	for _, c := range []struct {
		rate Rate
		d    time.Duration
		want Frame
	}{
		{48000, 10416 * time.Nanosecond, 0},
		{48000, 10417 * time.Nanosecond, 1},
		{44100, -1500 * time.Millisecond, -66150},
		{192000, 1000*24*time.Hour + time.Millisecond, 16_588_800_000_192},
	} {
		if got := c.rate.Frame(c.d); got != c.want {
			t.Errorf("%v at %d Hz is frame %d, want %d", c.d, c.rate, got, c.want)
		}
	}
}

func TestDurationLeadsBackToItsFrame(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		rate := Rate(rapid.IntRange(int(minRate), int(maxRate)).Draw(t, "rate"))
		frame := Frame(rapid.Int64Range(-1e12, 1e12).Draw(t, "frame"))
		if got := rate.Frame(rate.Duration(frame)); got != frame {
			t.Fatalf("came back as %d", got)
		}
	})
}

func TestFormatCheck(t *testing.T) {
	for format, good := range map[Format]bool{
		{8000, 1}: true, {192000, 2}: true,
		{7999, 1}: false, {192001, 2}: false, {48000, 0}: false, {48000, 3}: false,
	} {
		if err := format.Check(); (err == nil) != good {
			t.Errorf("%+v: %v", format, err)
		}
	}
}
