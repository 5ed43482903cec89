// Package fft is the Fourier transform of real sound. It is in single
// precision, since it is a third of all the work of hearing.
package fft

import (
	"math/bits"
	"sync"
)

// A Transform is for one size of frame, and for the use of one goroutine.
type Transform struct {
	*tables
	padded []float32
	pairs  []point
}

// New returns a transform of so many levels, which is a power of two.
func New(size int) *Transform {
	return &Transform{tablesOf(size), make([]float32, size), make([]point, size/2)}
}

// Hann returns that window, which must not be altered.
func (t *Transform) Hann() []float32 { return t.hann }

// Fill sets bins to the lowest of the spectrum of sound from start on, through
// a window of t's size. There may be up to half that many. Beyond its ends, sound is silent.
func (t *Transform) Fill(bins []complex64, sound []float32, start int, window []float32) {
	levels := t.frame(sound, start)
	// Two real samples travel as one complex one, and are parted afterwards.
	pairs, window := t.pairs, window[:len(levels)]
	for i, to := range t.reversed {
		pairs[to] = point{levels[2*i] * window[2*i], levels[2*i+1] * window[2*i+1]}
	}
	t.butterflies()
	for i := range bins {
		p, q := pairs[i], pairs[(len(pairs)-i)&(len(pairs)-1)]
		q.y = -q.y
		bin := p.plus(q).plus(p.minus(q).times(t.unpack[i]))
		bins[i] = complex(bin.x/2, bin.y/2)
	}
}

func (t *Transform) frame(sound []float32, start int) []float32 {
	end := start + len(t.padded)
	if start >= 0 && end <= len(sound) {
		return sound[start:end]
	}
	clear(t.padded)
	if end > 0 && start < len(sound) {
		copy(t.padded[max(-start, 0):], sound[max(start, 0):])
	}
	return t.padded
}

// butterflies is a radix-4 FFT of pairs that are in bit-reversed order.
func (t *Transform) butterflies() {
	pairs := t.pairs
	if len(t.passes[0]) == 2 { // an odd power of two needs one pass by halves
		for i := 0; i+1 < len(pairs); i += 2 {
			pairs[i], pairs[i+1] = pairs[i].plus(pairs[i+1]), pairs[i].minus(pairs[i+1])
		}
	}
	for _, turns := range t.passes {
		n := len(turns)
		for rest := pairs; len(rest) > 0; rest = rest[4*n:] {
			first, second, third, fourth := rest[:n], rest[n:][:n], rest[2*n:][:n], rest[3*n:][:n]
			for i := range turns {
				turn := &turns[i]
				p, q, r, s := first[i], second[i].times(turn[1]), third[i].times(turn[0]), fourth[i].times(turn[2])
				p, q, r, s = p.plus(q), p.minus(q), r.plus(s), r.minus(s).quarterTurn()
				first[i], second[i], third[i], fourth[i] = p.plus(r), q.plus(s), p.minus(r), q.minus(s)
			}
		}
	}
}

// tables are what all the transforms of one size share.
type tables struct {
	hann     []float32
	reversed []int32      // each pair's index with its bits reversed
	passes   [][][3]point // for each pass, the turns of each butterfly
	unpack   []point
}

var (
	tabling sync.Mutex
	tabled  = map[int]*tables{}
)

func tablesOf(size int) *tables {
	tabling.Lock()
	defer tabling.Unlock()
	if t := tabled[size]; t != nil {
		return t
	}
	t, pairs := new(tables), size/2
	for i := range size {
		t.hann = append(t.hann, 0.5-0.5*turn(float64(i)/float64(size)).x)
	}
	width := bits.TrailingZeros(uint(pairs))
	for i := range pairs {
		t.reversed = append(t.reversed, int32(bits.Reverse32(uint32(i))>>(32-width)))
		t.unpack = append(t.unpack, turn(float64(i)/float64(size)).quarterTurn())
	}
	for quarter := 1 + width%2; quarter < pairs; quarter *= 4 {
		var turns [][3]point
		for i := range quarter {
			share := float64(i) / float64(4*quarter)
			turns = append(turns, [3]point{turn(share), turn(2 * share), turn(3 * share)})
		}
		t.passes = append(t.passes, turns)
	}
	tabled[size] = t
	return t
}
