package soundfile

import "bytes"

// An mpegHeader begins each of an MP3 file's frames, which are here called blocks.
type mpegHeader uint32

// headerAt returns the header at an offset, if it is that of Layer III at a stated bit rate.
func headerAt(w *window, offset int64) (mpegHeader, bool) {
	raw := w.at(offset, 4)
	if len(raw) < 4 {
		return 0, false
	}
	h := mpegHeader(big.Uint32(raw))
	return h, h>>21 == 0x7ff && h.version() != 1 && h>>17&3 == 1 && h.bitRateCode()%15 != 0 && h>>10&3 != 3
}

const mpeg25, mpeg2, mpeg1 = 0, 2, 3

func (h mpegHeader) version() int     { return int(h >> 19 & 3) }
func (h mpegHeader) bitRateCode() int { return int(h >> 12 & 15) }
func (h mpegHeader) padding() int     { return int(h >> 9 & 1) }
func (h mpegHeader) mono() bool       { return h>>6&3 == 3 }

func (h mpegHeader) rate() int {
	return [...]int{44100, 48000, 32000}[h>>10&3] / [...]int{mpeg1: 1, mpeg2: 2, mpeg25: 4}[h.version()]
}

// frames returns how many the block holds.
func (h mpegHeader) frames() int {
	if h.version() == mpeg1 {
		return 1152
	}
	return 576
}

// size returns the bytes in the block.
func (h mpegHeader) size() int {
	kilobits := [...]int{0, 8, 16, 24, 32, 40, 48, 56, 64, 80, 96, 112, 128, 144, 160}
	if h.version() == mpeg1 {
		kilobits = [...]int{0, 32, 40, 48, 56, 64, 80, 96, 112, 128, 160, 192, 224, 256, 320}
	}
	return h.frames()*125*kilobits[h.bitRateCode()]/h.rate() + h.padding()
}

// side returns where the side information, which says how to read the sound, lies in the block.
func (h mpegHeader) side() (start, end int) {
	start = 4
	if checked := h>>16&1 == 0; checked {
		start += 2
	}
	switch {
	case h.version() == mpeg1 && !h.mono():
		return start, start + 32
	case h.version() != mpeg1 && h.mono():
		return start, start + 9
	}
	return start, start + 17
}

// borrowed returns how many bytes of a block's sound are at the end of the blocks before it.
func (h mpegHeader) borrowed(block []byte) int {
	start, _ := h.side()
	if h.version() == mpeg1 {
		return int(big.Uint16(block[start:]) >> 7)
	}
	return int(block[start])
}

// findMP3 returns the first offset in a range at which blocks follow one another, as they would not by chance.
func findMP3(w *window, from, to int64) (int64, bool) {
	for offset := from; offset < min(to, w.size); offset++ {
		next, run := offset, 0
		for ; run < 4; run++ {
			h, ok := headerAt(w, next)
			if !ok {
				break
			}
			next += int64(h.size())
		}
		if run == 4 || run > 0 && offset == from && next >= w.size {
			return offset, true
		}
	}
	return 0, false
}

// An mpegSummary is what an encoder puts in a first block that has no sound.
type mpegSummary struct {
	blocks     int64 // 0 if it does not say
	lead, tail int64 // frames that the encoder and the decoder add
}

func summaryIn(h mpegHeader, block []byte) (s mpegSummary, ok bool) {
	const vbriAt, decoderDelay = 36, 529
	if len(block) >= vbriAt+18 && bytes.HasPrefix(block[vbriAt:], []byte("VBRI")) {
		return mpegSummary{blocks: int64(big.Uint32(block[vbriAt+14:]))}, true
	}
	start, end := h.side()
	rest := block[min(4+end-start, len(block)):] // whether or not there is a checksum
	if len(rest) < 12 || string(rest[:4]) != "Xing" && string(rest[:4]) != "Info" {
		return s, false
	}
	fields, rest := rest[7], rest[8:]
	if fields&1 != 0 {
		s.blocks = int64(big.Uint32(rest))
	}
	for i, size := range []int{4, 4, 100, 4} {
		if fields>>i&1 != 0 {
			rest = rest[min(size, len(rest)):]
		}
	}
	if len(rest) >= 24 && (begins(rest, "LAME") || begins(rest, "Lav")) {
		delays := int64(big.Uint32(rest[20:]))
		s.lead, s.tail = delays>>12&0xfff+decoderDelay, max(0, delays&0xfff-decoderDelay)
	}
	return s, true
}
