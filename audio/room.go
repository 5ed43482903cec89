package audio

import (
	"math"
	"slices"
)

// The room is a feedback delay network: each of eight paths round the tower
// returns the sound a little later and weaker, and feeds all the others.
var roomDelays = [8]float64{1009, 1259, 1499, 1777, 2053, 2381, 2741, 3119}

const (
	roomRate  = 44100 // at which the delays are frames, and prime
	roomDecay = 1.2   // seconds to fall by 60 dB
)

// A path is one delay line.
type path struct {
	line []float64 // the next to arrive first, with spare capacity to advance into
	loss float64   // the factor for one trip
	sign float64   // in the room's output
}

func roomPaths(rate Rate) (paths [len(roomDelays)]path) {
	for i, delay := range roomDelays {
		frames := int(math.Round(delay * float64(rate) / roomRate))
		paths[i] = path{
			line: make([]float64, frames, 2*frames),
			loss: amplitude(-60 * delay / roomRate / roomDecay),
			sign: float64(1 - 2*(i%2)),
		}
	}
	return paths
}

// reverberate adds to wave the room's answer to it, times level.
func reverberate(wave []float64, rate Rate, level float64) {
	paths := roomPaths(rate)
	share := 1 / math.Sqrt(float64(len(paths)))
	// Nothing returns sooner than by the shortest path, so a stretch of that
	// length can be taken a path at a time.
	stretch := len(paths[0].line)
	feed := make([]float64, stretch)
	for part := range slices.Chunk(wave, stretch) {
		for i, direct := range part {
			feed[i] = share * direct
		}
		for _, p := range paths {
			p.emit(part, feed, level*share)
		}
		for _, p := range paths {
			p.advance(feed)
		}
	}
}

// emit adds what arrives by p to out, and takes a quarter of it from feed.
func (p path) emit(out, feed []float64, level float64) {
	heard, lost := level*p.sign*p.loss, p.loss/4
	feed = feed[:len(out)]
	for i, arrival := range p.line[:len(out)] {
		out[i] += heard * arrival
		feed[i] -= lost * arrival
	}
}

// advance sends what has arrived round again, with feed added.
func (p path) advance(feed []float64) {
	next, loss := p.line[len(p.line):cap(p.line)][:len(feed)], p.loss
	for i, arrival := range p.line[:len(feed)] {
		next[i] = loss*arrival + feed[i]
	}
	copy(p.line, p.line[len(feed):len(p.line)+len(feed)])
}
