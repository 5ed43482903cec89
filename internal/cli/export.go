package cli

import (
	"context"
	"errors"
	"io"
	"os"
	"path/filepath"

	"lookto/audio"
	"lookto/internal/export"
	"lookto/internal/what"
	"lookto/ringing/striking"
)

type exportCommand struct {
	what.Spec
	Output   string     `short:"o" required:"" placeholder:"FILE" help:"The WAV file to write; - is standard output."`
	Times    string     `placeholder:"FILE" help:"Also write each blow's time in the sound, as HawkEar CSV."`
	Rate     audio.Rate `default:"48000" help:"Samples a second."`
	Channels int        `default:"2" help:"1 for mono, 2 for stereo."`
	soundFlags
}

func (exportCommand) Help() string {
	return `Examples:

	lookto export plain-changes --bells 5 -o five.wav
	lookto export plain-changes --bells 12 --limit 200 --times blows.csv -o twelve.wav`
}

func (c exportCommand) Run(ctx context.Context) error {
	if c.Times != "" && filepath.Clean(c.Times) == filepath.Clean(c.Output) {
		return errors.New("-o and --times name the same file: give each its own")
	}
	if c.Output == standardOutput && isTerminal(os.Stdout) {
		return errors.New("sound would garble this terminal: give -o a file, or pipe it to a player")
	}
	piece, err := resolve(ctx, c.Spec)
	if err != nil {
		return err
	}
	sound, err := export.NewSound(piece, c.options(), audio.Format{Rate: c.Rate, Channels: c.Channels})
	if err != nil {
		return err
	}
	tellNotes(piece)
	writeSound := func() error {
		return writeTo(c.Output, sound.WAVSize(), func(w io.Writer) error { return sound.WriteWAV(ctx, w, nil) })
	}
	if c.Times == "" {
		return writeSound()
	}
	// One is written inside the other, so that a failure leaves neither.
	return writeTo(c.Times, 0, func(w io.Writer) error {
		if err := striking.WriteHawkEar(w, sound.Blows()); err != nil {
			return err
		}
		return writeSound()
	})
}
