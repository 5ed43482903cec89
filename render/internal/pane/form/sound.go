package form

import (
	"path/filepath"
	"slices"
	"strings"

	"lookto/audio"
	"lookto/internal/millis"
	"lookto/internal/plaintext"
	"lookto/internal/session/player"
	"lookto/internal/tower"
	"lookto/render/diagram"
	"lookto/render/internal/pane/dialogue"
	"lookto/render/widget"
	"lookto/ringing/band"
)

// Sound asks how a piece is to be rung, for Settings and Export alike.
type Sound struct {
	UI        *widget.UI
	Dialogues *dialogue.Stack
	Now       tower.Options
	Alter     func(name string, alter player.Alteration)
}

// option asks for a choice, and alters the option that field points to.
func option[T comparable](f Sound, label string, field func(*tower.Options) *T, choices Choices[T]) widget.Question {
	return Choose(f.UI, label, *field(&f.Now), choices, func(value T) {
		f.Alter(label, func(o *tower.Options) { *field(o) = value })
	})
}

var kinds = Either("Tower", audio.TowerBells).Or("Simple", audio.SimpleBells).Or("Old", audio.OldBells).Or("Hand", audio.Handbells)

// Bells asks for a kind of bells.
func (f Sound) Bells() widget.Question {
	return option(f, "Bells", func(o *tower.Options) *audio.Bells { return &o.Tone.Bells }, kinds)
}

// OwnBells asks for a tower's own bells, in place of a kind.
func (f Sound) OwnBells() widget.Question {
	now := f.Now.Tone.Bells
	own := !slices.ContainsFunc(kinds, func(kind Choice[audio.Bells]) bool { return kind.Value == now })
	model := strings.EqualFold(filepath.Ext(string(now)), ".toml")
	return widget.Question{Label: "Or your own", Show: func(r diagram.Rect) {
		if f.ownButton(r.Column(0, 2, 4), "A model", own && model) {
			f.chooseOwn("Choose a model of the bells, which ends in .toml", widget.OpenFile)
		}
		if f.ownButton(r.Column(1, 2, 4), "A folder", own && !model) {
			f.chooseOwn("Choose a folder with a WAV file of each bell", widget.ChooseFolder)
		}
	}}
}

// ownButton shows the name of the bells while they are in use.
func (f Sound) ownButton(r diagram.Rect, label string, inUse bool) bool {
	id := widget.ID("own bells: " + label)
	if inUse {
		return f.UI.Button(id, r, plaintext.Printable(filepath.Base(string(f.Now.Tone.Bells))), widget.Primary)
	}
	return f.UI.Button(id, r, label, widget.Plain)
}

func (f Sound) chooseOwn(title string, purpose widget.Purpose) {
	f.Dialogues.ChoosePath(title, purpose, "", func(path string) {
		f.Alter("Bells", func(o *tower.Options) { o.Tone.Bells, o.Tone.Tenor = audio.Bells(path), "" }) // they have their own pitch
	})
}

// Tenor asks for the tenor's note.
func (f Sound) Tenor(e *Entry) widget.Question {
	return Enter(f.UI, "Tenor", "A note, such as Eb, or hertz", e, f.Now.Tone.Tenor, func(pitch audio.Pitch) {
		f.Alter("Tenor", func(o *tower.Options) { o.Tone.Tenor = pitch })
	})
}

// Speed asks for the time of a peal.
func (f Sound) Speed(e *Entry) widget.Question {
	return Enter(f.UI, "Speed", "The time for 5,040 rows, such as 2h50", e, f.Now.Pace.Speed, func(speed band.Speed) {
		f.Alter("Speed", func(o *tower.Options) { o.Pace.Speed = speed })
	})
}

// Muffle asks whether the bells are muffled.
func (f Sound) Muffle() widget.Question {
	return option(f, "Muffles", func(o *tower.Options) *audio.Muffle { return &o.Tone.Muffle },
		Either("Open", audio.Open).Or("Half", audio.HalfMuffled).Or("Full", audio.FullyMuffled))
}

// Voice asks whether the conductor is heard.
func (f Sound) Voice() widget.Question {
	return option(f, "Conductor", func(o *tower.Options) *bool { return &o.Voice }, Either("Calls aloud", true).Or("Silent", false))
}

// Gap asks for the handstroke gap.
func (f Sound) Gap() widget.Question {
	return option(f, "Handstroke gap", func(o *tower.Options) *float64 { return &o.Pace.Gap }, Numbers("%.3g", f.Now.Pace.Gap, 0, 0.5, 0.8, 1, 1.2, 1.5, 2))
}

// Rounds asks how much rounds comes before the changes and after.
func (f Sound) Rounds() widget.Question {
	return option(f, "Pulls of rounds", func(o *tower.Options) *int { return &o.Rounds }, Numbers("%d", f.Now.Rounds, 0, 1, 2, 3, 4, 6, 10))
}

// Cover asks whether a tenor rings behind.
func (f Sound) Cover() widget.Question {
	always, never := new(true), new(false)
	var now *bool
	if f.Now.Cover != nil {
		now = map[bool]*bool{true: always, false: never}[*f.Now.Cover]
	}
	return Choose(f.UI, "Cover", now, Either[*bool]("Usual", nil).Or("Always", always).Or("Never", never), func(cover *bool) {
		f.Alter("Cover", func(o *tower.Options) { o.Cover = cover })
	})
}

// Unevenness asks how well the band strikes.
func (f Sound) Unevenness() widget.Question {
	now := millis.Of(f.Now.Pace.Error)
	return Choose(f.UI, "Unevenness", now, Numbers("%.4g ms", now, 0, 10, 20, 35, 50), func(ms float64) {
		f.Alter("Unevenness", func(o *tower.Options) { o.Pace.Error = millis.Duration(ms) })
	})
}
