package partials

import (
	"math"

	"lookto/audio/hear/internal/matrix"
	"lookto/audio/hear/internal/spectrum"
	"lookto/audio/hear/internal/tape"
	"lookto/internal/parallel"
)

// Hop is the time from one frame of features to the next, in seconds.
const Hop = 0.02

// Shorter windows did much worse, since the partials of a ring lie close.
const window spectrum.Window = 2048

// A change is from one frame to another, counted from the frame that it is a feature of.
type change struct {
	from, to int
	fresh    bool    // whether it is of the fresh sound only, or of all the sound
	onset    float32 // roughly how great it is when the partial's bell strikes
}

var changes = [...]change{
	{-3, 0, true, 0.5}, {0, 2, true, 0.8}, {2, 5, true, 0.3}, {5, 9, true, -0.3},
	{-3, 3, false, 1}, {3, 8, false, 0.6}, {8, 14, false, 0},
}

// Each is the number of features that a partial has.
const Each = len(changes)

// Onset returns how much one partial's features look like its bell striking, in standard deviations.
func Onset(features []float32) (sum float32) {
	const spread = 2.1
	for i, c := range changes {
		sum += c.onset * features[i] / spread
	}
	return sum
}

// Features has a row for each frame of a clip, and [Each] columns for each partial.
type Features struct {
	matrix.Matrix
	Start float64 // the time of the first frame
}

func framesIn(clip tape.Clip) int { return int(clip.Seconds() / Hop) }

// Fit fits the set to how its partials ring between two times of a clip, and
// returns the features of the whole clip.
func (s Set) Fit(clip tape.Clip, from, to float64) Features {
	traces, frames := s.traces(clip), framesIn(clip)
	first := min(max(int((from-clip.Start)/Hop), 0), frames)
	end := min(int((to-clip.Start)/Hop), frames)
	parallel.Each(len(s), func(i int) { s[i].fit(traces[i][first:end]) })
	return s.features(clip, traces)
}

// Features returns those of a clip, for a set that has been fitted.
func (s Set) Features(clip tape.Clip) Features { return s.features(clip, s.traces(clip)) }

// traces returns each partial's bin in each frame.
func (s Set) traces(clip tape.Clip) [][]complex64 {
	frames := framesIn(clip)
	traces := make([][]complex64, len(s))
	for i := range traces {
		traces[i] = make([]complex64, frames)
	}
	window.Each(clip, frames, func(t int) float64 { return clip.Start + float64(t)*Hop }, func(t int, bins []complex64) {
		for i := range s {
			traces[i][t] = bins[s[i].bin]
		}
	})
	return traces
}

func (s Set) features(clip tape.Clip, traces [][]complex64) Features {
	f := Features{matrix.New(framesIn(clip), max(len(s), 1)*Each), clip.Start}
	parallel.Spans(f.Rows, 256, func(from, to int) {
		var l levels
		for i := range s {
			l.take(&s[i], traces[i], from, to)
			for j, c := range changes {
				earlier, later := l.ends(c)
				cells, stride := f.Column(from, i*Each+j)
				spread := s[i].spread[j]
				for t := range earlier {
					cells[t*stride] = (later[t] - earlier[t]) * spread
				}
			}
		}
	})
	return f
}

func (p *partial) fit(trace []complex64) {
	p.predictor = fitPredictor(trace)
	var all, fresh, count float32 = 1e-9, 1e-9, 0
	for t := 0; t < len(trace); t += 3 {
		all, fresh, count = all+spectrum.Magnitude(trace[t]), fresh+spectrum.Magnitude(p.predictor.fresh(trace, t)), count+1
	}
	if count == 0 {
		return
	}
	p.scale, p.freshScale = count/all, count/fresh
	var l levels
	l.take(p, trace, 0, len(trace))
	for j, c := range changes {
		var squares float32
		earlier, later := l.ends(c)
		for t := range earlier {
			squares += (later[t] - earlier[t]) * (later[t] - earlier[t])
		}
		p.spread[j] = float32(1 / math.Sqrt(1e-4+float64(squares)/float64(len(trace))))
	}
}

// levels are those of one partial over some frames, and as far on each side as a change reaches.
type levels struct{ all, fresh []float32 }

const reachBack, reachOn = 3, 14

func (l *levels) take(p *partial, trace []complex64, from, to int) {
	l.all, l.fresh = l.all[:0], l.fresh[:0]
	for t := from - reachBack; t < to+reachOn; t++ {
		t := min(max(t, 0), len(trace)-1)
		l.all = append(l.all, spectrum.Compress(p.scale*spectrum.Magnitude(trace[t])))
		l.fresh = append(l.fresh, spectrum.Compress(p.freshScale*spectrum.Magnitude(p.predictor.fresh(trace, t))))
	}
}

// ends returns the levels that a change goes from and to, for each frame.
func (l *levels) ends(c change) (earlier, later []float32) {
	of := l.all
	if c.fresh {
		of = l.fresh
	}
	frames := len(of) - reachBack - reachOn
	return of[reachBack+c.from:][:frames], of[reachBack+c.to:][:frames]
}
