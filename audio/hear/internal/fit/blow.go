package fit

import (
	"cmp"
	"errors"
	"math"
	"slices"
)

var (
	errSilent  = errors.New("it is silent: record the bell again")
	errShort   = errors.New("it ends too soon after the blow: record one bell alone for a second or more")
	errNotBell = errors.New("it does not ring like a bell: record one blow of one bell, with little else to be heard")
)

const span = 1.5 // seconds of a blow that are measured

// measureBlow measures the clearest blow in a recording of one bell.
func measureBlow(sound []float32) (bell, error) {
	const silence, shortest = 1e-8, 0.4 // a mean square, and seconds
	start := onset(sound)
	if !(meanSquare(sound, start, start+samples(0.2)) > silence) {
		return bell{}, errSilent
	}
	blow := sound[start:end(sound, start)]
	if len(blow) < samples(shortest) {
		return bell{}, errShort
	}

	const length, step = 0.096, 0.02 // seconds, of the frames that follow each decay
	a := newAnalyser(hann(samples(length)), 8192)
	var frames []spectrum
	for i := 0; i+len(a.window) <= len(blow); i += samples(step) {
		frames = append(frames, a.at(blow, i))
	}
	before := a.at(sound, start-samples(2*length))

	var b bell
	powers := make([]float64, len(frames))
	for _, p := range lines(blow) {
		bin := before.bin(p.hertz)
		for i, s := range frames {
			powers[i] = s[bin] / 2
		}
		t := tone{p.hertz, fitFading(powers, length/2, step, longestTone)}
		if t.power > before[bin] && len(b.tones) < mostPartials { // or else it is a hum that was already there
			b.tones = append(b.tones, t)
		}
	}
	slices.SortStableFunc(b.tones, func(s, t tone) int { return cmp.Compare(t.energy(), s.energy()) })

	noises := make([][bands]float64, len(frames))
	for i, s := range frames {
		noises[i] = a.noisePowers(s)
	}
	for band, background := range a.noisePowers(before) {
		for i := range noises {
			powers[i] = noises[i][band]
		}
		background = min(background, slices.Min(powers))
		for i := range powers {
			powers[i] -= background
		}
		b.noises[band] = fitFading(powers, length/2, step, longestNoise)
	}
	if !b.rings() {
		return bell{}, errNotBell
	}
	return b, nil
}

// rings reports whether b's strongest partial lasts, and stands well above the
// noise. The peaks that chance leaves in noise do not.
func (b bell) rings() bool {
	var noise float64
	for _, n := range b.noises {
		noise += n.energy()
	}
	return len(b.tones) > 0 && b.tones[0].decay > 0.5 && b.tones[0].energy() > noise/5
}

// lines returns the partials of a blow, to a fraction of a hertz.
func lines(blow []float32) []peak {
	length := min(len(blow), samples(1))
	window, opening := hann(2 * length)[length:], hann(samples(0.04))
	for i, w := range opening[:len(opening)/2] {
		window[i] *= w / opening[len(opening)/2]
	}
	return newAnalyser(window, 1<<16).at(blow, 0).smoothed(5).peaks()
}

// onset returns where the sound grows most, and stays. A knock or a word before
// the blow does not stay.
func onset(sound []float32) int {
	step, stay := samples(0.01), samples(0.3)
	rough, most := 0, 0.0
	for i := 0; i < len(sound); i += step {
		if growth := meanSquare(sound, i, i+stay) - 4*meanSquare(sound, i-stay, i); growth > most {
			rough, most = i, growth
		}
	}
	// A bell takes a moment to swell, so the blow is a little before that.
	from := max(0, rough-samples(0.08))
	near := sound[from:min(len(sound), rough+stay)]
	var peak float64
	for _, level := range near {
		peak = max(peak, math.Abs(float64(level)))
	}
	threshold := max(peak/10, 4*math.Sqrt(meanSquare(sound, from-stay, from)))
	if i := slices.IndexFunc(near, func(level float32) bool { return math.Abs(float64(level)) > threshold }); i >= 0 {
		return from + i
	}
	return rough
}

// end returns how far a blow can be followed: for the span, or until the next.
func end(sound []float32, start int) int {
	last, step := min(len(sound), start+samples(span)), samples(0.1)
	first := meanSquare(sound, start, start+2*step)
	for i := start + 3*step; i < last; i += step / 4 {
		if next := meanSquare(sound, i, i+step); next > first/3 && next > 3*meanSquare(sound, i-2*step, i) {
			return i
		}
	}
	return last
}

// meanSquare takes what is beyond either end of sound for silence.
func meanSquare(sound []float32, from, to int) float64 {
	var sum float64
	for _, level := range sound[min(max(from, 0), len(sound)):min(max(to, 0), len(sound))] {
		sum += float64(level) * float64(level)
	}
	return sum / float64(to-from)
}
