package track

import (
	"math"
	"slices"

	"lookto/audio/hear/internal/spectrum"
)

// MostBells is the most that can be followed.
const MostBells = 12

// Evidence is how much it seems, at each moment, that each bell has struck.
type Evidence struct {
	Start, Hop float64
	Traces     [2][]Trace // by stroke and bell
}

// A Trace is the evidence for one bell at one stroke.
type Trace struct {
	Levels []float32 // about 1 at a blow, and 0 elsewhere
	Weight float32   // the log likelihood that a level of 1 is worth
	Lag    float64   // from a blow to its peak, in frames
}

// End returns the time of the last level.
func (e *Evidence) End() float64 { return e.Start + float64(len(e.Traces[0][0].Levels)-1)*e.Hop }

// holds reports whether all of a row could be heard. More is forgiven a row that is known to be there.
func (e *Evidence) holds(f frame, known bool) bool {
	spare := f.interval / 3
	if known {
		spare = f.interval
	}
	return f.due(0)+spare >= e.Start && f.due(f.bells-1)-spare <= e.End()
}

const (
	unevenness = 0.18 // the scale of a band's errors, in intervals
	reach      = 1.2  // how far from its place a blow is looked for, in intervals
	plainest   = 1.3  // a higher level than this is no better evidence
)

// punctuality returns the log likelihood of an error, in intervals. It has the
// long tails of Student's t, since real blows are sometimes wild.
func punctuality(late float64) float32 {
	return -2.5 * spectrum.Compress(float32(late*late/(4*unevenness*unevenness)))
}

// A window is the levels that are near to one place, with the punctuality of each.
type window struct {
	first  int
	priors []float32
}

func (e *Evidence) window(f frame, place int, priors []float32) window {
	due, interval := (f.due(place)-e.Start)/e.Hop, f.interval/e.Hop
	last := len(e.Traces[0][0].Levels) - 1
	w := window{min(max(int(math.Ceil(due-reach*interval)), 0), last), priors[:0]}
	for t := w.first; t == w.first || t <= min(int(due+reach*interval), last); t++ {
		w.priors = append(w.priors, punctuality((float64(t)-due)/interval))
	}
	return w
}

// best returns the likeliest moment for a blow, and its log likelihood.
func (w window) best(trace Trace) (at int, likelihood float32) {
	likelihood = -math.MaxFloat32
	for i, level := range trace.Levels[w.first:][:len(w.priors)] {
		if level > plainest {
			level = plainest
		}
		if l := trace.Weight*level + w.priors[i]; l > likelihood {
			at, likelihood = w.first+i, l
		}
	}
	return at, likelihood
}

// fits holds the log likelihood of each bell in each place of one row.
type fits struct {
	bells int
	of    [MostBells][MostBells]float32 // by bell and place
}

func (e *Evidence) fits(f frame) fits {
	fits := fits{bells: f.bells}
	var priors [128]float32
	for place := range f.bells {
		w := e.window(f, place, priors[:])
		for bell, trace := range e.Traces[f.stroke] {
			_, fits.of[bell][place] = w.best(trace)
		}
	}
	return fits
}

// shifts are how far a whole row may be from when it was due, in intervals.
var shifts = []float64{0, -0.25, 0.25, -0.5, 0.5, -0.8, 0.8, -1.15, 1.15, -1.5, 1.5, -2, 2}

// stretches are how much longer a row may be than the last, as the first is when heavy bells pull off.
var stretches = []float64{0.88, 1.12, 1.25, 1.4}

