package tower

import (
	"time"

	"lookto/audio"
	"lookto/audio/speaker"
	"lookto/ringing/band"
)

const channels = 2

// restAfter is long enough for the last of the sound to have been heard, the
// ringer's own blows included.
const restAfter = 6 * time.Second

// An Output takes a tower's sound, by calling Fill, and says how much has been heard.
type Output interface {
	Heard() audio.Frame
	Err() error
	Sound(clip []int16) // at once, over what Fill gives
	SetBuffer(time.Duration)
	Rest() // stop calling Fill
	Wake()
	Close()
}

// New returns a tower that sounds through output.
func New(output Output) *Tower {
	return &Tower{output: output, mixer: audio.NewMixer(channels), volume: 1}
}

// Close fades the sound, so that it does not end in a click, and lets go of the output.
func (t *Tower) Close() {
	const fade, patience = 50 * time.Millisecond, time.Second
	t.mu.Lock()
	t.retire()
	t.replay = nil
	if t.run.going() {
		t.run.hold(t.now(), Standing)
	}
	quiet, faded := t.silent(), t.mixer.Now()+speaker.Rate.Frame(fade)
	t.mixer.Fade()
	t.mu.Unlock()
	for start := time.Now(); !quiet && t.output.Heard() < faded && time.Since(start) < patience; {
		time.Sleep(fade / 5)
	}
	t.output.Close()
}

// Fill rings on for as long as dst lasts, and writes the sound to it.
func (t *Tower) Fill(dst []int16) {
	t.mu.Lock()
	defer t.mu.Unlock()
	until := speaker.Rate.Duration(t.mixer.Now() + audio.Frame(len(dst)/channels))
	if t.replay != nil {
		t.replayUntil(until)
	}
	if t.run != nil {
		t.ringUntil(until)
	}
	t.mixer.Fill(dst)
	t.addRecordings(dst)
	if t.run == nil || t.run.going() || !t.silent() {
		t.busy = t.now()
	} else if t.now()-t.busy > restAfter {
		t.output.Rest()
	}
}

func (t *Tower) silent() bool { return t.mixer.Quiet() && len(t.playing) == 0 }

// start sets the band's clock going.
func (t *Tower) start() {
	t.replay = nil
	t.run.start(t.now())
	t.output.Wake()
}

// now returns the tower's time: that of the next sample to be mixed.
func (t *Tower) now() time.Duration { return speaker.Rate.Duration(t.mixer.Now()) }

func (t *Tower) sound(blow band.Blow) {
	t.run.note(blow)
	blow.At += t.run.offset
	if !blow.Left {
		t.mixer.Add(t.sounder.Strike(blow.Blow, t.run.band.Pace(), t.plan.Bells()))
		t.log(blow.Blow, 0)
	}
	blow.Says = t.spoken(blow.Says)
	t.add(t.sounder.Call(blow))
}

func (t *Tower) add(cues []audio.Cue) {
	for _, cue := range cues {
		t.mixer.Add(cue)
	}
}

// hush takes back what has not yet been said, if no blow has been struck.
func (t *Tower) hush() {
	if len(t.run.struck) == 0 {
		t.mixer.Cancel()
		t.sounder = NewSounder(t.sounder.Ring, speaker.Rate, t.options.Voice)
	}
}

// finishRow hands the rest of the row to the mixer, since ringers never stop
// in mid-row, and returns how long it is until the next row would have begun.
func (t *Tower) finishRow() time.Duration {
	end := t.now()
	for blow := range t.run.band.Ahead() {
		end = blow.At + t.run.offset
		if blow.Turn.Place == 1 {
			break
		}
		t.sound(blow)
	}
	return end - t.now()
}
