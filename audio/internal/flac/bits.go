package flac

import "encoding/binary"

// widest is the most bits that can be put at once.
const widest = 56

// A bitWriter appends bits to bytes, the highest first. It stores a whole word
// each time, to save a branch, so bytes needs room for eight more than it gets.
type bitWriter struct {
	bytes []byte
	held  uint64 // whose lowest bits do not yet fill a byte
	count uint   // of those bits
}

// put writes a value that fits in width bits, from 1 to widest.
func (w *bitWriter) put(value uint64, width uint) {
	n := len(w.bytes)
	w.held, w.count = w.held<<width|value, w.count+width
	binary.BigEndian.PutUint64(w.bytes[n:n+8], w.held<<(64-w.count))
	w.bytes, w.count = w.bytes[:n+int(w.count/8)], w.count%8
}

func (w *bitWriter) putSigned(values []int32, width uint) {
	for _, v := range values {
		w.put(uint64(v)&(1<<width-1), width)
	}
}

// putRice writes each value's high bits as a count of zeros, then a one, and
// then its k low bits.
func (w *bitWriter) putRice(values []uint32, k uint) {
	for values = w.putShortRice(values, k); len(values) > 0; values = w.putShortRice(values[1:], k) {
		for range values[0] >> k {
			w.put(0, 1)
		}
		w.put(uint64(1<<k|values[0]&(1<<k-1)), k+1)
	}
}

// putShortRice is put, unrolled into registers for the loop that counts. It
// stops at a code that is too wide, and returns the values from there on.
func (w *bitWriter) putShortRice(values []uint32, k uint) []uint32 {
	k %= 16 // this and the other remainders spare each shift a test
	room, held, at := w.bytes[:cap(w.bytes)], w.held, 8*uint(len(w.bytes))+w.count
	one := uint32(1) << k
	i := 0
	for ; i < len(values); i++ {
		width := uint(values[i]>>k) + k + 1
		if width > widest {
			break
		}
		held = held<<width | uint64(one|values[i]&(one-1))
		binary.BigEndian.PutUint64(room[at/8:at/8+8:at/8+8], held<<(-(at%8+width)%64))
		at += width
	}
	w.bytes, w.held, w.count = room[:at/8], held, at%8
	return values[i:]
}

// padded returns all that was written, with zeros to fill the last byte.
func (w *bitWriter) padded() []byte {
	if w.count > 0 {
		w.put(0, 8-w.count)
	}
	return w.bytes
}
