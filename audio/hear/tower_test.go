package hear_test

import (
	"io"
	"math"
	"math/rand/v2"
	"slices"
	"testing"
	"time"

	"lookto/audio"
	"lookto/audio/hear"
	"lookto/ringing"
)

const rate = 16_000

// A recording is sound in memory, to which more can be added.
type recording struct {
	levels []float32
	read   int
}

func (r *recording) Rate() int { return rate }

func (r *recording) Read(levels []float32) (int, error) {
	if r.read == len(r.levels) {
		return 0, io.EOF
	}
	n := copy(levels, r.levels[r.read:])
	r.read += n
	return n, nil
}

func (r *recording) add(at time.Duration, sound []float32, gain float64) {
	first := int(at.Seconds() * rate)
	r.levels = append(r.levels, make([]float32, max(first+len(sound)-len(r.levels), 0))...)
	for i, level := range sound {
		r.levels[first+i] += level * float32(gain)
	}
}

// addNoise adds hiss, so many decibels below the sound that is there.
func (r *recording) addNoise(below float64) {
	chance, gain := rand.New(rand.NewPCG(1, 1)), rms(r.levels)*math.Pow(10, -below/20)
	for i := range r.levels {
		r.levels[i] += float32(gain * chance.NormFloat64())
	}
}

func rms(levels []float32) float64 {
	var squares float64
	for _, level := range levels {
		squares += float64(level * level)
	}
	return math.Sqrt(squares / float64(len(levels)))
}

// A tower is the sound of one blow of each bell, treble first.
type tower [][]float32

func synthesised(tb testing.TB, bells ringing.Stage, tone audio.Tone) (t tower) {
	ring, err := audio.NewRing(bells, tone, rate)
	if err != nil {
		tb.Fatal(err)
	}
	for _, bell := range bells.Rounds() {
		mixer, samples := audio.NewMixer(1), make([]int16, 3*rate)
		mixer.Add(ring.Cue(ringing.Blow{Bell: bell}, 0))
		mixer.Fill(samples)
		sound := make([]float32, len(samples))
		for i, sample := range samples {
			sound[i] = float32(sample) / math.MaxInt16
		}
		t = append(t, fadedOut(sound))
	}
	return t
}

func fadedOut(sound []float32) []float32 {
	for i := range rate {
		sound[len(sound)-1-i] *= float32(i) / rate
	}
	return sound
}

// outdoors gives each bell its own loudness, and a second of echoes as strong as itself.
func (t tower) outdoors(seed uint64) (heard tower) {
	const echoes = 200
	chance := rand.New(rand.NewPCG(seed, 2))
	for _, sound := range t {
		var r recording
		gain := math.Pow(10, 2.5*chance.NormFloat64()/20) / rms(sound[:rate/4]) / 100
		r.add(0, sound, gain)
		for range echoes {
			delay := 0.008 + chance.ExpFloat64()/14
			r.add(seconds(delay), sound, gain*chance.NormFloat64()/math.Sqrt(echoes))
		}
		heard = append(heard, r.levels)
	}
	return heard
}

func (t tower) ring(r *recording, rows [][]ringing.Blow) *recording {
	chance := rand.New(rand.NewPCG(3, 3))
	for _, blow := range slices.Concat(rows...) {
		r.add(blow.At, t[blow.Bell-1], 1+0.15*chance.NormFloat64())
	}
	return r
}

func seconds(s float64) time.Duration { return time.Duration(s * float64(time.Second)) }

// A band rings Plain Bob, between rounds.
type band struct {
	bells, covers   int
	rounds, changes int     // the rounds are rows, at each end
	start, gap      float64 // in seconds, and in blows
	late            func(bell ringing.Bell, stroke ringing.Stroke, row int) float64
}

// rows returns the blows of each row, with 25 ms of unevenness.
func (b band) rows() (rows [][]ringing.Blow) {
	chance := rand.New(rand.NewPCG(uint64(b.bells), 4))
	order := slices.Clone(ringing.Stage(b.bells + b.covers).Rounds())
	at, interval := b.start, (1.3+0.09*float64(len(order)))/float64(len(order))
	for i := range 2*b.rounds + b.changes {
		if change := i - b.rounds; 0 <= change && change < b.changes {
			first := change % 2
			if (change+1)%(2*b.bells) == 0 {
				first = 2
			}
			for place := first; place+1 < b.bells; place += 2 {
				order[place], order[place+1] = order[place+1], order[place]
			}
		}
		stroke := ringing.Stroke(i % 2)
		if stroke == ringing.Handstroke {
			at += b.gap * interval
		}
		var row []ringing.Blow
		for _, bell := range order {
			late := 0.025 * chance.NormFloat64()
			if b.late != nil {
				late += b.late(bell, stroke, i)
			}
			row, at = append(row, ringing.Blow{Bell: bell, Stroke: stroke, At: seconds(at + late)}), at+interval
		}
		slices.SortFunc(row, func(a, b ringing.Blow) int { return int(a.At - b.At) })
		rows = append(rows, row)
	}
	return rows
}

// course returns a band that rings a plain course.
func course(bells, covers int) band {
	return band{bells: bells, covers: covers, rounds: 4, changes: 2 * bells * (bells - 1), start: 1, gap: 1}
}

func touches(tb testing.TB, r *recording, want int) []hear.Touch {
	tb.Helper()
	found, err := hear.Touches(tb.Context(), r, hear.Options{})
	if err != nil || len(found) != want {
		tb.Fatalf("heard %d touches, want %d: %v", len(found), want, err)
	}
	return found
}

// check fails unless every row was heard, at its stroke, and returns the RMS error of the times.
func check(t *testing.T, got hear.Touch, want [][]ringing.Blow, within time.Duration) time.Duration {
	t.Helper()
	if len(got.Rows) != len(want) || int(got.Stage()) != len(want[0]) {
		t.Fatalf("heard %d rows of %d bells, want %d of %d", len(got.Rows), got.Stage(), len(want), len(want[0]))
	}
	var squares float64
	for i, row := range got.Rows {
		if !slices.EqualFunc(row.Blows, want[i], func(a, b ringing.Blow) bool { return a.Bell == b.Bell && a.Stroke == b.Stroke }) {
			t.Fatalf("row %d is %v, want %v", i, row.Blows, want[i])
		}
		for place, blow := range row.Blows {
			squares += math.Pow((blow.At - want[i][place].At).Seconds(), 2)
		}
	}
	off := seconds(math.Sqrt(squares / float64(len(want)*len(want[0]))))
	if off > within {
		t.Errorf("the times are %v out, want %v at most", off, within)
	}
	return off
}
