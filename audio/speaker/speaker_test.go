package speaker

import (
	"errors"
	"io"
	"slices"
	"sync"
	"sync/atomic"
	"testing"
	"testing/synctest"
	"time"

	"lookto/audio"
)

const ms = time.Millisecond

// A counter is a Source that counts the frames taken from it.
type counter struct{ atomic.Int64 }

func (c *counter) Fill(dst []int16)  { c.Add(int64(len(dst) / channels)) }
func (c *counter) read() audio.Frame { return audio.Frame(c.Load()) }

// A fakeDevice takes sound when the test tells it to.
type fakeDevice struct {
	band  io.Reader
	held  audio.Frame
	clips [][]int16
	shut  atomic.Bool

	mu      sync.Mutex
	failure error
}

func (d *fakeDevice) open(time.Duration) (device, error) { return d, d.err() }

func (d *fakeDevice) start(f feed) {
	d.mu.Lock()
	defer d.mu.Unlock()
	d.band = &reader{feed: f, buffer: deviceBuffer, queue: new(windowsQueue).length, buffered: func() audio.Frame { return d.held }}
}

func (d *fakeDevice) sound(clip []int16)      { d.clips = append(d.clips, clip) }
func (d *fakeDevice) setBuffer(time.Duration) {}
func (d *fakeDevice) rest(bool)               {}
func (d *fakeDevice) close()                  { d.shut.Store(true) }

func (d *fakeDevice) err() error {
	d.mu.Lock()
	defer d.mu.Unlock()
	return d.failure
}

func (d *fakeDevice) fail(err error) {
	d.mu.Lock()
	defer d.mu.Unlock()
	d.failure = err
}

// take plays what it can of so much sound, and reads more as oto would.
func (d *fakeDevice) take(length time.Duration) {
	d.held = max(0, d.held-Rate.Frame(length))
	n, _ := d.band.Read(make([]byte, Rate.Frame(bandBuffer)*frameSize))
	d.held += audio.Frame(n / frameSize)
}

// run takes sound at the proper pace for so long.
func (d *fakeDevice) run(length time.Duration) {
	for range length / (10 * ms) {
		wait(10 * ms)
		d.take(10 * ms)
	}
}

// wait moves the bubble's simulated clock on.
func wait(d time.Duration) {
	time.Sleep(d)
	synctest.Wait()
}

// onDevice runs a test, in simulated time, of a Speaker whose device has just
// filled its buffers.
func onDevice(t *testing.T, test func(*testing.T, *Speaker, *fakeDevice)) {
	synctest.Test(t, func(t *testing.T) {
		d := new(fakeDevice)
		s := start(new(counter), d.open, AutoBuffer)
		defer s.Close()
		d.take(0)
		d.take(deviceBuffer)
		d.run(time.Second)
		test(t, s, d)
	})
}

func expectHeard(t *testing.T, s *Speaker, want, within time.Duration) {
	t.Helper()
	if got := Rate.Duration(s.Heard()); (got - want).Abs() > within {
		t.Fatalf("heard %v, want %v", got, want)
	}
}

func TestHeardIsSmoothThoughTheDeviceIsNot(t *testing.T) {
	onDevice(t, func(t *testing.T, s *Speaker, d *fakeDevice) {
		for i := range time.Duration(200) {
			late := i * 7 % 10 * ms
			wait(late)
			d.take(10 * ms * min(i, 1))
			before := Rate.Duration(s.Heard())
			expectHeard(t, s, time.Second+i*10*ms+late, 6*ms)
			wait(10*ms - late)
			expectHeard(t, s, before+10*ms-late, ms)
		}
	})
}

func TestHeardFollowsADeviceThatDrifts(t *testing.T) {
	onDevice(t, func(t *testing.T, s *Speaker, d *fakeDevice) {
		for range 2000 {
			wait(10*ms + 20*time.Microsecond)
			d.take(10 * ms)
		}
		expectHeard(t, s, 21*time.Second, ms)
	})
}

func TestHeardWaitsThroughADropout(t *testing.T) {
	onDevice(t, func(t *testing.T, s *Speaker, d *fakeDevice) {
		wait(time.Second)
		expectHeard(t, s, time.Second+deviceBuffer, 0)
		d.take(0)
		expectHeard(t, s, time.Second+deviceBuffer, 0)
		d.run(time.Second)
		expectHeard(t, s, 2*time.Second, ms)
	})
}

func TestRingingOutlivesTheDevice(t *testing.T) {
	onDevice(t, func(t *testing.T, s *Speaker, d *fakeDevice) {
		d.fail(io.EOF)
		wait(time.Second)
		expectHeard(t, s, 2*time.Second, ms)
		s.Sound([]int16{1, 2})
		if err := s.Err(); !errors.Is(err, io.EOF) || len(d.clips) > 0 {
			t.Errorf("the error is %v, and %d clips were sent", err, len(d.clips))
		}
	})
}

func TestStalledDeviceMayComeBack(t *testing.T) {
	onDevice(t, func(t *testing.T, s *Speaker, d *fakeDevice) {
		wait(patience + time.Second)
		expectHeard(t, s, 2*time.Second, bandBuffer+deviceBuffer)
		if s.Err() != errStalled {
			t.Errorf("while stalled: %v", s.Err())
		}
		d.run(time.Second)
		expectHeard(t, s, 3*time.Second, bandBuffer+deviceBuffer)
		if s.Err() != nil {
			t.Errorf("afterwards: %v", s.Err())
		}
	})
}

func TestClipWakesTheDevice(t *testing.T) {
	onDevice(t, func(t *testing.T, s *Speaker, d *fakeDevice) {
		s.Rest()
		wait(time.Minute)
		s.Sound([]int16{1, -2, 3})
		if len(d.clips) != 1 || !slices.Equal(d.clips[0], []int16{1, -2}) {
			t.Errorf("the clips are %v", d.clips)
		}
		d.run(time.Second)
		expectHeard(t, s, 2*time.Second, ms)
		if s.Err() != nil {
			t.Error(s.Err())
		}
	})
}

func TestSilentKeepsTime(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		src := new(counter)
		s := Silent(src)
		wait(1234 * ms)
		expectHeard(t, s, 1234*ms, 0)
		if ahead := Rate.Duration(src.read() - s.Heard()); ahead < bandBuffer-tick || ahead > bandBuffer {
			t.Errorf("the source is %v ahead", ahead)
		}

		s.Rest()
		read := src.read()
		wait(time.Hour)
		expectHeard(t, s, 1234*ms, 0)
		if src.read() != read {
			t.Error("pulled while resting")
		}
		s.Wake()
		wait(time.Second)
		expectHeard(t, s, 2234*ms, 0)

		s.Close()
		s.Close()
		read = src.read()
		wait(time.Second)
		if src.read() != read || s.Err() != nil {
			t.Errorf("after closing: %d frames pulled, error %v", src.read()-read, s.Err())
		}
	})
}

func TestClockSkipsNothingAfterTheProcessIsHeldUp(t *testing.T) {
	var c clock
	now := time.Now()
	c.set(now, 0)
	read := c.coast(now, 0)
	now = now.Add(time.Hour)
	if owed := c.coast(now, read); owed != Rate.Frame(bandBuffer) || c.heard(now) != read {
		t.Errorf("%d frames are owed, and %d heard of %d", owed, c.heard(now), read)
	}
}
