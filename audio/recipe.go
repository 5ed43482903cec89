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
	twinShare    = 0.3         // the size of a doublet's upper tone beside its lower
)

// A recipe describes one kind of bell, at any pitch.
type recipe struct {
	pitch    Hertz // that of the bell for which the partials are given
	partials []partial
	noises   []noise
	damping  float64 // the share of the tone that the resting clapper takes
	settling float64 // the time constant of that damping, in seconds
	attack   time.Duration
	room     float64 // the level of the reverberation
}

// A partial is one of the tones in which a bell rings.
type partial struct {
	ratio float64 // to the bell's pitch
	level float64 // in decibels
	decay float64 // seconds to fall by 60 dB
	split float64 // hertz up to the twin that beats with it, or 0 for none
}

var towerBell = recipe{
	pitch: 721,
	partials: append([]partial{
		{0.25, -10, 10, 0.5},  // hum
		{0.5, -4, 6, 0.8},     // prime
		{0.595, -1, 5, 1.1},   // tierce
		{0.75, -12, 4.5, 1.4}, // quint
		{1, 0, 4.5, 0.9},      // nominal
		{1.496, -1, 3.6, 1.3}, // superquint
		{2.06, -6, 3, 1.7},    // octave nominal
		{2.678, -11, 2.4, 1.2},
		{3.336, -15, 2, 1.9},
		{4.026, -19, 1.7, 1.5},
		{4.739, -23, 1.4, 2.1},
	}, weakPartials(
		1.257, 1.31, 1.36, 1.64, 1.83, 1.93, 2.2, 2.33, 2.47, 2.86,
		3.02, 3.17, 3.58, 3.8, 4.35, 5.46, 6.19, 6.93, 7.68,
	)...),
	noises: []noise{
		{low: 300, high: 1500, level: -13.5, decay: 1.6}, // the wash of countless small modes
		{low: 800, high: 4000, level: -12, decay: 0.06},  // the clapper's click
	},
	damping:  0.2,
	settling: 0.15,
	attack:   3 * time.Millisecond,
	room:     0.8,
}

func weakPartials(ratios ...float64) []partial {
	partials := make([]partial, len(ratios))
	for i, ratio := range ratios {
		partials[i] = partial{ratio: ratio, level: -15 - 5*math.Log2(ratio), decay: 4.5 / ratio}
	}
	return partials
}

// strike sets wave to one blow, scaled so that its partials start with an RMS
// of 1. The clapper meets opposite sides of the bell at the two strokes, so
// each has its own phases and noise.
func (r recipe) strike(wave []float64, rate Rate, pitch Hertz, stroke ringing.Stroke) {
	random := rand.New(rand.NewPCG(uint64(math.Round(float64(pitch))), uint64(stroke)))
	clear(wave)
	addSines(wave, rate, r.sines(rate, pitch, random))
	r.damp(wave, rate)
	for _, n := range r.noises {
		n.add(wave, rate, random)
	}
	attack := wave[:rate.Frame(r.attack)]
	ramp(attack, 1/float64(len(attack)), 1)
	reverberate(wave, rate, r.room)
	ramp(wave[len(wave)-int(rate.Frame(fadeOut)):], 1, 0)
}

// sines returns the tones of a bell. A smaller one is weaker in its upper
// partials, and dies sooner.
func (r recipe) sines(rate Rate, pitch Hertz, random *rand.Rand) []sine {
	var sines []sine
	var power float64
	octaves := math.Log2(float64(pitch / r.pitch))
	for _, p := range r.partials {
		s := sine{
			hertz: p.ratio * float64(pitch),
			size:  amplitude(p.level - 4*octaves*math.Log2(p.ratio)),
			decay: p.decay * math.Exp2(-octaves/2),
			phase: 2 * math.Pi * random.Float64(),
		}
		if s.hertz > min(highest, rate.bandwidth()) {
			continue
		}
		power += s.size * s.size / 2
		if p.split > 0 {
			s.size /= 1 + twinShare
			sines = append(sines, sine{s.hertz + p.split, s.size * twinShare, s.decay, s.phase})
		}
		sines = append(sines, s)
	}
	for i := range sines {
		sines[i].size /= math.Sqrt(power)
	}
	return sines
}

// damp lets the clapper come to rest on the bell, as it does in full-circle
// ringing.
func (r recipe) damp(wave []float64, rate Rate) {
	free, step := r.damping, math.Exp(-1/(r.settling*float64(rate)))
	for i := range wave {
		wave[i] *= 1 - r.damping + free
		free *= step
	}
}

// ramp scales wave by a factor that runs evenly from first to last.
func ramp(wave []float64, first, last float64) {
	step := (last - first) / float64(len(wave)-1)
	for i := range wave {
		wave[i] *= first + step*float64(i)
	}
}

var recipes = map[Bells]recipe{TowerBells: towerBell, OldBells: towerBell, Handbells: towerBell}
