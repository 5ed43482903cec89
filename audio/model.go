package audio

import (
	"cmp"
	"errors"
	"fmt"
	"io/fs"
	"slices"

	"lookto/audio/internal/bellmodel"
	"lookto/internal/safefile"
	"lookto/ringing"
)

func readModel(path string) (bellmodel.Ring, error) {
	f, err := safefile.Open(path)
	if errors.Is(err, fs.ErrNotExist) {
		return nil, fmt.Errorf("there is no model of bells at %q: check its name, or choose other bells", path)
	}
	if err != nil {
		return nil, fmt.Errorf("cannot read the model of bells: %w", err)
	}
	defer f.Close()
	model, err := bellmodel.Read(f)
	if err != nil {
		return nil, fmt.Errorf("cannot use %q as bells: %w", path, err)
	}
	return model, nil
}

// modelled returns the recipe and the pitch of a bell, counting back from the
// model's tenor. Any above its treble are that bell, carried on up the scale.
func (f foundry) modelled(bell ringing.Bell) (recipe, Hertz) {
	has := ringing.Stage(len(f.model))
	place := int(bell) + int(has) - int(f.bells) // in the model, from 1
	source := f.model[max(place, 1)-1]
	transposition := f.tenor / Hertz(f.model[has-1].Nominal)
	if place < 1 {
		transposition *= inScale(1, f.bells, bell) / inScale(1, has, ringing.Treble)
	}
	return recipeOf(source, float64(transposition), f.rate), transposition * Hertz(source.Nominal)
}

// recipeOf describes a model's bell, for ringing at so many times its pitch.
// The tower's echo and the clapper's damping are already in its figures.
func recipeOf(b bellmodel.Bell, transposition float64, rate Rate) recipe {
	r := recipe{pitch: Hertz(b.Nominal), overNote: towerBell.overNote, level: b.Level, attack: towerBell.attack}
	for _, p := range b.Partials {
		r.partials = append(r.partials, partial{ratio: p.Hertz / b.Nominal, level: p.Level, decay: p.Decay})
	}
	slices.SortStableFunc(r.partials, func(p, q partial) int { return cmp.Compare(p.ratio, q.ratio) })
	for _, n := range b.Noises {
		if low := transposition * n.Low; low < highestAt(rate) {
			r.noises = append(r.noises, noise{low: low, high: transposition * n.High, level: b.Level + n.Level, decay: n.Decay, steep: true})
		}
	}
	return r
}
