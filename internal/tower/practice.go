package tower

import (
	"slices"
	"time"

	"lookto/audio"
	"lookto/audio/speaker"
	"lookto/ringing"
	"lookto/ringing/band"
)

// Practice says what part a person takes in the ringing. In the zero Practice, they only listen.
type Practice struct {
	Bells  []ringing.Bell // theirs: one, or a pair with the higher first
	Manner band.Manner
	Bidden bool // whether they are the conductor
	Early  int  // how many rows sooner than usual the calls come
	Pull   bool // whether they would like their key to be the pull: see [Options.Pulls]

	Conducts bool // whether it is left to them to say the calls that are written
}

// SetLatency says how long after the speaker has played a sound the ringer hears it.
func (t *Tower) SetLatency(latency time.Duration) {
	t.mu.Lock()
	defer t.mu.Unlock()
	t.latency = latency
}

// Strike sounds one of the ringer's bells, which they struck a moment ago.
// While the band is not ringing, the bell simply swings.
func (t *Tower) Strike(bell ringing.Bell, ago time.Duration) {
	cue, volume, ok := t.strike(bell, speaker.Rate.Duration(t.output.Heard())-ago)
	if !ok {
		return
	}
	// The band is mixed well ahead, so this blow goes to the speaker by itself.
	cue.At = 0
	alone, clip := audio.NewMixer(channels), make([]int16, cue.End()*channels)
	alone.SetVolume(volume)
	alone.Add(cue)
	alone.Fill(clip)
	t.output.Sound(clip)
}

func (t *Tower) strike(bell ringing.Bell, played time.Duration) (cue audio.Cue, volume float64, ok bool) {
	t.mu.Lock()
	defer t.mu.Unlock()
	if !slices.Contains(t.options.Practice.Bells, bell) {
		return cue, 0, false
	}
	r := t.run
	blow := ringing.Blow{Bell: bell, Stroke: r.pulls[bell].Stroke.Next()}
	if r.pulls[bell].Bell == 0 {
		blow.Stroke = ringing.Handstroke
	}
	blow.At = r.timeAt(played - t.latency)
	if r.state == Ringing && !r.retired {
		if blow, ok = r.band.Strike(bell, blow.At); !ok {
			return cue, 0, false
		}
		r.record.Blows = append(r.record.Blows, blow)
		t.log(blow, r.offset)
	} else {
		t.log(blow, played-t.latency-blow.At)
	}
	r.pulls[bell], t.busy = blow, t.now()
	r.ropes[bell].add(ringing.Blow{Bell: bell, Stroke: blow.Stroke, At: played - t.latency})
	return t.sounder.Strike(blow, r.band.Pace(), t.plan.Bells()), t.volume, true
}

// Go starts the changes, or starts them again.
func (t *Tower) Go() { t.bid((*band.Band).Go) }

// ThatsAll ends the changes at rounds.
func (t *Tower) ThatsAll() { t.bid((*band.Band).ThatsAll) }

// Rounds has the bells go into rounds after this row.
func (t *Tower) Rounds() { t.bid((*band.Band).Rounds) }

// Call makes a bob or a single at the next calling point, and reports whether it could.
func (t *Tower) Call(e ringing.Ending) (made bool) {
	t.bid(func(b *band.Band) { made = b.Call(e) })
	return made
}

func (t *Tower) bid(say func(*band.Band)) {
	t.mu.Lock()
	defer t.mu.Unlock()
	if t.run.going() {
		say(t.run.band)
	}
}
