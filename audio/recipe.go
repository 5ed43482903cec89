package audio

import (
	"math"
	"math/rand/v2"
	"time"

	"lookto/ringing"
)

const (
	strikeLength = 4 * time.Second
	fadeOut      = time.Second // the end of the strike, faded to nothing
	highest      = 10000       // hertz: partials above this are left out
)

// A recipe describes one kind of bell, at any pitch.
type recipe struct {
	pitch    Hertz // that of the bell for which the partials are given
	overNote Hertz // a bell's pitch over that of the note that is heard
	tenors   tenors
	partials []partial // from the lowest
	noises   []noise
	level    float64 // of the partials together, in decibels
	size     size
	damping  float64 // the share of the tone that the resting clapper takes
	settling float64 // the time constant of that damping, in seconds
	attack   time.Duration
	room     float64 // the level of the reverberation
}

// tenors holds the usual tenor's pitch in rings of 2, 4, 6 and so on. An odd
// number of bells are the lowest of the next even ring.
type tenors [ringing.MaxStage / 2]Hertz

// size says how a bell differs for each octave that it is above its recipe's pitch.
type size struct {
	dulling    float64 // the decibels that a partial loses for each octave above the bell's pitch
	shortening float64 // how many times the decays are halved
	squeeze    float64 // the share by which the upper partials close in on squeezePoint
}

// Small bells are cast thick for their size, which flattens the partials that
// are above this ratio. Bells are not made ever thicker or thinner, so that
// holds only over some octaves.
const squeezePoint, leastSqueezed, mostSqueezed = 1.25, -0.25, 1.5

// ratio returns that of p in a bell so many octaves up.
func (s size) ratio(p partial, octaves float64) float64 {
	return p.ratio - s.squeeze*min(max(octaves, leastSqueezed), mostSqueezed)*max(p.ratio-squeezePoint, 0)
}

// A touch is the way that the clapper meets the bell. It strikes opposite sides
// at the two strokes, and a little more gently at backstroke.
type touch struct {
	level float64 // in decibels
	tilt  float64 // decibels added to a partial for each octave above the bell's pitch
	twin  float64 // the size of a doublet's upper tone beside its lower
}

var touches = [...]touch{
	ringing.Handstroke: {twin: 0.3},
	ringing.Backstroke: {level: -0.5, tilt: -0.8, twin: 0.36},
}

// A partial is one of the tones in which a bell rings.
type partial struct {
	ratio float64 // to the bell's pitch
	level float64 // in decibels
	decay float64 // seconds to fall by 60 dB
	split float64 // hertz up to the twin that beats with it, or 0 for none
}

// highestAt returns the pitch above which partials are left out.
func highestAt(rate Rate) float64 { return min(highest, rate.bandwidth()) }

// carried returns pitch, or for a bell so small that none of its partials
// would sound at this rate, the same note in the highest octave where one does.
func (r recipe) carried(pitch Hertz, rate Rate) Hertz {
	for r.partials[0].ratio*float64(pitch) > highestAt(rate) {
		pitch /= 2
	}
	return pitch
}

// strike sets wave to one blow, whose partials start with an RMS of about 1.
// Each stroke has its own touch, phases and noise.
func (r recipe) strike(wave []float64, rate Rate, pitch Hertz, stroke ringing.Stroke) {
	random := rand.New(rand.NewPCG(uint64(math.Round(float64(pitch))), uint64(stroke)))
	clear(wave)
	addSines(wave, rate, r.sines(rate, pitch, touches[stroke], random))
	r.damp(wave, rate)
	for _, n := range r.noises {
		n.add(wave, rate, random)
	}
	fadeIn(wave, rate.Frame(r.attack))
	if r.room > 0 {
		reverberate(wave, rate, r.room)
	}
	ramp(wave[len(wave)-int(rate.Frame(fadeOut)):], 1, 0)
}

// sines returns the tones of a bell.
func (r recipe) sines(rate Rate, pitch Hertz, touch touch, random *rand.Rand) []sine {
	var sines []sine
	var power float64
	octaves := math.Log2(float64(pitch / r.pitch))
	for _, p := range r.partials {
		s := sine{
			hertz: r.size.ratio(p, octaves) * float64(pitch),
			size:  amplitude(p.level + (touch.tilt-r.size.dulling*octaves)*math.Log2(p.ratio)),
			decay: p.decay * math.Exp2(-octaves*r.size.shortening),
			phase: 2 * math.Pi * random.Float64(),
		}
		if s.hertz > highestAt(rate) {
			continue
		}
		power += s.size * s.size / 2
		if p.split > 0 {
			s.size /= 1 + touch.twin
			sines = append(sines, sine{s.hertz + p.split, s.size * touch.twin, s.decay, s.phase})
		}
		sines = append(sines, s)
	}
	for i := range sines {
		sines[i].size *= amplitude(r.level+touch.level) / math.Sqrt(power)
	}
	return sines
}

// damp lets the clapper come to rest on the bell, as it does in full-circle
// ringing.
func (r recipe) damp(wave []float64, rate Rate) {
	if r.damping == 0 {
		return
	}
	free, step := r.damping, math.Exp(-1/(r.settling*float64(rate)))
	for i := range wave {
		wave[i] *= 1 - r.damping + free
		free *= step
	}
}

// fadeIn raises the first frames of wave from almost nothing.
func fadeIn(wave []float64, frames Frame) { ramp(wave[:frames], 1/float64(frames), 1) }

// ramp scales wave by a factor that runs evenly from first to last.
func ramp(wave []float64, first, last float64) {
	step := (last - first) / float64(len(wave)-1)
	for i := range wave {
		wave[i] *= first + step*float64(i)
	}
}
