// Package ear finds blows in sound. It shares no code with the program, and
// knows only how a ring is tuned, so that it can judge the program's output.
package ear

import (
	"fmt"
	"math"
	"math/cmplx"
	"slices"
	"strings"
	"time"

	"lookto/internal/e2e/desktop"
)

const (
	stepLength  = 2 * time.Millisecond
	pitchWindow = 20 // steps: long enough to tell the bells apart
	timeWindow  = 5  // steps: short enough to end before the first echo
	leastApart  = 50 // steps: the least distance between blows
)

// partials returns a tower bell's strongest, as ratios to its nominal. Any one of
// them may be shared with another bell in the ring, but never all.
func partials(nominal float64) []float64 {
	octaves := math.Log2(nominal / 721) // the smaller the bell, the flatter its upper partials
	return []float64{0.5, 0.595, 1, 1.502 - 0.021*octaves, 2.075 - 0.07*octaves}
}

// nominals holds the pitches of the rings under test, from the treble.
var nominals = map[int][]float64{
	4: scaleDownTo(865, 5, 4, 2, 0),
	6: scaleDownTo(790, 9, 7, 5, 4, 2, 0),
}

func scaleDownTo(tenor float64, semitones ...float64) (pitches []float64) {
	for _, s := range semitones {
		pitches = append(pitches, tenor*math.Exp2(s/12))
	}
	return pitches
}

// A Blow is one bell striking.
type Blow struct {
	Bell int // from 1
	At   time.Duration
}

// Hear returns the blows of a ring of so many bells in mono sound.
func Hear(sound []float32, bells int) (blows []Blow) {
	steps := len(sound) / SamplesIn(stepLength)
	strength, striker := make([]float64, steps), make([]int, steps)
	loudest := 0.0
	for i, nominal := range nominals[bells] {
		filter := newBellFilter(sound, nominal)
		for step := range steps {
			if s := filter.rise(step); s > strength[step] {
				strength[step], striker[step], loudest = s, i+1, max(loudest, s)
			}
		}
	}
	for step, s := range strength {
		if s > loudest/7 && s == slices.Max(strength[max(0, step-leastApart):min(steps, step+leastApart)]) {
			blows = append(blows, Blow{striker[step], time.Duration(onset(sound, step)) * stepLength})
		}
	}
	return blows
}

// A bellFilter holds the [runningSums] of each of one bell's partials.
type bellFilter [][]complex128

func newBellFilter(sound []float32, nominal float64) (f bellFilter) {
	for _, ratio := range partials(nominal) {
		f = append(f, runningSums(sound, ratio*nominal))
	}
	return f
}

// rise returns the geometric mean of the partials' growth from the window before
// a step to the window after it, which is large only if all of them grow.
func (f bellFilter) rise(step int) float64 {
	product := 1.0
	for _, sums := range f {
		before := cmplx.Abs(sums[step] - sums[max(0, step-pitchWindow)])
		after := cmplx.Abs(sums[min(len(sums)-1, step+pitchWindow)] - sums[step])
		product *= max(0, after-before)
	}
	return math.Pow(product, 1/float64(len(f)))
}

// onset returns the step, near the one where a blow was found, at which the
// clapper struck: where the highest pitches grow by the greatest factor.
func onset(sound []float32, found int) (best int) {
	most := 0.0
	for step := max(0, found-pitchWindow); step < found+timeWindow; step++ {
		const floor = 1e-6 // keeps silence from dividing by zero
		if growth := brightness(sound, step) / (brightness(sound, step-timeWindow) + floor); growth > most {
			best, most = step, growth
		}
	}
	return best
}

// brightness returns the energy in the time window from a step, weighted
// towards high pitches by taking second differences.
func brightness(sound []float32, step int) (energy float64) {
	n := SamplesIn(stepLength)
	for i := max(2, step*n); i < min(len(sound), (step+timeWindow)*n); i++ {
		d := float64(sound[i] - 2*sound[i-1] + sound[i-2])
		energy += d * d
	}
	return energy
}

// runningSums returns one term of the Fourier transform of the sound up to
// each step. The difference of two is the strength of that pitch between them.
func runningSums(sound []float32, pitch float64) []complex128 {
	wave := func(sample int) complex128 { return cmplx.Rect(1, -2*math.Pi*pitch*float64(sample)/desktop.Rate) }
	oneStep := make([]complex128, SamplesIn(stepLength)) // every step's wave is this one, turned by its phase
	for i := range oneStep {
		oneStep[i] = wave(i)
	}
	turn, phase := wave(len(oneStep)), 1+0i
	sum, sums := 0i, make([]complex128, 1, len(sound)/len(oneStep)+2)
	for chunk := range slices.Chunk(sound, len(oneStep)) {
		var re, im float64
		for i, sample := range chunk {
			re += float64(sample) * real(oneStep[i])
			im += float64(sample) * imag(oneStep[i])
		}
		sum += complex(re, im) * phase
		phase *= turn
		sums = append(sums, sum)
	}
	return sums
}

// SamplesIn returns how many samples last so long.
func SamplesIn(d time.Duration) int { return int(d * desktop.Rate / time.Second) }

// InRows writes blows out as rows. The last may be short.
func InRows(blows []Blow, bells int) (rows []string) {
	for row := range slices.Chunk(blows, bells) {
		var text strings.Builder
		for _, blow := range row {
			text.WriteByte('0' + byte(blow.Bell))
		}
		rows = append(rows, text.String())
	}
	return rows
}

// CloseUp cuts the stretches of digital silence out of sound, and counts those
// that lay inside it. A sound server fills in with them when it is kept
// waiting, and bells that resume after one would seem to have been struck.
func CloseUp(sound []float32) (closed []float32, dropouts int) {
	zeros := 0
	for _, sample := range sound {
		if sample == 0 {
			zeros++
			continue
		}
		if zeros < SamplesIn(time.Millisecond) {
			closed = append(closed, make([]float32, zeros)...)
		} else if len(closed) > 0 {
			dropouts++
		}
		closed, zeros = append(closed, sample), 0
	}
	return closed, dropouts
}

// CompareRows returns an error that names the first difference, if there is one.
func CompareRows(heard, want []string) error {
	for i := range min(len(heard), len(want)) {
		if heard[i] != want[i] {
			return fmt.Errorf("row %d was heard as %s, want %s", i+1, heard[i], want[i])
		}
	}
	if len(heard) != len(want) {
		return fmt.Errorf("heard %d rows, want %d", len(heard), len(want))
	}
	return nil
}
