package fit

import (
	"context"
	"fmt"
	"math"

	"lookto/ringing"
)

const fewestRows = 3 // whole ones: the recording may end in the fourth

// measureRinging tells apart bells that are heard together, given their
// nominals and their blows in order of time from the start of sound.
func measureRinging(ctx context.Context, sound []float32, nominals []float64, blows []ringing.Blow) ([]bell, error) {
	if len(blows) < fewestRows*len(nominals) {
		return nil, fmt.Errorf("there is too little ringing to make a model from: record %d rows or more", fewestRows+1)
	}
	r, err := regress(ctx, sound, len(nominals), blows)
	if err != nil {
		return nil, err
	}
	shares := make([]share, len(nominals))
	all := make(spectrum, r.bins)
	for i := range shares {
		shares[i] = share{
			mixtures: make([]mixture, r.bins+bands), own: make(spectrum, r.bins), all: all,
			rows: float64(len(blows) / len(nominals)),
		}
	}
	for column := range r.bins + bands {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		for i, m := range r.solve(column) {
			shares[i].mixtures[column] = m
			if column < r.bins {
				shares[i].own[column] = m.energy()
				all[column] += shares[i].own[column]
			}
		}
	}
	bells := make([]bell, len(nominals))
	for i, s := range shares {
		bells[i] = s.bell(nominals[i])
		if !(bells[i].power() > 0) {
			return nil, fmt.Errorf("bell %d cannot be heard well enough to make a model of it: record nearer to the bells", i+1)
		}
	}
	return bells, nil
}

// A share is what one bell adds to the ringing.
type share struct {
	mixtures []mixture // for each bin, and then each band of noise
	own, all spectrum  // the energy of its blow, and of a blow of every bell
	rows     float64   // that this was learnt from
}

// A mixture is measured so many times, at steps of so many seconds.
const measures, measureStep = 24, 0.05

// energies holds that of each shape, over the first half of the measures: what
// comes later is buried under other blows, and is little better than a guess.
var energies = func() (e mixture) {
	for i, s := range shapes {
		e[i] = s.energy()
	}
	return e
}()

func (s shape) energy() (sum float64) {
	for i := range measures / 2 {
		sum += math.Pow(s.amplitudeAt(float64(i+1)*measureStep), 2)
	}
	return sum
}

func (m mixture) energy() (sum float64) {
	for i, power := range m {
		sum += power * energies[i]
	}
	return sum
}

// fading returns the one that is nearest to m. It keeps m's energy, but the
// fewer the rows, the more its decay is drawn towards the usual.
func (s share) fading(m mixture, usual, longest float64) fading {
	const evenAt = 4 // rows
	powers := make([]float64, measures)
	for i := range powers {
		powers[i] = m.powerAt(float64(i+1) * measureStep)
	}
	measured := fitFading(powers, measureStep, measureStep, longest).decay
	decay := usual * math.Pow(measured/usual, s.rows/(s.rows+evenAt))
	return fading{m.energy() / shape{decay: decay}.energy(), decay}
}

// lent returns the share of another bell's partial that chance may lend to this one.
func (s share) lent() float64 { return 0.7 / math.Sqrt(s.rows) }

func (s share) bell(nominal float64) bell {
	b := bell{nominal: nominal}
	for _, p := range s.own.peaks() {
		if bin := s.own.bin(p.hertz); s.own[bin] > s.lent()*s.all[bin] && len(b.tones) < mostPartials {
			t := tone{p.hertz, s.fading(s.mixtures[bin], usualDecay(p.hertz), longestTone)}
			t.power /= 2 // from the square of its amplitude
			b.tones = append(b.tones, t)
		}
	}
	if t, found := nominalMode.among(b.tones, nominal); found {
		b.nominal = t.hertz
	}
	b.tones = append(b.tones, s.hidden(b)...)
	for band := range b.noises {
		b.noises[band] = s.fading(s.mixtures[len(s.own)+band], usualDecay(2*edges[band+1]), longestNoise)
		b.noises[band].power /= 2 // so many bells leave few bins clear of partials, and the floor reads high
	}
	return b
}

// hidden returns the main partials that b seems to lack, as bells an octave apart
// often do. Each has its usual level, or as much as could have gone unnoticed.
func (s share) hidden(b bell) (tones []tone) {
	for _, m := range modes {
		hertz := m.ratio * b.nominal
		if _, found := m.among(b.tones, b.nominal); found || hertz > highest {
			continue
		}
		decay := usualDecay(hertz)
		unnoticed := s.lent() * s.all[s.all.bin(hertz)] / 2 / shape{decay: decay}.energy()
		tones = append(tones, tone{hertz, fading{min(m.share*b.power(), unnoticed), decay}})
	}
	return tones
}
