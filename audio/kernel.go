package audio

import "math"

// The arithmetic here fixes the bytes of every file. Each step is one that
// vector units have for 16-bit lanes, so that they can match it bit for bit.

// block is the most frames that are mixed at a time.
const block = 1024

// ceiling is the largest sample under -1 dBFS.
const ceiling = 29204

// A gain is a factor from 0 to just under 1, in units of 1/unity.
type gain int16

const unity = 1 << 15

// mix sets dst to the interleaved sum of the cues, from frame start on. It
// depends on nothing else, so stretches can be mixed in any order or at once.
func mix(dst []int16, channels int, start Frame, cues []Cue) {
	var lane [block]int16
	for len(dst) >= channels {
		sum := lane[:min(block, len(dst)/channels)]
		end := start + Frame(len(sum))
		for channel := range channels {
			clear(sum)
			for _, c := range cues {
				if c.sounds(start, end) {
					accumulate(sum, c.sound.from(start-c.At), c.gain(channel, channels))
				}
			}
			for i, sample := range sum {
				dst[i*channels+channel] = limit(int32(sample))
			}
		}
		dst, start = dst[len(sum)*channels:], end
	}
}

// accumulate adds samples times g to sum, saturating as VPADDSW does.
func accumulate(sum, samples []int16, g gain) {
	for i, sample := range samples[:len(sum)] {
		total := int32(sum[i]) + scale(sample, int32(g))
		sum[i] = int16(min(max(total, math.MinInt16), math.MaxInt16))
	}
}

// scale returns sample times factor/unity, rounded as VPMULHRSW does.
func scale(sample int16, factor int32) int32 {
	return (int32(sample)*factor + unity/2) >> 15
}

// limit is a last guard, for bells fired together: ringing stays below it.
func limit(sample int32) int16 { return int16(min(max(sample, -ceiling), ceiling)) }
