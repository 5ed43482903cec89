// Package paper writes pages of shapes as SVG, PNG or PDF.
package paper

import (
	"context"
	"fmt"
	"io"
	"path/filepath"
	"slices"
	"strings"

	"lookto/render/diagram"
)

// A Format is a kind of file that pages can be drawn in, named by its extension.
type Format string

// The formats.
const (
	SVG Format = "svg"
	PNG Format = "png"
	PDF Format = "pdf"
)

// FormatOf returns the format that a file's name asks for.
func FormatOf(name string) (Format, error) {
	format := Format(strings.ToLower(strings.TrimPrefix(filepath.Ext(name), ".")))
	if !slices.Contains([]Format{SVG, PNG, PDF}, format) {
		return "", fmt.Errorf("cannot tell what to draw %s as: end its name with .svg, .png or .pdf", name)
	}
	return format, nil
}

// A Document is some pages, of which only one is held at a time.
type Document struct {
	Title  string
	Format Format
	Pages  int
	Draw   func(page int) diagram.Page // counted from 0
}

// Of returns a document of pages that are already drawn.
func Of(title string, format Format, pages ...diagram.Page) Document {
	return Document{title, format, len(pages), func(n int) diagram.Page { return pages[n] }}
}

// Preview returns the first page, and how many there are.
func (d Document) Preview() (first diagram.Page, pages int) { return d.Draw(0), d.Pages }

// Write draws the pages to w. Unless it is nil, progress is told how many pages
// are done, and of how many.
func (d Document) Write(ctx context.Context, w io.Writer, progress func(done, of int)) error {
	pages := func(yield func(diagram.Page) bool) {
		for n := 0; n < d.Pages && ctx.Err() == nil && yield(d.Draw(n)); n++ {
			if progress != nil {
				progress(n+1, d.Pages)
			}
		}
	}
	w = cancellable{ctx, w}
	switch d.Format {
	case PDF:
		return writePDF(w, d.Title, pages)
	case PNG:
		return writePNG(w, d.extent(), d.Pages, pages)
	}
	return writeSVG(w, d.Title, d.extent(), pages)
}

// extent returns the size of all the pages, one under another.
func (d Document) extent() diagram.Point {
	first := d.Draw(0)
	return diagram.Pt(first.Size.X, first.Used*float64(d.Pages))
}

// cancellable fails once its context is done, so that no file ends short in silence.
type cancellable struct {
	ctx context.Context
	w   io.Writer
}

func (c cancellable) Write(p []byte) (int, error) {
	if err := c.ctx.Err(); err != nil {
		return 0, err
	}
	return c.w.Write(p)
}
