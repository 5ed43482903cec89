package striking_test

import (
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"
	"time"

	"lookto/ringing"
	"lookto/ringing/striking"
)

const (
	ms       = time.Millisecond
	interval = 220 * ms
)

// ring returns rows of perfect striking: four of rounds, then plain hunt. Each
// blow has its true stroke.
func ring(bells, rows int, gap float64) []ringing.Blow {
	row := make([]ringing.Bell, bells)
	for i := range row {
		row[i] = ringing.Bell(i + 1)
	}
	var blows []ringing.Blow
	for n := range rows {
		for i := n % 2; n >= 4 && i+1 < bells; i += 2 {
			row[i], row[i+1] = row[i+1], row[i]
		}
		for place, bell := range row {
			beat := float64(n*bells+place) + gap*float64(n/2)
			blows = append(blows, ringing.Blow{Bell: bell, Stroke: ringing.Stroke(n % 2), At: time.Duration(beat * float64(interval))})
		}
	}
	return blows
}

// shift makes each blow later by what by returns.
func shift(blows []ringing.Blow, by func(i int, b ringing.Blow) time.Duration) []ringing.Blow {
	blows = slices.Clone(blows)
	for i, b := range blows {
		blows[i].At += by(i, b)
	}
	return blows
}

func uneven(blows []ringing.Blow, rms time.Duration) []ringing.Blow {
	random := rand.New(rand.NewPCG(1, 2))
	return shift(blows, func(int, ringing.Blow) time.Duration { return time.Duration(random.NormFloat64() * float64(rms)) })
}

// score scores blows with their strokes rubbed out, and checks that it finds them again.
func score(t *testing.T, blows []ringing.Blow) striking.Report {
	t.Helper()
	unmarked, truth := slices.Clone(blows), map[ringing.Blow]bool{}
	for i, b := range blows {
		truth[b], unmarked[i].Stroke = true, ringing.Handstroke
	}
	r, err := striking.Score(unmarked)
	if err != nil {
		t.Fatal(err)
	}
	wrong := 0
	for _, b := range r.Blows {
		if !truth[b.Blow] {
			wrong++
		}
	}
	if wrong > len(blows)/100 {
		t.Errorf("%d of %d blows are on the wrong stroke", wrong, len(blows))
	}
	return r
}

func near[T time.Duration | float64 | int](t *testing.T, what string, got, want, within T) {
	t.Helper()
	if !(got >= want-within && got <= want+within) {
		t.Errorf("%s is %v, want %v ± %v", what, got, want, within)
	}
}

func onEachStage(t *testing.T, test func(t *testing.T, bells int)) {
	for _, bells := range []int{3, 4, 5, 6, 8, 12, 16, 24} {
		t.Run(fmt.Sprint(bells), func(t *testing.T) { test(t, bells) })
	}
}

func TestPerfectBand(t *testing.T) {
	for bells := 2; bells <= 24; bells++ {
		for _, gap := range []float64{0, 0.5, 1, 2} {
			for _, start := range []int{0, 1} {
				t.Run(fmt.Sprint(bells, gap, ringing.Stroke(start)), func(t *testing.T) {
					r := score(t, ring(bells, 30, gap)[start*bells:])
					near(t, "RMS", r.RMS, 0, time.Microsecond)
					near(t, "interval", r.Interval, interval, time.Microsecond)
					near(t, "gap", r.Gap, gap, 1e-6)
					near(t, "rows", r.Rows, 30-start, 0)
					near(t, "bells", len(r.Bells), bells, 0)
					for i, b := range r.Blows {
						if b.Row != i/bells || int(b.Place) != i%bells+1 {
							t.Fatalf("blow %d is in row %d, place %d", i, b.Row, b.Place)
						}
					}
				})
			}
		}
	}
}

func TestRandomErrorIsNotShrunk(t *testing.T) {
	onEachStage(t, func(t *testing.T, bells int) {
		for _, gap := range []float64{0, 1} {
			for _, rms := range []time.Duration{20 * ms, 50 * ms} {
				r := score(t, uneven(ring(bells, 400, gap), rms))
				near(t, "RMS", r.RMS, rms, rms*6/100)
				near(t, "interval", r.Interval, interval, rms/25)
				near(t, "gap", r.Gap, gap, 0.06)
			}
		}
	})
}

func TestHabitIsLaidAtItsOwnDoor(t *testing.T) {
	onEachStage(t, func(t *testing.T, bells int) {
		for _, rows := range []int{4, 60} { // rounds alone, and changes
			for _, culprit := range []ringing.Bell{1, 2, ringing.Bell(bells)} {
				for _, habit := range [][2]time.Duration{{30 * ms, 30 * ms}, {0, 20 * ms}} {
					r := score(t, shift(ring(bells, rows, 1), func(_ int, b ringing.Blow) time.Duration {
						if b.Bell == culprit {
							return habit[b.Stroke]
						}
						return 0
					}))
					for _, b := range r.Bells {
						var want [2]time.Duration
						if b.Bell == culprit {
							want = habit
						}
						what := fmt.Sprintf("in %d rows with bell %d late, bell %d", rows, culprit, b.Bell)
						near(t, what+" at hand", b.Hand.Mean, want[0], 2*ms)
						near(t, what+" at back", b.Back.Mean, want[1], 2*ms)
					}
				}
			}
		}
	})
}

