package spectrum

import (
	"math"
	"math/bits"
	"sync"

	"lookto/audio/hear/internal/tape"
)

// An Analyser takes one spectrum after another, through a Hann window. Its
// transform is in single precision, since it is a third of all the work of hearing.
type Analyser struct {
	*tables
	padded []float32
	pairs  []point
	bins   []complex64
}

// A point is a complex number. Go would multiply a complex64 in double precision.
type point struct{ x, y float32 }

func (p point) plus(q point) point  { return point{p.x + q.x, p.y + q.y} }
func (p point) minus(q point) point { return point{p.x - q.x, p.y - q.y} }
func (p point) times(q point) point { return point{p.x*q.x - p.y*q.y, p.x*q.y + p.y*q.x} }

// quarterTurn returns p times -i.
func (p point) quarterTurn() point { return point{p.y, -p.x} }

// turn returns the point that is some share of the way clockwise round the unit circle.
func turn(share float64) point {
	y, x := math.Sincos(-2 * math.Pi * share)
	return point{float32(x), float32(y)}
}

// tables are what all the analysers of one window share.
type tables struct {
	hann     []float32
	reversed []int32      // each pair's index with its bits reversed
	passes   [][][3]point // for each pass, the turns of each butterfly
	unpack   []point
}

var (
	tabling sync.Mutex
	tabled  = map[Window]*tables{}
)

func (w Window) tables() *tables {
	tabling.Lock()
	defer tabling.Unlock()
	if t := tabled[w]; t != nil {
		return t
	}
	t, pairs := new(tables), int(w)/2
	for i := range int(w) {
		t.hann = append(t.hann, 0.5-0.5*turn(float64(i)/float64(w)).x)
	}
	width := bits.TrailingZeros(uint(pairs))
	for i := range pairs {
		t.reversed = append(t.reversed, int32(bits.Reverse32(uint32(i))>>(32-width)))
		t.unpack = append(t.unpack, turn(float64(i)/float64(w)).quarterTurn())
	}
	for quarter := 1 + width%2; quarter < pairs; quarter *= 4 {
		var turns [][3]point
		for i := range quarter {
			share := float64(i) / float64(4*quarter)
			turns = append(turns, [3]point{turn(share), turn(2 * share), turn(3 * share)})
		}
		t.passes = append(t.passes, turns)
	}
	tabled[w] = t
	return t
}

// NewAnalyser returns an analyser for the use of one goroutine.
func (w Window) NewAnalyser() *Analyser {
	return &Analyser{w.tables(), make([]float32, w), make([]point, w/2), make([]complex64, w.Bins())}
}

// At returns the spectrum about some time, which is good until the next call.
// Beyond its ends, the clip is silent.
func (a *Analyser) At(clip tape.Clip, at float64) []complex64 {
	levels, start := a.padded, clip.Index(at)-len(a.padded)/2
	if end := start + len(levels); start >= 0 && end <= len(clip.Levels) {
		levels = clip.Levels[start:end]
	} else if clear(levels); end > 0 && start < len(clip.Levels) {
		copy(levels[max(-start, 0):], clip.Levels[max(start, 0):])
	}
	// Two real samples travel as one complex one, and are parted afterwards.
	pairs, hann := a.pairs, a.hann[:len(levels)]
	for i, to := range a.reversed {
		pairs[to] = point{levels[2*i] * hann[2*i], levels[2*i+1] * hann[2*i+1]}
	}
	a.transform()
	for i := range a.bins {
		p, q := pairs[i], pairs[(len(pairs)-i)&(len(pairs)-1)]
		q.y = -q.y
		bin := p.plus(q).plus(p.minus(q).times(a.unpack[i]))
		a.bins[i] = complex(bin.x/2, bin.y/2)
	}
	return a.bins
}

// transform is a radix-4 FFT of pairs that are in bit-reversed order.
func (a *Analyser) transform() {
	pairs := a.pairs
	if len(a.passes[0]) == 2 { // an odd power of two needs one pass by halves
		for i := 0; i+1 < len(pairs); i += 2 {
			pairs[i], pairs[i+1] = pairs[i].plus(pairs[i+1]), pairs[i].minus(pairs[i+1])
		}
	}
	for _, turns := range a.passes {
		n := len(turns)
		for rest := pairs; len(rest) > 0; rest = rest[4*n:] {
			first, second, third, fourth := rest[:n], rest[n:][:n], rest[2*n:][:n], rest[3*n:][:n]
			for i := range turns {
				t := &turns[i]
				p, q, r, s := first[i], second[i].times(t[1]), third[i].times(t[0]), fourth[i].times(t[2])
				p, q, r, s = p.plus(q), p.minus(q), r.plus(s), r.minus(s).quarterTurn()
				first[i], second[i], third[i], fourth[i] = p.plus(r), q.plus(s), p.minus(r), q.minus(s)
			}
		}
	}
}
