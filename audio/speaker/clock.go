package speaker

import (
	"time"

	"lookto/audio"
)

const (
	// A report that is out by more than jolt is believed at once: the sound has
	// stalled or raced. Of a lesser error, which is mostly the jitter of the
	// device's requests, only one part in smoothing is taken.
	jolt      = 50 * time.Millisecond
	smoothing = 16
)

// A clock says which frame is being heard. It runs by the wall clock, steered
// by reports of where the device has got to.
type clock struct {
	frame audio.Frame // the frame that was heard at the time since
	since time.Time
	limit audio.Frame // nothing later has been sent to be heard
	told  audio.Frame // the last answer
}

// due returns the frame that would be heard now if nothing held it up.
func (c *clock) due(now time.Time) audio.Frame {
	return c.frame + Rate.Frame(now.Sub(c.since))
}

// heard returns the frame that is heard now. It never goes backwards.
func (c *clock) heard(now time.Time) audio.Frame {
	c.told = max(c.told, min(c.due(now), c.limit))
	return c.told
}

// set makes the clock run on from the given frame.
func (c *clock) set(now time.Time, frame audio.Frame) { c.frame, c.since = frame, now }

// report takes note that the device has just taken the frames before sent.
func (c *clock) report(now time.Time, sent audio.Frame) {
	c.limit = sent
	frame, due := sent-Rate.Frame(deviceBuffer), c.due(now)
	if Rate.Duration(frame-due).Abs() < jolt {
		frame = due + (frame-due)/smoothing
	}
	c.set(now, frame)
}

// coast is for when there is no device. It returns how many frames must follow
// those read to keep the source as far ahead as a device would.
func (c *clock) coast(now time.Time, read audio.Frame) audio.Frame {
	if c.due(now) > read {
		c.set(now, read) // the process was held up: carry on, and skip nothing
	}
	c.limit = max(read, c.due(now)+Rate.Frame(bandBuffer))
	return c.limit - read
}