func TestDrift(t *testing.T) {
	onEachStage(t, func(t *testing.T, bells int) {
		blows := ring(bells, 200, 1)
		length := float64(blows[len(blows)-1].At)
		slowing := shift(blows, func(_ int, b ringing.Blow) time.Duration {
			return time.Duration(0.05 * math.Pow(float64(b.At), 2) / (2 * length))
		})
		near(t, "RMS", score(t, slowing).RMS, 0, 3*ms)
		r := score(t, uneven(slowing, 20*ms))
		near(t, "uneven RMS", r.RMS, 20*ms, 2*ms)
		near(t, "interval", r.Interval, interval*1025/1000, ms)
	})
}

// faulty loses one blow in 150, bounces another, and adds as many at random.
func faulty(blows []ringing.Blow, bells int, seed uint64) (record []ringing.Blow) {
	random := rand.New(rand.NewPCG(seed, 4))
	for _, b := range blows {
		switch random.IntN(150) {
		case 0:
			continue
		case 1:
			record = append(record, ringing.Blow{Bell: b.Bell, At: b.At + 40*ms})
		case 2:
			record = append(record, ringing.Blow{Bell: ringing.Bell(random.IntN(bells) + 1), At: b.At + interval/2})
		}
		record = append(record, b)
	}
	return record
}

func TestMissingAndExtraBlows(t *testing.T) {
	onEachStage(t, func(t *testing.T, bells int) {
		var scores []time.Duration
		for seed := range uint64(5) {
			r := score(t, faulty(uneven(ring(bells, 400, 1), 20*ms), bells, seed))
			near(t, "rows", r.Rows, 400, 8)
			scores = append(scores, r.RMS)
		}
		// Now and then a bell's extra blow falls near its missing one, which
		// cannot be told from a wild blow.
		slices.Sort(scores)
		near(t, "the median RMS", scores[2], 20*ms, 2*ms)
		near(t, "the worst RMS", scores[4], 20*ms, 8*ms)
	})
}

func TestHoldUp(t *testing.T) {
	onEachStage(t, func(t *testing.T, bells int) {
		for _, at := range []int{20 * bells, 21 * bells, 20*bells + 2} {
			blows := shift(ring(bells, 40, 1), func(i int, _ ringing.Blow) time.Duration {
				if i >= at {
					return 3 * time.Second
				}
				return 0
			})
			r := score(t, blows)
			near(t, "RMS", r.RMS, 0, ms/10)
			near(t, "interval", r.Interval, interval, ms/10)
			if len(r.HoldUps) != 1 || r.HoldUps[0].Bell != blows[at].Bell || r.HoldUps[0].Row != at/bells {
				t.Fatalf("hold-ups are %v, want one for blow %d", r.HoldUps, at)
			}
			near(t, "hold-up", r.HoldUps[0].Length, 3*time.Second, ms)
		}
	})
}

func TestSeveralTouchesAfterJunk(t *testing.T) {
	onEachStage(t, func(t *testing.T, bells int) {
		blows := []ringing.Blow{{Bell: ringing.Bell(bells), At: 0}, {Bell: 2, At: 700 * ms}}
		for _, rest := range []time.Duration{time.Second, 5 * time.Second, time.Minute} {
			start := blows[len(blows)-1].At + rest
			blows = append(blows, shift(ring(bells, 21, 1), func(int, ringing.Blow) time.Duration { return start })...)
		}
		r := score(t, blows)
		near(t, "RMS", r.RMS, 0, ms/10)
		near(t, "rows", r.Rows, 63, 0)
		near(t, "left out", r.LeftOut, 2, 0)
	})
}

func TestOverlappingRowsAreScored(t *testing.T) {
	blows := ring(8, 40, 1)
	blows[2*8+7].At += interval + 20*ms // the tenor strikes after the next lead
	r := score(t, blows)
	near(t, "left out", r.LeftOut, 0, 0)
	near(t, "the tenor's error", r.Blows[2*8+7].Error, interval+20*ms, ms)
	near(t, "the treble's RMS", r.Bells[0].RMS, 0, ms)
}

func TestBackEight(t *testing.T) {
	blows := ring(8, 20, 1)
	for i := range blows {
		blows[i].Bell += 4
	}
	r := score(t, blows)
	near(t, "RMS", r.RMS, 0, ms/10)
	near(t, "lightest bell", int(r.Bells[0].Bell), 5, 0)
}

func TestMarksSettleTheStrokesOfACartwheel(t *testing.T) {
	blows := ring(6, 20, 0)[5*6:]
	r, err := striking.Score(blows)
	if err != nil || r.Blows[0].Blow != blows[0] {
		t.Errorf("got %v, %v; want a start at backstroke", r.Blows[:1], err)
	}
}

func TestScoreRefuses(t *testing.T) {
	random := rand.New(rand.NewPCG(5, 6))
	jangle := ring(12, 100, 1)
	for i := range jangle[24:] {
		jangle[24+i].Bell = ringing.Bell(random.IntN(12) + 1)
	}
	for want, blows := range map[string][]ringing.Blow{
		"too little":     ring(6, 1, 1),
		"no bell 25":     {{Bell: 25}},
		"fall into rows": jangle,
	} {
		if r, err := striking.Score(blows); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %d rows and %v, want %q", r.Rows, err, want)
		}
	}
}

func BenchmarkScorePeal(b *testing.B) {
	blows := uneven(ring(12, 5040, 1), 20*ms)
	for b.Loop() {
		if _, err := striking.Score(blows); err != nil {
			b.Fatal(err)
		}
	}
}
