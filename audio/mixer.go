package audio

import "slices"

const (
	fadeFrames = 2048 // 43 ms at 48 kHz
	volumeStep = 16   // a frame: the whole range takes as long as a fade
)

// A Mixer makes live sound from cues that arrive as it goes. It is not safe
// for concurrent use.
type Mixer struct {
	channels       int
	now            Frame
	cues           []Cue
	fading         []int16 // what is left of the sound that Fade ended
	volume, wanted int32   // in units of 1/unity
}

// NewMixer returns a silent mixer at frame 0 and full volume. It panics
// unless channels is 1 or 2.
func NewMixer(channels int) *Mixer {
	if err := (Format{minRate, channels}).Check(); err != nil {
		panic(err)
	}
	return &Mixer{channels: channels, volume: unity, wanted: unity}
}

// Add schedules c. If its frame has passed it sounds at once, from its
// beginning.
func (m *Mixer) Add(c Cue) {
	c.At = max(c.At, m.now)
	m.cues = append(m.cues, c)
}

// Cancel drops the cues that have not begun. The others ring on.
func (m *Mixer) Cancel() {
	m.cues = slices.DeleteFunc(m.cues, func(c Cue) bool { return c.At >= m.now })
}

// Fade drops every cue, and ramps those that have begun down to silence over
// 2048 frames. Cues that are added afterwards sound in full.
func (m *Mixer) Fade() {
	m.Cancel()
	if len(m.cues) == 0 {
		return
	}
	fading := make([]int16, fadeFrames*m.channels)
	mix(fading, m.channels, m.now, m.cues)
	for i, sample := range fading {
		left := fadeFrames - i/m.channels
		fading[i] = int16(scale(sample, int32(left*unity/fadeFrames)))
	}
	m.addFading(fading)
	m.cues, m.fading = nil, fading
}

// SetVolume scales the amplitude by v, which is held to the range 0 to 1.
// The change is gradual unless the mixer is quiet.
func (m *Mixer) SetVolume(v float64) {
	m.wanted = 0
	if v > 0 {
		m.wanted = int32(min(v, 1) * unity)
	}
	if m.Quiet() {
		m.volume = m.wanted
	}
}

// Now returns the number of frames mixed so far, which is the next to be mixed.
func (m *Mixer) Now() Frame { return m.now }

// Quiet reports whether nothing is sounding or waiting to sound.
func (m *Mixer) Quiet() bool { return len(m.cues) == 0 && len(m.fading) == 0 }

// Fill writes the next frames to dst, which must hold a whole number of them.
// It does not allocate.
func (m *Mixer) Fill(dst []int16) {
	mix(dst, m.channels, m.now, m.cues)
	m.addFading(dst)
	m.applyVolume(dst)
	m.now += Frame(len(dst) / m.channels)
	m.cues = unfinished(m.cues, m.now)
}

// addFading moves as much of the fading sound as fits into dst.
func (m *Mixer) addFading(dst []int16) {
	n := min(len(dst), len(m.fading))
	for i, sample := range m.fading[:n] {
		dst[i] = limit(int32(dst[i]) + int32(sample))
	}
	m.fading = m.fading[n:]
}

func (m *Mixer) applyVolume(dst []int16) {
	if m.volume == unity && m.wanted == unity {
		return
	}
	for ; len(dst) >= m.channels; dst = dst[m.channels:] {
		m.volume += min(max(m.wanted-m.volume, -volumeStep), volumeStep)
		for i, sample := range dst[:m.channels] {
			dst[i] = int16(scale(sample, m.volume))
		}
	}
}

// unfinished removes the cues that have died away by now.
func unfinished(cues []Cue, now Frame) []Cue {
	return slices.DeleteFunc(cues, func(c Cue) bool { return c.End() <= now })
}
