// Package speaker plays live sound, and says how much of it has been heard:
// that count is the clock for everything that must keep step with the bells.
package speaker

import (
	"slices"
	"sync"
	"time"

	"lookto/audio"
)

// Rate is the rate of all sound that is played. It is always in stereo.
const Rate audio.Rate = 48000

const (
	channels  = 2
	frameSize = 2 * channels // in bytes
)

// The buffer is what a clip waits behind. A longer one is safer from gaps.
const (
	// AutoBuffer is the shortest buffer that suits the system. With PulseAudio or
	// PipeWire it grows after a gap, and shrinks again after a long calm.
	AutoBuffer time.Duration = 0
	MinBuffer                = 16 * time.Millisecond
	MaxBuffer                = 256 * time.Millisecond
)

// A Source is pulled for sound, about a tenth of a second before it is heard,
// or up to half a second if the buffer is long or the computer overloaded.
type Source interface {
	// Fill writes the next frames to all of dst, left then right. It is called
	// from other goroutines, one call at a time, and must return promptly.
	Fill(dst []int16)
}

// A Speaker plays a Source. Its methods are safe for concurrent use, and all
// but Close may be called from Fill or with a lock that Fill takes.
type Speaker struct {
	src     Source
	open    opener
	woken   chan struct{}
	done    chan struct{}
	keepers sync.WaitGroup

	pulling sync.Mutex // is held around Fill, taken before mu, and guards these:
	read    audio.Frame
	unheard []int16 // room for what is pulled with no device

	mu              sync.Mutex // guards the rest
	device          device     // nil while there is none
	buffer          time.Duration
	clock           clock
	asked           time.Time // when the device last wanted sound
	err             error
	resting, closed bool
}

// Open starts playing src on the system's sound device. If there is none it
// says so within three seconds, and the caller may use Silent instead. Only
// one Speaker should be open at a time. On Linux with no sound server, whatever
// the process writes to standard error during the first call is lost, with the
// drivers' chatter.
func Open(src Source) (*Speaker, error) {
	s := newSpeaker(src, openDevice, AutoBuffer)
	if err := s.connect(); err != nil {
		return nil, err
	}
	s.keepers.Go(s.keepTime)
	s.keepers.Go(s.keepDevice)
	return s, nil
}

// Start is like [Open], with a buffer as for [Speaker.SetBuffer], but cannot
// fail. With no device it runs silently until one appears, and Err says why.
func Start(src Source, buffer time.Duration) *Speaker { return start(src, openDevice, buffer) }

func start(src Source, open opener, buffer time.Duration) *Speaker {
	s := newSpeaker(src, open, buffer)
	if err := s.connect(); err != nil {
		s.err = err
		s.clock.set(time.Now(), 0)
	}
	s.keepers.Go(s.keepTime)
	s.keepers.Go(s.keepDevice)
	return s
}

// Silent returns a Speaker with no device, which pulls src by the wall clock.
func Silent(src Source) *Speaker {
	s := newSpeaker(src, nil, AutoBuffer)
	s.keepers.Go(s.keepTime)
	return s
}

func newSpeaker(src Source, open opener, buffer time.Duration) *Speaker {
	s := &Speaker{src: src, open: open, woken: make(chan struct{}, 1), done: make(chan struct{})}
	s.clock.set(time.Now(), 0)
	s.SetBuffer(buffer)
	return s
}

// SetBuffer sets the buffer to [AutoBuffer], or to the nearest length from
// [MinBuffer] to [MaxBuffer]. Only PulseAudio and PipeWire allow it to alter:
// elsewhere a process keeps the buffer that its first device was opened with.
func (s *Speaker) SetBuffer(buffer time.Duration) {
	if buffer != AutoBuffer {
		buffer = min(max(buffer, MinBuffer), MaxBuffer)
	}
	s.mu.Lock()
	defer s.mu.Unlock()
	s.buffer = buffer
	if s.device != nil && !s.closed {
		s.device.setBuffer(buffer)
	}
}

// Heard returns the number of the source's frames that have been heard by now.
// It runs smoothly between the device's requests, and never goes backwards.
func (s *Speaker) Heard() audio.Frame {
	s.mu.Lock()
	defer s.mu.Unlock()
	if s.resting {
		return s.clock.told
	}
	return s.clock.heard(time.Now())
}

// Err returns an error while the device is missing, has failed or takes no sound.
// The Speaker then carries on as a silent one, and is heard again when it can be.
func (s *Speaker) Err() error {
	s.mu.Lock()
	defer s.mu.Unlock()
	return s.err
}

// Sound plays a ready-mixed stereo clip at once, over the source and without
// waiting behind what has been read from it. It wakes a resting Speaker. The
// caller may reuse pcm.
func (s *Speaker) Sound(pcm []int16) {
	s.Wake()
	clip := slices.Clone(pcm[:len(pcm)/channels*channels])
	s.mu.Lock()
	defer s.mu.Unlock()
	if s.playing() && !s.closed {
		s.device.sound(clip)
	}
}

// Rest stops the sound, the pulling and Heard until Wake, so that an idle
// Speaker costs nothing. It does not fade: call it once all has been heard.
func (s *Speaker) Rest() { s.setResting(true) }

// Wake carries on from where Rest stopped. Both do nothing if called again.
func (s *Speaker) Wake() { s.setResting(false) }

func (s *Speaker) setResting(resting bool) {
	s.mu.Lock()
	defer s.mu.Unlock()
	if s.closed || s.resting == resting {
		return
	}
	s.resting = resting
	if s.device != nil {
		s.device.rest(resting)
	}
	now := time.Now()
	if resting {
		s.clock.heard(now)
		return
	}
	s.clock.set(now, s.clock.told)
	s.asked = now
	select {
	case s.woken <- struct{}{}:
	default:
	}
}

// Close stops the sound without a click. Fill is not called after it returns,
// so it must not be called with a lock that Fill takes.
func (s *Speaker) Close() {
	s.mu.Lock()
	closed := s.closed
	s.closed = true
	s.mu.Unlock()
	if closed {
		return
	}
	close(s.done)
	s.keepers.Wait()
	if s.device != nil {
		s.device.close()
	}
}

// playing reports whether a device is taking the sound. The caller holds mu.
func (s *Speaker) playing() bool { return s.device != nil && s.err == nil }
