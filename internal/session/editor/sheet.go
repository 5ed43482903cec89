package editor

import (
	"context"
	"fmt"
	"strconv"
	"strings"

	"lookto/internal/export"
	"lookto/internal/safefile"
	"lookto/internal/sheet"
	"lookto/ringing"
)

// BellsIn reads a list such as "5,6" of the bells of the touch that was last proved.
func (e *Editor) BellsIn(text string) (bells []ringing.Bell, err error) {
	if e.verdict.Sheet == nil {
		return nil, fmt.Errorf("there is no touch to lay out")
	}
	stage := e.verdict.Piece.Sequence.Stage()
	for word := range strings.FieldsSeq(strings.ReplaceAll(text, ",", " ")) {
		n, err := strconv.Atoi(word)
		if err != nil || n < 1 || n > int(stage) {
			return nil, fmt.Errorf("“%s” is no bell: choose from 1 to %d", word, stage)
		}
		bells = append(bells, ringing.Bell(n))
	}
	return bells, nil
}

// SheetName returns a name for the sheet of the touch that was last proved.
func (e *Editor) SheetName(format export.SheetFormat) string {
	return safefile.NameFor(e.verdict.Piece.Title) + "." + string(format)
}

// SaveSheet writes that sheet in the background, in the format that path's extension names.
func (e *Editor) SaveSheet(path string, options sheet.Options) {
	piece := e.verdict.Piece
	e.jobs.Write(func(ctx context.Context) error {
		format, err := export.SheetFormatOf(path)
		if err != nil {
			return err
		}
		write, err := export.NewSheet(ctx, piece, options, format)
		if err != nil {
			return err
		}
		return safefile.Stream(path, write)
	}, func(err error) { e.notices.ReportSaved(path, err) })
}
