package tower

import (
	"lookto/audio"
	"lookto/audio/speaker"
	"lookto/ringing"
	"lookto/ringing/band"
)

// SetSpeed alters the speed from the next blow on. Zero is the stage's usual.
func (t *Tower) SetSpeed(speed band.Speed) {
	t.mu.Lock()
	defer t.mu.Unlock()
	t.options.Pace.Speed = speed
	t.run.band.SetPace(t.pace())
}

// SetPace alters the whole rhythm from the next blow on.
func (t *Tower) SetPace(pace band.Pace) {
	t.mu.Lock()
	defer t.mu.Unlock()
	t.options.Pace = pace
	t.run.band.SetPace(t.pace())
}

// SetTone casts other bells, which take over from the next blow. It is slow,
// but the ringing goes on meanwhile. After an error, nothing has altered.
func (t *Tower) SetTone(tone audio.Tone) error {
	for {
		t.mu.Lock()
		bells := t.plan.Bells()
		t.mu.Unlock()
		ring, err := t.ringFor(bells, tone)
		if err != nil || t.hang(ring, bells, tone) {
			return err
		}
	}
}

// hang puts ring in the tower, unless a piece on other bells has been loaded since it was cast.
func (t *Tower) hang(ring *audio.Ring, bells ringing.Stage, tone audio.Tone) bool {
	t.mu.Lock()
	defer t.mu.Unlock()
	if bells != t.plan.Bells() {
		return false
	}
	t.options.Tone, t.sounder.Ring = tone, ring
	t.run.band.SetPace(t.pace())
	return true
}

// SetVoice lets the conductor be heard, or not, from the next call on.
func (t *Tower) SetVoice(on bool) {
	t.mu.Lock()
	defer t.mu.Unlock()
	t.options.Voice, t.sounder = on, NewSounder(t.sounder.Ring, speaker.Rate, on)
}

// SetVolume sets the loudness, from 0 to 1.
func (t *Tower) SetVolume(volume float64) {
	t.mu.Lock()
	defer t.mu.Unlock()
	t.volume = volume
	t.mixer.SetVolume(volume)
}
