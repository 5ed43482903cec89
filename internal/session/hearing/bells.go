package hearing

import (
	"cmp"
	"context"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"strings"

	"lookto/audio"
	"lookto/audio/hear"
	"lookto/audio/speaker"
	"lookto/internal/heard"
	"lookto/internal/plaintext"
	"lookto/internal/safefile"
	"lookto/internal/session/job"
	"lookto/internal/tower"
)

// bells are those on which the chosen touch is heard as it should have been.
type bells struct {
	fitting *job.Job
	model   *hear.Model // nil until it has been fitted
	unfit   error       // why there will be no model
	ring    *audio.Ring // of the model or, until there is one, of the built-in bells at the same pitch
}

// fitBells begins to make a model of the band's own bells.
func (h *Hearing) fitBells() {
	h.bells.fitting.Drop()
	path, t := h.path, h.Touch()
	h.bells = bells{fitting: job.Start(h.jobs, func(ctx context.Context) (bells, error) {
		model, err := hear.FitRinging(ctx, path, t.Touch)
		if err != nil {
			return bells{}, err
		}
		ring, err := ringOf(model, t)
		return bells{model: &model, ring: ring}, err
	}, func(fitted bells, err error) {
		h.bells.unfit = err
		if err == nil {
			h.bells = fitted
		}
	})}
}

// ringOf casts a model's bells by way of a file, which is how package audio takes one.
func ringOf(model hear.Model, t *heard.Touch) (*audio.Ring, error) {
	folder, err := os.MkdirTemp("", "lookto")
	if err != nil {
		return nil, err
	}
	defer os.RemoveAll(folder)
	path := filepath.Join(folder, "bells"+modelExtension)
	if err := saveModel(path, model); err != nil {
		return nil, err
	}
	return audio.NewRing(t.Stage(), audio.Tone{Bells: audio.Bells(path)}, speaker.Rate)
}

const modelExtension = ".toml"

func saveModel(path string, model hear.Model) error {
	return safefile.Write(path, func(w io.Writer) error {
		_, err := model.WriteTo(w)
		return err
	})
}

// soundBlows replays the blows in hand, as soon as there are bells for them.
func (h *Hearing) soundBlows() {
	t, ring := h.Touch(), h.bells.ring
	h.cueing = job.Start(h.jobs, func(context.Context) (*audio.Ring, error) {
		if ring != nil {
			return ring, nil
		}
		tenor := audio.Pitch(fmt.Sprintf("%.1f", float64(t.Nominals[t.Stage()-1])))
		return audio.NewRing(t.Stage(), audio.Tone{Tenor: tenor}, speaker.Rate)
	}, func(ring *audio.Ring, err error) {
		h.notices.Report(err)
		if err == nil {
			h.bells.ring = cmp.Or(h.bells.ring, ring)
			h.tower.ReplayOn(h.bells.ring, h.blows, t.Stage())
		}
	})
}

// Fitting reports whether the model of the bells is still being made.
func (h *Hearing) Fitting() bool { return h.bells.fitting.Running() }

// KeepBells returns a name for the model's file, and a function that saves it
// at a path and makes it the sound for practice. If there is no model, a notice says why, and the function is nil.
func (h *Hearing) KeepBells() (name string, keep func(path string)) {
	model := h.bells.model
	if model == nil {
		h.notices.Report(h.bells.unfit)
		return "", nil
	}
	return h.baseName() + " bells" + modelExtension, func(path string) {
		if !strings.EqualFold(filepath.Ext(path), modelExtension) {
			h.notices.Report(fmt.Errorf("a model of bells is known by its name: end %s with %s", filepath.Base(path), modelExtension))
			return
		}
		h.jobs.Write(func(context.Context) (err error) {
			if path, err = filepath.Abs(path); err != nil {
				return err
			}
			return saveModel(path, *model)
		}, func(err error) {
			h.notices.Report(err)
			if err == nil {
				h.player.RetuneThen("Bells", func(o *tower.Options) { o.Tone.Bells, o.Tone.Tenor = audio.Bells(path), "" }, func() {
					h.notices.Tell("You will now hear and practise on these bells; Settings has the others. Saved as " + plaintext.Printable(path))
				})
			}
		})
	}
}

// baseName returns the recording's name, without its folder or its extension.
func (h *Hearing) baseName() string {
	return strings.TrimSuffix(filepath.Base(h.path), filepath.Ext(h.path))
}
