package cli

import (
	"bytes"
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"time"

	"lookto/audio/hear"
	"lookto/internal/cli/hearing"
	"lookto/internal/export"
	"lookto/internal/heard"
	"lookto/internal/paper"
	"lookto/internal/safefile"
	"lookto/internal/words"
	"lookto/ringing"
	"lookto/ringing/striking"
)

type hearCommand struct {
	Recording string `arg:"" name:"RECORDING" help:"WAV, FLAC or MP3 or, with ffmpeg, any other sound or video. With --ring, a folder of single blows will serve."`
	Bells     *int   `placeholder:"N" help:"How many bells rang, from 4 to 12 with any cover; found out unless given."`
	Touch     *int   `placeholder:"N" help:"Take only this touch, counting from 1. Where just one is wanted, it is otherwise the longest."`
	Times     string `placeholder:"FILE" help:"Write each blow's time in the recording, as HawkEar CSV."`
	Rows      string `placeholder:"FILE" help:"Write the touch's rows as they were heard, one to a line."`
	Report    string `placeholder:"FILE" help:"Write a page on the touch for the band: .pdf, .svg or .png."`
	Ring      string `placeholder:"FILE.toml" help:"Write a model of the bells, for --sound."`
	jsonFlag
}

func (hearCommand) Help() string {
	return `It finds the bells, blows, rows, method and calls, says where the band went wrong, and scores the striking. Record some rounds too. The exit code is 1 if there is no ringing that can be followed.

Examples:

	lookto hear practice.wav
	lookto hear practice.wav --times blows.csv --report band.pdf --json
	lookto hear practice.wav --ring ours.toml`
}

func (c hearCommand) Run(ctx context.Context) error {
	if err := c.check(); err != nil {
		return err
	}
	if info, err := os.Stat(c.Recording); err == nil && info.IsDir() {
		return c.fitBlows(ctx)
	}
	recording, err := c.listen(ctx)
	if errors.Is(err, hear.ErrNoRinging) && ctx.Err() == nil {
		tell(err)
		return errNo
	}
	if err != nil {
		return err
	}
	found := hearing.Hearing{Recording: recording, Chosen: heard.Longest(recording.Touches), Only: c.Touch != nil, Arguments: argumentsOf}
	if found.Only {
		found.Chosen = *c.Touch - 1
		if found.Chosen >= len(found.Touches) {
			return fmt.Errorf("--touch %d names no touch: %s has %s", *c.Touch, c.Recording, words.Number(len(found.Touches)))
		}
	}
	if found.Damage != nil {
		tell(errors.New(found.Warning()))
	}
	if err := c.writeFiles(ctx, found); err != nil {
		return err
	}
	return c.print(found.JSON(), found.Sections()...)
}

// An output is a file that a flag asks for.
type output struct{ flag, name string }

func (c hearCommand) outputs() []output {
	all := []output{{"--times", c.Times}, {"--rows", c.Rows}, {"--report", c.Report}, {"--ring", c.Ring}}
	return slices.DeleteFunc(all, func(o output) bool { return o.name == "" })
}

// check refuses all that it can before the listening, which may take minutes.
func (c hearCommand) check() error {
	switch {
	case c.Bells != nil && (*c.Bells < int(hear.FewestBells) || *c.Bells > int(hear.MostBells)):
		return fmt.Errorf("--bells must be from %d to %d, not %d", hear.FewestBells, hear.MostBells, *c.Bells)
	case c.Touch != nil && *c.Touch < 1:
		return fmt.Errorf("--touch must be 1 or more, not %d", *c.Touch)
	case c.Ring != "" && !isStream(c.Ring) && !strings.EqualFold(filepath.Ext(c.Ring), ".toml"):
		return fmt.Errorf("--sound knows a model by its name: end %s with .toml", c.Ring)
	}
	if _, err := c.reportFormat(); err != nil {
		return err
	}
	if err := safefile.Note(c.Recording); err != nil {
		return err
	}
	outputs := c.outputs()
	for i, o := range outputs {
		if o.name == standardOutput && c.JSON {
			return fmt.Errorf("%s and --json both write to standard output: give %[1]s a file", o.flag)
		}
		for _, other := range outputs[:i] {
			if o.name == standardOutput && other.name == standardOutput || safefile.Clash(pathOf(o.name), pathOf(other.name)) {
				return fmt.Errorf("%s and %s name the same file: give each its own", other.flag, o.flag)
			}
		}
		if err := safefile.CheckRoom(pathOf(o.name), 0); err != nil {
			return err
		}
	}
	return nil
}

