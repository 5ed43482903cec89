package audio

import (
	"math"
	"slices"
	"time"
)

var recipes = map[Bells]recipe{TowerBells: towerBell, SimpleBells: simpleBell, OldBells: oldBell(), Handbells: handbell}

// The larger rings go deep enough to keep their trebles' nominals in every Format.
var towerTenors = tenors{947, 865, 790, 721, 638, 584, 553, 523, 466, 415, 370, 330}

// towerBell is drawn from the models of two real rings, with true-harmonic tuning.
// The resting clapper's damping is in its decays.
var towerBell = recipe{
	pitch:    721,
	overNote: 2,
	tenors:   towerTenors,
	partials: append([]partial{
		{0.25, -14, 8.5, 0.5},  // hum
		{0.5, -7, 5.1, 0.8},    // prime
		{0.595, 1, 4.3, 1.1},   // tierce
		{0.752, -16, 3.8, 1.4}, // quint
		{1, 0, 4.4, 0.9},       // nominal
		{1.502, -3, 3.8, 1.3},  // superquint
		{2.075, -5, 3.4, 1.7},  // octave nominal
		{2.71, -7, 3.1, 1.2},
		{3.385, -11, 2.9, 1.9},
		{4.1, -14, 2.7, 1.5},
		{4.81, -18, 2.5, 2.1},
	}, weakPartials(-16, func(ratio float64) float64 { return 3.5 / math.Sqrt(ratio) })...),
	noises: []noise{
		{low: 250, high: 4500, level: -18, decay: 3},     // the wash of countless small modes
		{low: 800, high: 4000, level: -7.5, decay: 0.25}, // the clapper's clash
	},
	size:   size{dulling: 5, shortening: 0.6, squeeze: 0.085},
	attack: 3 * time.Millisecond,
	room:   0.4,
}

// simpleBell has the same ratios at every size.
var simpleBell = recipe{
	pitch:    721,
	overNote: 2,
	tenors:   towerTenors,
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
	}, weakPartials(-15, func(ratio float64) float64 { return 4.5 / ratio })...),
	noises:   []noise{{low: 300, high: 1500, level: -13.5, decay: 1.6}, {low: 800, high: 4000, level: -12, decay: 0.06}},
	size:     size{dulling: 4, shortening: 0.5},
	damping:  0.2,
	settling: 0.15,
	attack:   3 * time.Millisecond,
	room:     0.8,
}

// weakPartials returns those between the named ones, given the level of one at the nominal.
func weakPartials(level float64, decay func(ratio float64) float64) []partial {
	ratios := []float64{
		1.257, 1.31, 1.36, 1.64, 1.83, 1.93, 2.2, 2.33, 2.47, 2.86,
		3.02, 3.17, 3.58, 3.8, 4.35, 5.46, 6.19, 6.93, 7.68,
	}
	partials := make([]partial, len(ratios))
	for i, ratio := range ratios {
		partials[i] = partial{ratio: ratio, level: level - 5*math.Log2(ratio), decay: decay(ratio)}
	}
	return partials
}

// oldBell has the sharp hum and flat prime that founders once left untuned.
func oldBell() recipe {
	r := simpleBell
	r.partials = slices.Clone(r.partials)
	r.partials[0].ratio, r.partials[1].ratio = 0.262, 0.44
	return r
}

// A handbell's clapper springs clear, so nothing damps it.
var handbell = recipe{
	pitch:    370,
	overNote: 1,
	tenors:   tenors{392, 349.23, 293.66, 261.63, 220, 196, 174.61, 164.81, 146.83, 130.81, 130.81, 130.81},
	partials: []partial{
		{1, 0, 8, 0.5}, // fundamental
		{2, -20, 4, 0},
		{2.98, 0, 5.5, 1.3}, // twelfth
		{5.4, -8, 2.5, 1.7},
		{5.96, -26, 2, 0},
		{8.3, -13, 1.5, 2.1},
		{11.6, -19, 1, 0},
		{15.2, -25, 0.6, 0},
	},
	noises: []noise{{low: 1000, high: 4000, level: -18, decay: 0.5}},
	size:   size{dulling: 4, shortening: 0.5},
	attack: time.Millisecond,
	room:   0.5,
}
