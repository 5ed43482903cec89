package export

import (
	"context"
	"fmt"
	"io"
	"path/filepath"
	"strings"

	"lookto/internal/paper"
	"lookto/internal/problem"
	"lookto/internal/sheet"
	"lookto/internal/what"
	"lookto/internal/words"
)

// A SheetFormat is a kind of file that a composition can be written as, named by its extension.
type SheetFormat string

// The formats that are not pictures. Each [paper.Format] is one too.
const (
	Text      SheetFormat = "txt"
	TouchFile SheetFormat = "toml"
	Siril     SheetFormat = "sir"
)

// SheetFormatOf returns the format that a file's name asks for.
func SheetFormatOf(name string) (SheetFormat, error) {
	switch extension := strings.ToLower(strings.TrimPrefix(filepath.Ext(name), ".")); extension {
	case "txt", "toml", "sir", "pdf", "svg", "png":
		return SheetFormat(extension), nil
	case "siril":
		return Siril, nil
	}
	return "", fmt.Errorf("cannot tell what to write %s as: end its name with .txt, .pdf, .svg, .png, .toml or .sir", name)
}

// NewSheet lays out the composition of a piece, and returns what will write it.
func NewSheet(ctx context.Context, piece what.Piece, options sheet.Options, format SheetFormat) (write func(io.Writer) error, err error) {
	if format == Siril {
		program, err := sheet.Siril(ctx, piece)
		return textWriter(program), err
	}
	s, err := sheet.Of(ctx, piece, options)
	switch {
	case err != nil:
		return nil, err
	case format == Text:
		return textWriter(s.String()), nil
	case format == TouchFile:
		return func(w io.Writer) error { return piece.Written.WriteTouch(w, s.String()) }, nil
	}
	pages := sheetPages(s)
	if paper.Format(format) != paper.PDF && len(pages) > mostPicturePages {
		return nil, problem.Errorf("%s takes %s, and one picture holds %d: write a .pdf", s.Title, words.Count(len(pages), "page"), mostPicturePages)
	}
	picture := paper.Of(s.Title, paper.Format(format), pages...)
	return func(w io.Writer) error { return picture.Write(ctx, w, nil) }, nil
}

func textWriter(text string) func(io.Writer) error {
	return func(w io.Writer) error {
		_, err := io.WriteString(w, text)
		return err
	}
}