// bestFrame moves a frame to where some row that may follow the last fits best.
func (e *Evidence) bestFrame(due frame, last order, direction Direction) (best frame, itsFits fits) {
	most, perfect := float32(-math.MaxFloat32), float32(0)
	for _, trace := range e.Traces[due.stroke] {
		perfect += trace.Weight
	}
	try := func(shift, stretch float64) {
		// The end that adjoins the last row stays where it was.
		longer := (stretch - 1) * float64(due.bells)
		f := frame{due.stroke, due.bells, due.centre + (shift+float64(direction)*longer/2)*due.interval, due.interval * stretch}
		fits := e.fits(f)
		_, anyhow := fits.bestOrder()
		if l := max(fits.bestChange(last)[0], anyhow-jump) + 1.2*punctuality(shift*0.7) + punctuality(longer); l > most {
			best, itsFits, most = f, fits, l
		}
	}
	for _, shift := range shifts {
		if math.Abs(shift) > 0.5 && most > 0.6*perfect {
			break
		}
		try(shift, 1)
	}
	if most > 0.82*perfect {
		return best, itsFits
	}
	for _, stretch := range stretches {
		for _, shift := range []float64{0, -0.5, 0.5, -1, 1} {
			try(shift, stretch)
		}
	}
	return best, itsFits
}

// place finds each blow of a row whose order is known.
func (e *Evidence) place(f frame, o order) Row {
	row := Row{Stroke: f.stroke, Times: make([]float64, f.bells), Heard: make([]float32, f.bells), Margin: math.MaxFloat32}
	var priors [128]float32
	var stays, comesLater float32 // for the bell before
	for place := range f.bells {
		w, bell := e.window(f, place, priors[:]), o.at(place)
		trace := e.Traces[f.stroke][bell]
		at, likelihood := w.best(trace)
		row.Times[bell], row.Heard[bell] = e.Start+e.Hop*(trace.summit(at)-trace.Lag), trace.Levels[at]
		if place > 0 {
			_, comesLater = w.best(e.Traces[f.stroke][o.at(place-1)])
			_, comesSooner := e.window(f, place-1, priors[:]).best(trace)
			row.Margin = min(row.Margin, stays+likelihood-comesLater-comesSooner)
		}
		stays = likelihood
	}
	return row
}

// spend wipes a row's blows from the other stroke's traces, so that none serves for two rows.
func (e *Evidence) spend(row Row) {
	const width = 0.15 // seconds on each side
	for bell, at := range row.Times {
		if row.Heard[bell] > faint {
			clear(e.between(e.Traces[row.Stroke.Next()][bell], at-width, at+width))
		}
	}
}

// between returns the levels of a trace from one time to another.
func (e *Evidence) between(t Trace, from, to float64) []float32 {
	index := func(at float64) int { return min(max(int((at-e.Start)/e.Hop), 0), len(t.Levels)) }
	return t.Levels[index(from):index(to)]
}

// summit returns the top of the peak that a level is on, so that a blow is not
// drawn towards where it ought to be. A level that is on no peak stays put.
func (t Trace) summit(at int) float64 {
	const lowest, furthest = 0.3, 3
	l := t.Levels
	if l[at] < lowest || at < furthest+1 || at+furthest+1 >= len(l) {
		return float64(at)
	}
	for range furthest {
		switch {
		case l[at+1] > l[at]:
			at++
		case l[at-1] > l[at]:
			at--
		}
	}
	return float64(at) + spectrum.Summit(l[at-1], l[at], l[at+1])
}

// LetDrift has blows put at their peaks, whatever the filters were taught. If
// they are then taught those, each settles on the plainest part of its bell's
// sound. A bell's strokes drift together, since each one's filter leans on the other.
func (e *Evidence) LetDrift() {
	for bell := range e.Traces[0] {
		hand, back := &e.Traces[0][bell], &e.Traces[1][bell]
		apart := (hand.Lag - back.Lag) / 2
		hand.Lag, back.Lag = apart, -apart
	}
}

// bellsStriking returns how many bells plainly strike between two times.
func (e *Evidence) bellsStriking(from, to float64) (bells int) {
	strikes := func(t Trace) bool {
		return slices.ContainsFunc(e.between(t, from, to), func(level float32) bool { return level > 0.8 })
	}
	for bell := range e.Traces[0] {
		if strikes(e.Traces[0][bell]) || strikes(e.Traces[1][bell]) {
			bells++
		}
	}
	return bells
}
