package live

import (
	"strings"
	"sync/atomic"
	"testing"
	"time"

	"lookto/audio"
	"lookto/audio/speaker"
	"lookto/internal/e2e"
	"lookto/internal/e2e/desktop"
	"lookto/internal/slow"
)

// A hum is a source that is never silent, and can be made late.
type hum struct {
	read atomic.Int64 // frames
	late atomic.Bool
}

func (h *hum) Fill(dst []int16) {
	if h.late.Swap(false) {
		time.Sleep(600 * time.Millisecond)
	}
	for i := range dst {
		dst[i] = 1000
	}
	h.read.Add(int64(len(dst) / 2))
}

func TestTheClockStaysTrueAsTheBuffersAlter(t *testing.T) {
	slow.Test(t)
	d := desktop.ForTest(t, screenWidth, screenHeight)
	for _, setting := range d.Command("").Env {
		name, value, _ := strings.Cut(setting, "=")
		if name == "PULSE_SERVER" || name == "ALSA_CONFIG_PATH" {
			t.Setenv(name, value)
		}
	}
	recording, err := d.Record()
	e2e.NoError(t, err)
	source := new(hum)
	s := speaker.Start(source, speaker.AutoBuffer)
	defer s.Close()

	// A recording can only lag, so on a busy machine it is enough that the two come to agree.
	scanned, recorded := 0, audio.Frame(0)
	agree := func(when string, ahead, within time.Duration) {
		t.Helper()
		e2e.NoError(t, desktop.Until("the clock to agree with the sound "+when, func() bool {
			fresh := recording.Since(scanned)
			heard := s.Heard()
			scanned += len(fresh)
			for _, sample := range fresh {
				if sample != 0 {
					recorded++
				}
			}
			lead := speaker.Rate.Duration(audio.Frame(source.read.Load()) - heard)
			return recorded > 0 && lead > ahead && speaker.Rate.Duration(heard-recorded).Abs() < within
		}))
	}
	const ms = time.Millisecond
	agree("at first", 50*ms, 20*ms)
	for _, ahead := range []time.Duration{150 * ms, 350 * ms} {
		source.late.Store(true)
		time.Sleep(2 * time.Second)
		agree("after a gap", ahead, 20*ms)
	}
	s.SetBuffer(speaker.MaxBuffer)
	time.Sleep(2 * time.Second)
	agree("with the longest buffer", 350*ms, 70*ms) // the sink is recorded a quarter of that buffer before it plays
}
