package speaker

import (
	"errors"
	"slices"
	"time"

	"lookto/audio"
)

const (
	tick = bandBuffer / 4
	// patience is how long a device may take no sound before the ringing goes on
	// without it. Wireless ones can need a second to wake.
	patience = 2 * time.Second
)

var errStalled = errors.New("the sound device has stopped taking sound: ringing goes on silently")

// pull returns the source's next frames. The caller holds s.pulling.
func (s *Speaker) pull(frames audio.Frame) []int16 {
	n := int(frames) * channels
	s.samples = slices.Grow(s.samples[:0], n)[:n]
	if frames > 0 {
		s.src.Fill(s.samples)
	}
	s.read += frames
	return s.samples
}

// A feed is what the device reads.
type feed struct{ *Speaker }

// Read only tops up the device's buffer. It is therefore called each time the
// device takes some, which is the one moment when its position is known.
func (f feed) Read(p []byte) (int, error) {
	f.pulling.Lock()
	defer f.pulling.Unlock()
	buffered := f.device.buffered()
	f.mu.Lock()
	f.asked = time.Now()
	f.clock.report(f.asked, f.read-buffered)
	f.mu.Unlock()
	frames := min(audio.Frame(len(p)/frameSize), max(0, Rate.Frame(bandBuffer)-buffered))
	return len(encode(p[:0], f.pull(frames))), nil
}

// keepTime stands in for the device whenever there is none that works.
func (s *Speaker) keepTime() {
	for {
		var next <-chan time.Time
		if awake := s.standIn(); awake {
			next = time.After(tick)
		}
		select {
		case <-next:
		case <-s.woken:
		case <-s.done:
			return
		}
	}
}

func (s *Speaker) standIn() (awake bool) {
	s.pulling.Lock()
	defer s.pulling.Unlock()
	frames, awake := s.owed(time.Now())
	s.pull(frames)
	return awake
}

// owed returns the frames that are due to be pulled, and that no device will.
func (s *Speaker) owed(now time.Time) (frames audio.Frame, awake bool) {
	s.mu.Lock()
	defer s.mu.Unlock()
	if s.resting {
		return 0, false
	}
	if s.device != nil {
		s.err = s.deviceError(now)
	}
	if s.playing() {
		return 0, true
	}
	return s.clock.coast(now, s.read), true
}

func (s *Speaker) deviceError(now time.Time) error {
	if err := s.device.err(); err != nil {
		return fault{"the sound device has gone away: ringing goes on silently; restart to hear it again", err}
	}
	if now.Sub(s.asked) > patience {
		return errStalled
	}
	return nil
}
