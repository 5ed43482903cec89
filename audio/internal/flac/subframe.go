package flac

import (
	"math/bits"
	"slices"
)

// The kinds of subframe, as their first bytes.
const (
	constant  = 0
	verbatim  = 1 << 1
	predicted = (32 + order - 1) << 1
)

const (
	// A full block's residual is cut into partitions, each with the Rice code
	// that suits it, since a blow makes prediction worse for a moment.
	partitionOrder = 3
	maxRice        = 14
)

// subframe writes one channel of a block, whose samples have width bits.
func (e *Encoder) subframe(w *bitWriter, samples []int32, width uint) {
	if slices.Equal(samples[1:], samples[:len(samples)-1]) {
		w.put(constant, 8)
		w.putSigned(samples[:1], width)
	} else if len(samples) < excerpt || !e.predict(w, samples, width) {
		w.put(verbatim, 8)
		w.putSigned(samples, width)
	}
}

// predict writes a predictor and its errors, if that saves anything.
func (e *Encoder) predict(w *bitWriter, samples []int32, width uint) bool {
	p := fit(samples)
	p.residual(e.residual[:], samples)
	var room [1 << partitionOrder]partition
	parts := room[:]
	if len(samples) < BlockSize {
		parts = room[:1]
	}
	cost, size := order*uint64(width+precision)+15, len(samples)/len(parts)
	for i := range parts {
		parts[i].residual = e.residual[max(order, i*size) : (i+1)*size]
		cost += parts[i].chooseRice()
	}
	if cost >= uint64(len(samples))*uint64(width) {
		return false
	}
	w.put(predicted, 8)
	w.putSigned(samples[:order], width)
	w.put(precision-1, 4)
	w.put(uint64(p.shift), 5)
	w.putSigned(p.weights[:], precision)
	w.put(0, 2) // Rice parameters have four bits
	w.put(uint64(bits.Len(uint(len(parts)-1))), 4)
	for _, part := range parts {
		w.put(uint64(part.rice), 4)
		w.putRice(part.residual, part.rice)
	}
	return true
}

type partition struct {
	residual []uint32
	rice     uint // the number of low bits that are written as they are
}

// chooseRice sets the parameter, and returns the most bits that p can then take.
func (p *partition) chooseRice() uint64 {
	var sum uint64
	for _, r := range p.residual {
		sum += uint64(r)
	}
	n := uint64(len(p.residual))
	p.rice = uint(min(bits.Len64(sum/n/2), maxRice))
	return 4 + n*uint64(p.rice+1) + sum>>p.rice
}