func (c hearCommand) reportFormat() (paper.Format, error) {
	return paperFormatOf(cmp.Or(c.Report, standardOutput))
}

func (c hearCommand) listen(ctx context.Context) (heard.Recording, error) {
	progress, wipe := showProgress("Listening")
	defer wipe()
	options := heard.Options{Progress: func(done, length time.Duration) {
		if length == 0 {
			progress(done.Milliseconds(), -1)
		} else {
			progress(min(done, length).Milliseconds(), length.Milliseconds()+1) // short of the end, until all is done
		}
	}}
	if c.Bells != nil {
		options.Bells = ringing.Stage(*c.Bells)
	}
	return heard.Listen(ctx, c.Recording, usersLibrary(), options)
}

func (c hearCommand) writeFiles(ctx context.Context, h hearing.Hearing) error {
	var files []pendingFile
	for _, o := range c.outputs() {
		var content bytes.Buffer
		if err := c.produce(ctx, &content, o, h); err != nil {
			return err
		}
		files = append(files, pendingFile{o.name, &content})
	}
	return writeAll(ctx, files...)
}

func (c hearCommand) produce(ctx context.Context, w io.Writer, o output, h hearing.Hearing) error {
	switch o.flag {
	case "--times":
		return striking.WriteHawkEar(w, slices.Values(h.Blows()))
	case "--rows":
		return h.Touch().WriteRows(w)
	case "--report":
		format, err := c.reportFormat()
		if err != nil {
			return err
		}
		return export.NewReport(h.Touch(), c.Recording, format).Write(ctx, w, nil)
	}
	model, err := hear.FitRinging(ctx, c.Recording, h.Touch().Touch)
	if err == nil {
		_, err = model.WriteTo(w)
	}
	return err
}

// fitBlows makes a model from a folder of single blows, which has no ringing to report.
func (c hearCommand) fitBlows(ctx context.Context) error {
	switch {
	case c.Ring == "":
		return fmt.Errorf("%s is a folder: name a recording, or add --ring FILE.toml if it holds a blow of each bell", c.Recording)
	case len(c.outputs()) > 1 || c.Touch != nil:
		return errors.New("a folder of single blows has no touch in it: leave out --touch, --times, --rows and --report")
	}
	model, err := hear.FitBlows(ctx, c.Recording)
	if err != nil {
		return err
	}
	nominals := model.Nominals()
	if c.Bells != nil && *c.Bells != len(nominals) {
		return fmt.Errorf("%s has %s, not %d: leave out --bells", c.Recording, words.Count(len(nominals), "bell"), *c.Bells)
	}
	if err := writeAll(ctx, pendingFile{c.Ring, model}); err != nil {
		return err
	}
	return c.print(hearing.RingJSON(nominals), hearing.RingSection(nominals))
}

// print says what was found, unless standard output has been given to a file.
func (c hearCommand) print(json hearing.JSON, text ...hearing.Section) error {
	switch {
	case c.JSON:
		return printJSON(json)
	case slices.ContainsFunc(c.outputs(), func(o output) bool { return pathOf(o.name) == safefile.StandardOutput }):
		return nil
	}
	var parted string
	for _, section := range text {
		if _, err := fmt.Print(parted, section.Text); err != nil {
			return err
		}
		if err := printTable(section.Table); err != nil {
			return err
		}
		parted = "\n\n"
	}
	return nil
}
