package audio

import (
	"cmp"
	"errors"
	"fmt"
	"slices"

	"lookto/audio/internal/bellmodel"
	"lookto/internal/parallel"
	"lookto/ringing"
)

// A tunedBell is one of a Ring's bells.
type tunedBell struct {
	pitch   Hertz    // 0 for a recording
	strikes [2]Sound // by stroke
}

// A foundry makes the bells of one ring.
type foundry struct {
	bells  ringing.Stage
	rate   Rate
	muffle Muffle
	recipe recipe
	tenor  Hertz
	files  []string       // recordings from the treble, in place of the recipe
	model  bellmodel.Ring // or a model, which may have more bells or fewer
}

func newFoundry(bells ringing.Stage, tone Tone, rate Rate) (foundry, error) {
	f := foundry{bells: bells, rate: rate, muffle: tone.Muffle}
	if _, err := ringing.StageOf(int(bells)); err != nil {
		return f, err
	}
	if err := rate.check(); err != nil {
		return f, err
	}
	if tone.Muffle > FullyMuffled {
		return f, fmt.Errorf("there is no such thing as %v", tone.Muffle)
	}
	var err error
	var builtIn bool
	f.recipe, builtIn = recipes[tone.Bells]
	if !builtIn {
		f.recipe = towerBell // a tower's own bells are tuned and muffled as the usual ones are
	}
	usualTenor := f.recipe.tenors[(bells-1)/2]
	switch {
	case tone.Bells.isModel():
		if f.model, err = readModel(string(tone.Bells)); err != nil {
			return f, err
		}
		usualTenor = Hertz(f.model[len(f.model)-1].Nominal)
	case !builtIn:
		if f.files, err = bellFiles(string(tone.Bells), bells); err != nil {
			return f, err
		}
		if tone.Tenor != "" {
			return f, errors.New("recorded bells keep their own pitch: leave out the tenor's, or choose other bells")
		}
	}
	f.tenor, err = tone.Tenor.hertz(f.recipe.overNote)
	f.tenor = cmp.Or(f.tenor, usualTenor)
	return f, err
}

// castAll makes every bell, on so many cores. Its error is that of the lightest
// bell that has one, whichever is found first.
func (f foundry) castAll(cores int) ([]tunedBell, error) {
	bells, errs := make([]tunedBell, f.bells), make([]error, f.bells)
	parallel.Do(len(bells), cores, func(i int) { bells[i], errs[i] = f.cast(ringing.Bell(i + 1)) })
	if err := cmp.Or(errs...); err != nil {
		return nil, err
	}
	return bells, nil
}

// cast makes both strokes of a bell.
func (f foundry) cast(bell ringing.Bell) (b tunedBell, err error) {
	recipe, pitch := f.recipe, inScale(f.tenor, f.bells, bell)
	if f.model != nil {
		recipe, pitch = f.modelled(bell)
	}
	pitch = recipe.carried(pitch, f.rate)
	var recorded, wave []float64
	if f.files == nil {
		b.pitch, wave = pitch, make([]float64, f.rate.Frame(strikeLength))
	} else if recorded, err = sampledStrike(f.files[bell-1], f.rate); err != nil {
		return b, err
	}
	for _, stroke := range []ringing.Stroke{ringing.Handstroke, ringing.Backstroke} {
		if recorded == nil {
			recipe.strike(wave, f.rate, pitch, stroke)
		} else {
			wave = slices.Clone(recorded)
		}
		if f.muffle.covers(stroke, bell == f.bells.Tenor()) {
			muffle(wave, f.rate, pitch/recipe.overNote)
		}
		b.strikes[stroke] = newSound(wave)
	}
	return b, nil
}
