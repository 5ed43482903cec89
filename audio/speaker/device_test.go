package speaker

import (
	"errors"
	"io"
	"testing"
	"testing/synctest"
	"time"
)

// comeBack mends d, and has it fill its buffers as soon as it has been opened.
func (d *fakeDevice) comeBack() {
	d.fail(nil)
	wait(lookEvery)
	d.held = 0
	d.take(0)
	d.take(deviceBuffer)
}

func TestFailedDeviceIsReplaced(t *testing.T) {
	onDevice(t, func(t *testing.T, s *Speaker, d *fakeDevice) {
		d.fail(io.EOF)
		wait(time.Minute)
		if !errors.Is(s.Err(), io.EOF) || !d.shut.Load() {
			t.Fatalf("the error is %v, and closed is %v", s.Err(), d.shut.Load())
		}
		d.comeBack()
		d.run(time.Second)
		expectHeard(t, s, time.Minute+2*time.Second+lookEvery, bandBuffer+deviceBuffer)
		if s.Err() != nil {
			t.Error(s.Err())
		}
	})
}

func TestDeviceThatAppearsLateIsFoundEvenAtRest(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		d := &fakeDevice{failure: io.EOF}
		s := start(new(counter), d.open, AutoBuffer)
		defer s.Close()
		wait(time.Second)
		expectHeard(t, s, time.Second, 0)
		if !errors.Is(s.Err(), io.EOF) {
			t.Fatalf("with no device: %v", s.Err())
		}
		s.Rest()
		d.fail(nil)
		wait(lookEvery)
		s.Sound([]int16{1, 2})
		if s.Err() != nil || len(d.clips) != 1 {
			t.Errorf("the error is %v, and %d clips were sent", s.Err(), len(d.clips))
		}
	})
}

func TestDeviceThatAnswersTooLateIsClosed(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		d := new(fakeDevice)
		s := start(new(counter), func(time.Duration) (device, error) {
			time.Sleep(2 * openTimeout)
			return d, nil
		}, AutoBuffer)
		s.Close()
		wait(openTimeout)
		if s.Err() != errNoAnswer || !d.shut.Load() {
			t.Errorf("the error is %v, and closed is %v", s.Err(), d.shut.Load())
		}
	})
}

func TestClockAllowsForTheSixBuffersOfWinMM(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		d := new(fakeDevice)
		s := start(new(counter), d.open, AutoBuffer)
		defer s.Close()
		d.take(0)
		for range 6 {
			d.take(deviceBuffer)
		}
		for range 100 {
			wait(deviceBuffer)
			d.take(deviceBuffer)
		}
		expectHeard(t, s, 100*deviceBuffer, ms)
	})
}

func TestSlowReportSteersOnlyAClockThatIsOutsideIt(t *testing.T) {
	now := time.Now()
	c := clock{frame: 10000, since: now}
	c.report(now, 5000, 11000)
	inside := c.due(now)
	c.report(now, 20000, 30000)
	if inside != 10000 || c.due(now) != 20000 {
		t.Errorf("the clock went to %d, and then to %d", inside, c.due(now))
	}
}
