package speaker

import (
	"errors"
	"time"
)

const (
	deviceBuffer = 32 * time.Millisecond // as long as a key's sound can afford
	bandBuffer   = 80 * time.Millisecond // how much further ahead the source is read
	openTimeout  = 3 * time.Second
	lookEvery    = 500 * time.Millisecond // for a device that has failed, or a new one
)

var errNoAnswer = errors.New("the sound device does not answer: try restarting the sound server")

// A device is the way out to the loudspeakers. Its methods are called one at a
// time, and only close may wait.
type device interface {
	start(feed)
	sound(clip []int16)
	setBuffer(time.Duration)
	rest(resting bool)
	err() error // once it has failed, a device is closed and another opened
	close()
}

// An opener looks for a device, and gives it a buffer of some length, or [AutoBuffer].
type opener func(buffer time.Duration) (device, error)

// A fault puts a driver's error into plain words, and keeps it for errors.Is.
type fault struct {
	words string
	cause error
}

func (f fault) Error() string { return f.words }
func (f fault) Unwrap() error { return f.cause }

func missing(cause error) error {
	return fault{"no sound device was found: check that one is plugged in and that the sound server is running", cause}
}

func gone(cause error) error {
	return fault{"the sound device has gone away: ringing goes on silently until it is back", cause}
}

// find opens a device, but gives up after openTimeout, or when s closes.
func (s *Speaker) find(buffer time.Duration) (device, error) {
	type result struct {
		device device
		err    error
	}
	found, abandoned := make(chan result), make(chan struct{})
	defer close(abandoned)
	go func() {
		d, err := s.open(buffer)
		select {
		case found <- result{d, err}:
		case <-abandoned:
			if err == nil {
				d.close()
			}
		}
	}()
	select {
	case r := <-found:
		if r.err != nil {
			return nil, missing(r.err)
		}
		return r.device, nil
	case <-time.After(openTimeout):
	case <-s.done:
	}
	return nil, errNoAnswer
}

// connect finds a device if s has none, and starts it where the source has got to.
func (s *Speaker) connect() error {
	s.mu.Lock()
	connected, buffer := s.device != nil, s.buffer
	s.mu.Unlock()
	if connected {
		return nil
	}
	d, err := s.find(buffer)
	if err != nil {
		return err
	}
	s.mu.Lock()
	defer s.mu.Unlock()
	s.device, s.err, s.asked = d, nil, time.Now()
	d.setBuffer(s.buffer) // which may have altered meanwhile
	d.rest(s.resting)
	d.start(feed{s})
	return nil
}

// dropFailed lets go of the device if it has failed.
func (s *Speaker) dropFailed() {
	s.mu.Lock()
	d := s.device
	if d == nil || d.err() == nil {
		s.mu.Unlock()
		return
	}
	s.device, s.err = nil, gone(d.err())
	s.mu.Unlock()
	d.close()
}

// keepDevice replaces a device that is missing or has failed. It does so even
// at rest, so that the first blow afterwards is heard.
func (s *Speaker) keepDevice() {
	for {
		select {
		case <-time.After(lookEvery):
			s.dropFailed()
			_ = s.connect() // Err already says why there is no sound
		case <-s.done:
			return
		}
	}
}
