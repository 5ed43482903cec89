package cli

import (
	"context"
	"fmt"
	"io"

	"lookto/internal/export"
	"lookto/internal/what"
	"lookto/render/diagram"
	"lookto/ringing"
)

type lineCommand struct {
	what.Spec
	Output string        `short:"o" required:"" placeholder:"FILE" help:"The .svg, .png or .pdf file to write; - is SVG on standard output."`
	Bell   *int          `placeholder:"N" help:"The bell whose line is thick, if not the usual one."`
	Style  diagram.Style `default:"line" enum:"line,numbers,grid" help:"line, numbers (every row written out) or grid (every bell's line)."`
}

func (lineCommand) Help() string {
	return `Examples:

	lookto line "Cambridge Surprise Major" -o cambridge.pdf
	lookto line "Plain Bob Doubles" --leads "3(pppb)" --bell 2 --style numbers -o touch.svg
	lookto line "Stedman Triples" --style grid -o stedman.png`
}

func (c lineCommand) Run(ctx context.Context) error {
	format, err := paperFormatOf(c.Output)
	if err != nil {
		return err
	}
	piece, err := what.Resolve(ctx, c.Spec, shelf{}) // the observation bell is drawn, even with no calling
	if err != nil {
		return err
	}
	var bell ringing.Bell
	if stage := piece.Sequence.Stage(); c.Bell != nil {
		if *c.Bell < 1 || *c.Bell > int(stage) {
			return fmt.Errorf("--bell %d names no bell of %s: choose one from 1 to %d", *c.Bell, piece.Title, stage)
		}
		bell = ringing.Bell(*c.Bell)
	}
	line, err := export.NewLine(piece, bell, c.Style, format)
	if err != nil {
		return err
	}
	tellNotes(piece)
	return writeTo(c.Output, 0, func(w io.Writer) error { return line.Write(ctx, w, nil) })
}
