package hear

import (
	"context"
	"fmt"
	"io"

	"lookto/audio"
	"lookto/audio/hear/internal/fit"
	"lookto/audio/internal/bellmodel"
	"lookto/ringing"
)

// A Model describes how a ring of bells sounds, with no samples of it. Saved
// under a name that ends in .toml, its path serves as an [audio.Bells].
type Model struct{ ring bellmodel.Ring }

// FitBlows makes a model from a folder with a recording of one blow of each
// bell. The files are named as for [audio.Bells], but may be of any kind of sound.
func FitBlows(ctx context.Context, folder string) (Model, error) {
	ring, err := fit.Folder(ctx, folder)
	return Model{ring}, err
}

// FitRinging makes a model from a touch that was heard in the recording at
// path. It reads at most four minutes, from the touch's first blow. Four rows
// will do, but more make a truer model.
func FitRinging(ctx context.Context, path string, t Touch) (Model, error) {
	if _, err := ringing.StageOf(len(t.Nominals)); err != nil {
		return Model{}, err
	}
	nominals := make([]float64, len(t.Nominals))
	for i, nominal := range t.Nominals {
		if !(nominal >= bellmodel.LowestNominal && nominal <= bellmodel.HighestNominal) {
			return Model{}, fmt.Errorf("no bell has a nominal of %g Hz", nominal)
		}
		nominals[i] = float64(nominal)
	}
	var blows []ringing.Blow
	for _, row := range t.Rows {
		for _, b := range row.Blows {
			if b.Bell < ringing.Treble || b.Bell > t.Stage().Tenor() {
				return Model{}, fmt.Errorf("there is no bell %d among %d", b.Bell, len(nominals))
			}
			blows = append(blows, b)
		}
	}
	ring, err := fit.Recording(ctx, path, nominals, blows)
	return Model{ring}, err
}

// Nominals returns the pitch of each bell, treble first.
func (m Model) Nominals() []audio.Hertz {
	nominals := make([]audio.Hertz, len(m.ring))
	for i, b := range m.ring {
		nominals[i] = audio.Hertz(b.Nominal)
	}
	return nominals
}

// WriteTo writes m's file, which is TOML.
func (m Model) WriteTo(w io.Writer) (int64, error) {
	text, err := m.ring.Text()
	if err != nil {
		return 0, err
	}
	n, err := w.Write(text)
	return int64(n), err
}
