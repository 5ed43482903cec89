package hear_test

import (
	"context"
	"errors"
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"
	"time"

	"lookto/audio"
	"lookto/audio/hear"
	"lookto/internal/slow"
	"lookto/ringing"
)

const closely = 12 * time.Millisecond

func yard(tb testing.TB, bells int) tower {
	return synthesised(tb, ringing.Stage(bells), audio.Tone{}).outdoors(uint64(bells))
}

func (b band) heardIn(t tower) *recording {
	r := t.ring(new(recording), b.rows())
	r.addNoise(15)
	return r
}

func TestEveryBlowIsHeard(t *testing.T) {
	bands := []band{course(5, 1)}
	if slow.Wanted() {
		bands = append(bands, course(4, 0), course(5, 0), course(7, 0), course(8, 0), course(9, 0), course(9, 1), course(11, 0), course(11, 1))
	}
	for _, b := range bands {
		t.Run(fmt.Sprint(b.bells, "+", b.covers), func(t *testing.T) {
			bells := b.bells + b.covers
			touch := touches(t, b.heardIn(yard(t, bells)), 1)[0]
			off := check(t, touch, b.rows(), closely)
			if touch.Uncertainty < off/2 || touch.Uncertainty > 3*off {
				t.Errorf("it claims %v, and is %v out", touch.Uncertainty, off)
			}
			if touch.Cut || touch.Lost {
				t.Errorf("cut is %v and lost is %v", touch.Cut, touch.Lost)
			}
			ring, _ := audio.NewRing(ringing.Stage(bells), audio.Tone{}, rate)
			for i, nominal := range touch.Nominals {
				if cents := 1200 * math.Log2(float64(nominal/ring.Pitch(ringing.Bell(i+1)))); math.Abs(cents) > 25 {
					t.Errorf("bell %d is %.0f cents out", i+1, cents)
				}
			}
		})
	}
}

func TestBandsOfAllSorts(t *testing.T) {
	slow.Test(t)
	for name, alter := range map[string]func(*band){
		"no handstroke gap":        func(b *band) { b.gap = 0 },
		"a wide gap":               func(b *band) { b.gap = 1.6 },
		"one whole pull of rounds": func(b *band) { b.rounds = 2 },
		"rounds only":              func(b *band) { b.rounds, b.changes = 12, 0 },
		"a slow pull-off": func(b *band) {
			b.late = func(bell ringing.Bell, _ ringing.Stroke, row int) float64 {
				return float64(max(1-row, 0)) * -0.09 * float64(6-bell)
			}
		},
		"a hold-up": func(b *band) {
			b.late = func(_ ringing.Bell, _ ringing.Stroke, row int) float64 { return 0.35 * float64(min(row/30, 1)) }
		},
	} {
		t.Run(name, func(t *testing.T) {
			b := course(6, 0)
			alter(&b)
			check(t, touches(t, b.heardIn(yard(t, 6)), 1)[0], b.rows(), closely)
		})
	}
}

func TestHabitsAreNotEvenedOut(t *testing.T) {
	slow.Test(t)
	b := course(8, 0)
	habits := map[ringing.Blow]float64{{Bell: 3, Stroke: ringing.Backstroke}: 0.06, {Bell: 6}: -0.04, {Bell: 6, Stroke: ringing.Backstroke}: -0.04}
	b.late = func(bell ringing.Bell, stroke ringing.Stroke, _ int) float64 {
		return habits[ringing.Blow{Bell: bell, Stroke: stroke}]
	}
	rows, touch := b.rows(), touches(t, b.heardIn(yard(t, 8)), 1)[0]
	check(t, touch, rows, closely)
	for habit := range habits {
		var off time.Duration
		for i := int(habit.Stroke); i < len(rows); i += 2 {
			place := slices.IndexFunc(rows[i], func(b ringing.Blow) bool { return b.Bell == habit.Bell })
			off += (touch.Rows[i].Blows[place].At - rows[i][place].At) / time.Duration(len(rows)/2)
		}
		if off.Abs() > closely {
			t.Errorf("the %d is heard %v out at %v", habit.Bell, off, habit.Stroke)
		}
	}
}

func TestSeveralTouchesOnOtherBells(t *testing.T) {
	slow.Test(t)
	eight, first, second := yard(t, 8), course(6, 0), course(8, 0)
	first.start, second.start = 70, 230
	r := eight.ring(eight[2:].ring(new(recording), first.rows()), second.rows())
	r.addNoise(15)
	found := touches(t, r, 2)
	check(t, found[0], first.rows(), closely)
	check(t, found[1], second.rows(), closely)
}

func TestALongTouchIsFollowedEitherWay(t *testing.T) {
	slow.Test(t)
	b := course(6, 0)
	b.changes *= 4
	rows, six := b.rows(), yard(t, 6)
	check(t, touches(t, six.ring(new(recording), rows), 1)[0], rows, closely)
	check(t, touches(t, six.ring(new(recording), rows[10:]), 1)[0], rows[10:], closely)
}

