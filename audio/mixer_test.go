package audio

import (
	"math"
	"slices"
	"testing"

	"pgregory.net/rapid"
)

// steady returns a cue that holds a quarter of full scale on the left and an
// eighth on the right, so that any change in the output is the mixer's doing.
func steady(at Frame, frames int) Cue {
	sound := newSound(slices.Repeat([]float64{1}, frames))
	return Cue{At: at, sound: &sound, left: unity / 4, right: unity / 8}
}

const steadyLeft, steadyRight, steadyMono = 8192, 4096, 6144

func fill(m *Mixer, frames int) []int16 {
	samples := slices.Repeat([]int16{-1}, frames*m.channels)
	m.Fill(samples)
	return samples
}

func TestCueStartsOnItsExactFrame(t *testing.T) {
	for _, at := range []Frame{0, 1, block - 1, block, block + 1, 3*block - 2} {
		m := NewMixer(2)
		m.Add(steady(at, 2))
		want := make([]int16, 2*3*block)
		copy(want[2*at:], []int16{steadyLeft, steadyRight, steadyLeft, steadyRight})
		if !slices.Equal(fill(m, 3*block), want) {
			t.Errorf("a cue at %d is misplaced", at)
		}
		if !m.Quiet() || m.Now() != 3*block {
			t.Errorf("after a cue at %d: quiet %v, now %d", at, m.Quiet(), m.Now())
		}
	}
}

func TestLateCueSoundsAtOnceAndWhole(t *testing.T) {
	m := NewMixer(1)
	fill(m, 100)
	m.Add(steady(10, 2))
	m.Add(Cue{At: 101})
	if got, want := fill(m, 3), []int16{steadyMono, steadyMono, 0}; !slices.Equal(got, want) {
		t.Errorf("got %d, want %d", got, want)
	}
}

func TestCancelLetsTailsRingOn(t *testing.T) {
	m := NewMixer(1)
	m.Add(steady(4, 3))
	m.Add(steady(5, 3))
	fill(m, 5)
	m.Cancel()
	if got, want := fill(m, 3), []int16{steadyMono, steadyMono, 0}; !slices.Equal(got, want) {
		t.Errorf("got %d, want %d", got, want)
	}
}

func TestChangesDoNotClick(t *testing.T) {
	for name, c := range map[string]struct {
		change func(*Mixer)
		last   int16
	}{
		"fade":   {(*Mixer).Fade, 0},
		"half":   {func(m *Mixer) { m.SetVolume(0.5) }, steadyMono / 2},
		"below":  {func(m *Mixer) { m.SetVolume(-1) }, 0},
		"NaN":    {func(m *Mixer) { m.SetVolume(math.NaN()) }, 0},
		"beyond": {func(m *Mixer) { m.SetVolume(9) }, steadyMono},
	} {
		m := NewMixer(1)
		m.Add(steady(0, 9000))
		heard := fill(m, 100)
		c.change(m)
		heard = append(heard, fill(m, 300)...)
		c.change(m)
		heard = append(heard, fill(m, fadeFrames)...)
		for i, sample := range heard[1:] {
			if step := heard[i] - sample; step < 0 || step > 4 {
				t.Fatalf("%s: a step of %d at frame %d", name, step, i)
			}
		}
		if last := heard[len(heard)-1]; last != c.last {
			t.Errorf("%s: ends at %d, want %d", name, last, c.last)
		}
	}
}

func TestFadeSparesLaterCues(t *testing.T) {
	m := NewMixer(1)
	m.Add(steady(0, 9000))
	m.Add(steady(fadeFrames, 9000))
	fill(m, 1)
	m.Fade()
	if m.Quiet() {
		t.Error("quiet while fading")
	}
	m.Add(steady(0, 9000))
	if got := fill(m, fadeFrames+1); got[0] != 2*steadyMono || got[fadeFrames] != steadyMono {
		t.Errorf("the sound runs from %d to %d", got[0], got[fadeFrames])
	}
}

func TestVolumeSetInSilenceHoldsFromTheFirstSample(t *testing.T) {
	m := NewMixer(1)
	m.SetVolume(0.25)
	m.Add(steady(0, 1))
	if got := fill(m, 1)[0]; got != steadyMono/4 {
		t.Errorf("got %d", got)
	}
}

func TestAnySplitGivesTheSameSamples(t *testing.T) {
	cues := slices.Collect(rounds(testRing(t, 6, minRate), 12, pealInterval(6, 30)))
	const frames = 5 * block
	play := func(channels int, size func(left int) int) (heard []int16) {
		m := NewMixer(channels)
		for _, change := range []func(){func() {}, func() { m.SetVolume(0.3) }, m.Fade} {
			change()
			for _, c := range cues {
				c.At += m.Now()
				m.Add(c)
			}
			for left := frames; left > 0; {
				n := size(left)
				heard, left = append(heard, fill(m, n)...), left-n
			}
		}
		return heard
	}
	rapid.Check(t, func(t *rapid.T) {
		channels := rapid.IntRange(1, 2).Draw(t, "channels")
		whole := play(channels, func(left int) int { return left })
		split := play(channels, func(left int) int { return rapid.IntRange(1, left).Draw(t, "frames") })
		if !slices.Equal(whole, split) {
			t.Fatal("the samples differ")
		}
	})
}

func TestFiringIsHeldAtTheCeiling(t *testing.T) {
	m := NewMixer(1)
	for range 24 {
		m.Add(steady(0, 1))
	}
	if got := fill(m, 1)[0]; got != ceiling {
		t.Errorf("got %d", got)
	}
}

func TestAccumulateRoundsAndSaturatesAsVectorUnitsDo(t *testing.T) {
	sum := []int16{0, 0, 0, 30000, -30000}
	accumulate(sum, []int16{1, -1, -3, 32767, -32768}, unity/2)
	if want := []int16{1, 0, -1, 32767, -32768}; !slices.Equal(sum, want) {
		t.Errorf("got %d, want %d", sum, want)
	}
}

func TestFillDoesNotAllocate(t *testing.T) {
	m, dst := NewMixer(2), make([]int16, 512)
	m.Add(steady(0, 500))
	m.Add(steady(900, 9000))
	m.SetVolume(0.5)
	if n := testing.AllocsPerRun(10, func() { m.Fill(dst) }); n > 0 {
		t.Errorf("%v allocations", n)
	}
}
