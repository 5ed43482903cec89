package tower

import (
	"math"
	"slices"
	"time"

	"lookto/audio/speaker"
)

// A Recording is real sound, in one channel at the speaker's rate. Its methods must not wait.
type Recording interface {
	Fill(levels []float32) // with the next ones, of which full scale is 1
	Close()                // called once it has been heard or stopped
}

// ReplayRecording plays a recording as a replay, whose times run from one to the other. Any ringing is paused.
func (t *Tower) ReplayRecording(r Recording, from, to time.Duration) {
	t.mu.Lock()
	defer t.mu.Unlock()
	t.beginReplay(&replay{offset: t.now() - from, end: to})
	t.playing = append(t.playing, &playing{Recording: r, replay: t.replay})
}

// A playing recording fades in, and fades out once its replay is over.
type playing struct {
	Recording
	replay *replay
	gain   float32
	levels []float32
}

// addRecordings adds their sound to what the mixer has just made.
func (t *Tower) addRecordings(dst []int16) {
	t.playing = slices.DeleteFunc(t.playing, func(p *playing) bool {
		frames := len(dst) / channels
		left := 0
		if p.replay == t.replay {
			left = frames + int(speaker.Rate.Frame(p.replay.end+p.replay.offset)-t.mixer.Now())
		}
		p.addTo(dst, left, float32(t.volume))
		over := left < frames && p.gain == 0
		if over {
			p.Close()
		}
		return over
	})
}

// addTo adds the next of the recording to dst, and begins to fade after so many frames.
func (p *playing) addTo(dst []int16, frames int, volume float32) {
	const step = 1.0 / 1024 // a frame: 21 ms for the whole range
	p.levels = slices.Grow(p.levels[:0], len(dst)/channels)[:len(dst)/channels]
	p.Fill(p.levels)
	for i, level := range p.levels {
		if i >= frames {
			volume = 0
		}
		p.gain += min(max(volume-p.gain, -step), step)
		for c := i * channels; c < (i+1)*channels; c++ {
			dst[c] = int16(min(max(float32(dst[c])+level*p.gain*math.MaxInt16, -math.MaxInt16), math.MaxInt16))
		}
	}
}
