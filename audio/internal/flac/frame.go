package flac

import (
	"encoding/binary"
	"math"
	"slices"
)

// largestFrame bounds a frame's bytes, since no channel is ever coded in more
// bits than it has. The margin holds the headers, and a bitWriter's overshoot.
const largestFrame = BlockSize*(2*depth+1)/8 + 64

// An Encoder turns samples into frames. It is not safe for concurrent use.
type Encoder struct {
	Stream
	mid, side [BlockSize]int32
	residual  [BlockSize]uint32
}

// Append adds the frames for some interleaved samples to dst. They begin at
// start, a multiple of BlockSize, and only the stream's last block may be short.
func (e *Encoder) Append(dst []byte, samples []int16, start int64) []byte {
	number := uint32(start / BlockSize)
	for block := range slices.Chunk(samples, BlockSize*e.Channels) {
		dst = e.appendFrame(dst, block, number)
		number++
	}
	return dst
}

func (e *Encoder) appendFrame(dst []byte, samples []int16, number uint32) []byte {
	begin, size := len(dst), len(samples)/e.Channels
	w := bitWriter{bytes: e.appendFrameHeader(slices.Grow(dst, largestFrame), number, size)}
	mid, side := e.mid[:size], e.side[:size]
	if e.Channels == 1 {
		for i := range mid {
			mid[i] = int32(samples[i])
		}
		e.subframe(&w, mid, depth)
	} else {
		// Every bell is near the middle, so the channels' difference is small.
		for i := range mid {
			left, right := int32(samples[2*i]), int32(samples[2*i+1])
			mid[i], side[i] = (left+right)>>1, left-right
		}
		e.subframe(&w, mid, depth)
		e.subframe(&w, side, depth+1)
	}
	dst = w.padded()
	return binary.BigEndian.AppendUint16(dst, crc16(dst[begin:]))
}

func (s Stream) appendFrameHeader(dst []byte, number uint32, size int) []byte {
	const (
		fullBlock, sizeFollows = 12, 7
		midAndSide             = 10
		sixteenBits            = 4
	)
	sizeCode, extra := byte(fullBlock), make([]byte, 0, 4)
	if size < BlockSize {
		sizeCode, extra = sizeFollows, binary.BigEndian.AppendUint16(extra, uint16(size-1))
	}
	rateCode, extra := appendRate(extra, s.Rate)
	begin := len(dst)
	dst = append(dst, 0xff, 0xf8, sizeCode<<4|rateCode, byte(s.Channels-1)*midAndSide<<4|sixteenBits<<1)
	dst = append(appendNumber(dst, number), extra...)
	return append(dst, crc8(dst[begin:]))
}

// appendRate returns a rate's code, and adds to extra whatever that leaves unsaid.
func appendRate(extra []byte, rate int) (code byte, _ []byte) {
	const asInHeader, cd, video, inHertz, inTens = 0, 9, 10, 13, 14
	switch {
	case rate == 44100:
		return cd, extra
	case rate == 48000:
		return video, extra
	case rate <= math.MaxUint16:
		return inHertz, binary.BigEndian.AppendUint16(extra, uint16(rate))
	case rate%10 == 0:
		return inTens, binary.BigEndian.AppendUint16(extra, uint16(rate/10))
	}
	return asInHeader, extra
}

// appendNumber codes n as UTF-8 would, but with no gaps and no upper limit.
func appendNumber(dst []byte, n uint32) []byte {
	if n < 0x80 {
		return append(dst, byte(n))
	}
	more := 1
	for n>>(5*more+6) > 0 {
		more++
	}
	dst = append(dst, ^byte(0x7f>>more)|byte(n>>(6*more)))
	for more--; more >= 0; more-- {
		dst = append(dst, 0x80|byte(n>>(6*more))&0x3f)
	}
	return dst
}
