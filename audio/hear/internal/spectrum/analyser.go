package spectrum

import (
	"lookto/audio/hear/internal/fft"
	"lookto/audio/hear/internal/tape"
)

// An Analyser takes one spectrum after another, through a Hann window.
type Analyser struct {
	transform *fft.Transform
	bins      []complex64
}

// NewAnalyser returns an analyser for the use of one goroutine.
func (w Window) NewAnalyser() *Analyser {
	return &Analyser{fft.New(int(w)), make([]complex64, w.Bins())}
}

// At returns the spectrum about some time, which is good until the next call.
// Beyond its ends, the clip is silent.
func (a *Analyser) At(clip tape.Clip, at float64) []complex64 {
	hann := a.transform.Hann()
	a.transform.Fill(a.bins, clip.Levels, clip.Index(at)-len(hann)/2, hann)
	return a.bins
}
