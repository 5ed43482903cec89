package soundfile

import "math"

// An encoding is a way to write a level in little-endian bytes.
type encoding struct {
	width int
	float bool
	pair  bool // the level is the mean of two 16-bit samples
}

// loudest bounds a floating-point level. Some programs write them on the scale of integers.
const loudest = 1 << 31

// decode fills levels from as many samples.
func (e encoding) decode(levels []float32, samples []byte) error {
	switch e {
	case encoding{width: 1}:
		for i := range levels {
			levels[i] = float32(samples[i])/128 - 1
		}
	case encoding{width: 2}:
		decode16(levels, samples)
	case encoding{width: 4, pair: true}:
		decodeMeans16(levels, samples)
	case encoding{width: 3}:
		for i := range levels {
			s := samples[3*i : 3*i+3]
			levels[i] = float32(int32(s[0])<<8|int32(s[1])<<16|int32(s[2])<<24) / (1 << 31)
		}
	case encoding{width: 4}:
		for i := range levels {
			levels[i] = float32(int32(little.Uint32(samples[4*i:]))) / (1 << 31)
		}
	case encoding{width: 4, float: true}:
		for i := range levels {
			levels[i] = math.Float32frombits(little.Uint32(samples[4*i:]))
		}
	case encoding{width: 8, float: true}:
		for i := range levels {
			levels[i] = float32(math.Float64frombits(little.Uint64(samples[8*i:])))
		}
	}
	if e.float {
		for _, level := range levels {
			if !(-loudest <= level && level <= loudest) { // true of NaN too
				return ErrDamaged
			}
		}
	}
	return nil
}

// decode16 takes four samples at a time.
func decode16(levels []float32, samples []byte) {
	const step = 1.0 / (1 << 15)
	for len(levels) >= 4 && len(samples) >= 8 {
		four := little.Uint64(samples)
		levels[0] = float32(int16(four)) * step
		levels[1] = float32(int16(four>>16)) * step
		levels[2] = float32(int16(four>>32)) * step
		levels[3] = float32(int16(four>>48)) * step
		levels, samples = levels[4:], samples[8:]
	}
	for i := range levels {
		levels[i] = float32(int16(little.Uint16(samples[2*i:]))) * step
	}
}

// decodeMeans16 fills levels with the means of as many pairs of samples.
func decodeMeans16(levels []float32, samples []byte) {
	const step = 1.0 / (1 << 16)
	for len(levels) >= 4 && len(samples) >= 16 {
		a, b := little.Uint64(samples), little.Uint64(samples[8:])
		levels[0] = float32(int32(int16(a))+int32(a)>>16) * step
		levels[1] = float32(int32(int16(a>>32))+int32(a>>32)>>16) * step
		levels[2] = float32(int32(int16(b))+int32(b)>>16) * step
		levels[3] = float32(int32(int16(b>>32))+int32(b>>32)>>16) * step
		levels, samples = levels[4:], samples[16:]
	}
	for i := range levels {
		pair := little.Uint32(samples[4*i:])
		levels[i] = float32(int32(int16(pair))+int32(pair)>>16) * step
	}
}

// blockOf returns room for a handy number of whole frames.
func blockOf(channels int) []float32 { return make([]float32, channels*max(1, 8192/channels)) }