func TestARecordingThatStopsIsCut(t *testing.T) {
	b := course(6, 0)
	r := b.heardIn(yard(t, 6))
	r.levels = r.levels[:int(b.rows()[20][3].At.Seconds()*rate)]
	touch := touches(t, r, 1)[0]
	if check(t, touch, b.rows()[:20], 2*closely); !touch.Cut {
		t.Error("it is not marked as cut")
	}
}

func TestRowsUnderADinAreDoubted(t *testing.T) {
	slow.Test(t)
	b, chance := course(6, 0), rand.New(rand.NewPCG(5, 5))
	r, din := b.heardIn(yard(t, 6)), make([]float32, rate)
	for i := range din {
		din[i] = float32(chance.NormFloat64())
	}
	r.add(b.rows()[30][1].At, din, 30*rms(r.levels))
	for i, row := range touches(t, r, 1)[0].Rows {
		if (i == 30) != row.Doubtful && (i < 29 || i > 31 || i == 30) {
			t.Errorf("row %d: doubtful is %v", i, row.Doubtful)
		}
	}
}

// piano returns notes down a major scale, with stretched harmonics.
func piano() (notes tower) {
	for _, semitones := range []float64{12, 11, 9, 7, 5, 4, 2, 0} {
		sound := make([]float32, 2*rate)
		for k := 1.0; k <= 12; k++ {
			hertz := 262 * math.Exp2(semitones/12) * k * math.Sqrt(1+4e-4*k*k)
			for i := range sound {
				at := float64(i) / rate
				sound[i] += float32(math.Sin(2*math.Pi*hertz*at) * math.Exp(-at*(1.5+0.4*k)) / k / 10)
			}
		}
		notes = append(notes, sound)
	}
	return notes
}

func TestWhatIsNotChangeRingingIsRefused(t *testing.T) {
	slow.Test(t)
	eight, chance := yard(t, 8), rand.New(rand.NewPCG(6, 6))
	tune := func(every float64, bell func(i int) int) *recording {
		r := new(recording)
		for i := range int(60 / every) {
			r.add(seconds(1+every*float64(i)), eight[bell(i)], 1)
		}
		return r
	}
	noise := &recording{levels: make([]float32, 30*rate)}
	noise.levels[0] = 1
	noise.addNoise(-30)
	for name, c := range map[string]struct {
		*recording
		why string
	}{
		"silence":     {&recording{levels: make([]float32, 20*rate)}, "silent"},
		"a moment":    {&recording{levels: eight[0]}, "too short"},
		"noise":       {noise, "no rounds"},
		"tolling":     {tune(2.2, func(int) int { return 7 }), "no rounds"},
		"a tune":      {tune(0.3, func(int) int { return chance.IntN(8) }), "no rounds"},
		"back rounds": {tune(0.3, func(i int) int { return 7 - i%8 }), "no rounds"},
		"no rounds":   {eight.ring(new(recording), course(8, 0).rows()[10:50]), "no rounds"},
		"a scale":     {piano().ring(new(recording), band{bells: 8, rounds: 8, start: 1, gap: 1}.rows()), "not those of bells"},
	} {
		found, err := hear.Touches(t.Context(), c.recording, hear.Options{})
		if len(found) > 0 || !errors.Is(err, hear.ErrNoRinging) || !strings.Contains(err.Error(), c.why) {
			t.Errorf("%s: %d touches, and %v; want %q", name, len(found), err, c.why)
		}
	}
}

func TestSomeOfTheBellsDoNotPassForAll(t *testing.T) {
	slow.Test(t)
	for _, bells := range []ringing.Stage{4, 6, 7} {
		if found, err := hear.Touches(t.Context(), course(7, 1).heardIn(yard(t, 8)), hear.Options{Bells: bells}); !errors.Is(err, hear.ErrNoRinging) {
			t.Errorf("eight bells were heard as %d, in %d touches: %v", bells, len(found), err)
		}
	}
}

func TestListeningReportsProgressAndCanBeCancelled(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	var told []time.Duration
	found, err := hear.Touches(ctx, course(6, 0).heardIn(yard(t, 6)), hear.Options{Progress: func(heard time.Duration) {
		if told = append(told, heard); len(told) == 3 {
			cancel()
		}
	}})
	if found != nil || !errors.Is(err, context.Canceled) || !slices.IsSorted(told) {
		t.Errorf("%d touches, and %v, after %v", len(found), err, told)
	}
}

func TestBadInput(t *testing.T) {
	if _, err := hear.Touches(t.Context(), new(recording), hear.Options{Bells: 13}); err == nil || !strings.Contains(err.Error(), "4 to 12") {
		t.Errorf("13 bells: %v", err)
	}
	if _, err := hear.Touches(t.Context(), &recording{levels: []float32{0, float32(math.NaN())}}, hear.Options{}); err == nil || !strings.Contains(err.Error(), "damaged") {
		t.Errorf("not a number: %v", err)
	}
}

func BenchmarkTouches(b *testing.B) {
	r := course(8, 0).heardIn(yard(b, 8))
	for b.Loop() {
		r.read = 0
		touches(b, r, 1)
	}
	b.ReportMetric(float64(b.N*len(r.levels))/rate/b.Elapsed().Seconds(), "×real-time")
}
