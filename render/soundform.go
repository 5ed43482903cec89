package render

import (
	"path/filepath"
	"time"

	"lookto/audio"
	"lookto/internal/plaintext"
	"lookto/internal/tower"
	"lookto/render/diagram"
	"lookto/render/widget"
)

// An alteration changes one of the options, and leaves the rest.
type alteration func(*tower.Options)

// A soundForm asks how a piece is to be rung, for Settings and Export alike.
type soundForm struct {
	w     *window
	now   tower.Options
	alter func(name string, change alteration)
}

// chooseOption asks for a choice, and alters the option that field points to.
func chooseOption[T comparable](f soundForm, label string, field func(*tower.Options) *T, choices []choice[T]) widget.Question {
	return choose(&f.w.ui, label, *field(&f.now), choices, func(value T) {
		f.alter(label, func(o *tower.Options) { *field(o) = value })
	})
}

func (f soundForm) bells() widget.Question {
	kinds := chooseOption(f, "Bells", func(o *tower.Options) *audio.Bells { return &o.Tone.Bells },
		[]choice[audio.Bells]{{"Tower", audio.TowerBells}, {"Old", audio.OldBells}, {"Hand", audio.Handbells}})
	label, look := "A folder", widget.Plain
	if bells := f.now.Tone.Bells; bells != audio.TowerBells && bells != audio.OldBells && bells != audio.Handbells {
		label, look = plaintext.Printable(filepath.Base(string(bells))), widget.Primary
	}
	return widget.Question{Label: kinds.Label, Show: func(r diagram.Rect) {
		folder := r.Column(3, 4, 4)
		r.CutRight(folder.Dx() + 4)
		kinds.Show(r)
		if f.w.ui.Button("own bells", folder, label, look) {
			f.w.choosePath("Choose a folder with a WAV file of each bell", widget.ChooseFolder, "", func(path string) {
				f.alter(kinds.Label, func(o *tower.Options) { o.Tone.Bells, o.Tone.Tenor = audio.Bells(path), "" }) // they keep their own pitch
			})
		}
	}}
}

func (f soundForm) tenor(e *entry) widget.Question {
	return enter(f.w, "Tenor", "A note, such as Eb, or hertz", e, f.now.Tone.Tenor, func(pitch audio.Pitch) {
		f.alter("Tenor", func(o *tower.Options) { o.Tone.Tenor = pitch })
	})
}

func (f soundForm) muffle() widget.Question {
	return chooseOption(f, "Muffles", func(o *tower.Options) *audio.Muffle { return &o.Tone.Muffle },
		[]choice[audio.Muffle]{{"Open", audio.Open}, {"Half", audio.HalfMuffled}, {"Full", audio.FullyMuffled}})
}

func (f soundForm) voice() widget.Question {
	return chooseOption(f, "Conductor", func(o *tower.Options) *bool { return &o.Voice }, []choice[bool]{{"Calls aloud", true}, {"Silent", false}})
}

func (f soundForm) gap() widget.Question {
	return chooseOption(f, "Handstroke gap", func(o *tower.Options) *float64 { return &o.Pace.Gap }, numbered("%.3g", f.now.Pace.Gap, 0, 0.5, 0.8, 1, 1.2, 1.5, 2))
}

func (f soundForm) rounds() widget.Question {
	return chooseOption(f, "Pulls of rounds", func(o *tower.Options) *int { return &o.Rounds }, numbered("%d", f.now.Rounds, 0, 1, 2, 3, 4, 6, 10))
}

func (f soundForm) cover() widget.Question {
	always, never := new(true), new(false)
	var now *bool
	if f.now.Cover != nil {
		now = map[bool]*bool{true: always, false: never}[*f.now.Cover]
	}
	return choose(&f.w.ui, "Cover", now, []choice[*bool]{{"Usual", nil}, {"Always", always}, {"Never", never}}, func(cover *bool) {
		f.alter("Cover", func(o *tower.Options) { o.Cover = cover })
	})
}

func (f soundForm) unevenness() widget.Question {
	now := milliseconds(f.now.Pace.Error)
	return choose(&f.w.ui, "Unevenness", now, numbered("%.4g ms", now, 0, 10, 20, 35, 50), func(ms float64) {
		f.alter("Unevenness", func(o *tower.Options) { o.Pace.Error = ofMilliseconds(ms) })
	})
}

func milliseconds(d time.Duration) float64 { return float64(d) / float64(time.Millisecond) }

func ofMilliseconds(ms float64) time.Duration { return time.Duration(ms * float64(time.Millisecond)) }
