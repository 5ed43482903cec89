package soundfile

import (
	"io"
	"slices"
)

// An mp3Feed hands the library one block after another, in a form that it decodes rightly.
type mp3Feed struct {
	*window
	offset int64  // of the next block
	sound  []byte // the last of the blocks' sound, from which the next may borrow
	block  []byte
	unread []byte
}

func (f *mp3Feed) Read(p []byte) (int, error) {
	if len(f.unread) == 0 {
		if !f.advance() {
			return 0, io.EOF
		}
		f.unread = f.block
	}
	n := copy(p, f.unread)
	f.unread = f.unread[n:]
	return n, nil
}

// peek returns the next block, or nil.
func (f *mp3Feed) peek() (mpegHeader, []byte) {
	f.offset = skipTags(f.window, f.offset)
	if h, ok := headerAt(f.window, f.offset); ok {
		if block := f.at(f.offset, h.size()); len(block) == h.size() {
			return h, block
		}
	}
	return 0, nil
}

func (f *mp3Feed) advance() bool {
	const mostBorrowed, emphasis = 511, 3
	h, block := f.peek()
	if block == nil {
		return false
	}
	f.offset += int64(len(block))
	f.block = append(f.block[:0], block...)
	f.block[3] &^= emphasis // the library loses its place at one value of it, and heeds none
	start, end := h.side()
	if h.borrowed(f.block) > len(f.sound) { // as after a seek: make it silent, rather than nonsense
		f.block[start+1] &= 0x80
		clear(f.block[start+2 : end])
	}
	f.sound = append(slices.Delete(f.sound, 0, max(0, len(f.sound)-mostBorrowed)), f.block[end:]...)
	if h.rate() == oddRate {
		f.widen(h)
	}
	return true
}

// The library drops the last byte of some padded blocks, which MPEG-2 has only at oddRate.
const oddRate, widestCode = 22050, 14

// decodable reports whether the library can be made to decode such a block.
func decodable(h mpegHeader) bool {
	return h.version() != mpeg25 && !(h.rate() == oddRate && h.bitRateCode() == widestCode && h.padding() == 1)
}

// widen makes the block one of the highest bit rate, with no padding.
// What the next block borrows stays at the end.
func (f *mp3Feed) widen(h mpegHeader) {
	var lent int
	if next, block := f.peek(); block != nil {
		lent = min(next.borrowed(block), len(f.sound))
	}
	wide := h&^(15<<12|1<<9) | widestCode<<12
	big.PutUint16(f.block[1:], uint16(wide>>8))
	f.block = append(f.block, make([]byte, wide.size()-len(f.block))...)
	copy(f.block[len(f.block)-lent:], f.sound[len(f.sound)-lent:])
}
