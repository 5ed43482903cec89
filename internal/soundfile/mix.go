package soundfile

import "slices"

// A mix makes one channel of several. It is their mean, unless they cancel, as
// they do when a lead is wired backwards: then it is the loudest alone.
type mix struct {
	settled bool // something other than silence has been heard
	alone   bool
	channel int
}

// settle chooses the mix by these frames, if it is still to be chosen.
func (m *mix) settle(frames []float32, channels int) {
	if !m.settled && channels > 1 && slices.ContainsFunc(frames, func(level float32) bool { return level != 0 }) {
		var b balance
		b.add(frames, channels)
		*m = b.mix()
	}
}

// down fills levels from as many frames.
func (m mix) down(levels, frames []float32, channels int) {
	switch {
	case channels == 1:
		copy(levels, frames)
	case m.alone:
		for i := range levels {
			levels[i] = frames[i*channels+m.channel]
		}
	case channels == 2:
		for i := range levels {
			pair := frames[2*i : 2*i+2]
			levels[i] = (pair[0] + pair[1]) * 0.5
		}
	default:
		for i := range levels {
			var sum float32
			for _, level := range frames[i*channels : (i+1)*channels] {
				sum += level
			}
			levels[i] = sum / float32(channels)
		}
	}
}

// A balance holds the energy of each channel, and of their sum.
type balance struct {
	each []float64
	sum  float64
}

func (b *balance) add(frames []float32, channels int) {
	if b.each == nil {
		b.each = make([]float64, channels)
	}
	for frame := range slices.Chunk(frames, channels) {
		var sum float64
		for i, level := range frame {
			b.each[i] += float64(level) * float64(level)
			sum += float64(level)
		}
		b.sum += sum * sum
	}
}

func (b balance) mix() mix {
	var apart float64 // what the sum's energy would be if the channels had nothing in common
	for _, energy := range b.each {
		apart += energy
	}
	if apart == 0 {
		return mix{}
	}
	return mix{settled: true, alone: b.sum < apart/4, channel: slices.Index(b.each, slices.Max(b.each))}
}
