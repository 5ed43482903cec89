package hearing

import (
	"context"
	"io"
	"strings"

	"lookto/internal/export"
	"lookto/internal/paper"
	"lookto/internal/safefile"
)

// SaveReport returns a name for the band's report on the chosen touch, and a
// function that writes it in the background, in the format that a path's extension names.
func (h *Hearing) SaveReport() (name string, save func(path string)) {
	t, recording := h.Touch(), h.path
	return safefile.NameFor(strings.ReplaceAll(t.Heading(), ",", "")) + "." + string(paper.PDF), func(path string) {
		h.jobs.Write(func(ctx context.Context) error {
			format, err := paper.FormatOf(path)
			if err != nil {
				return err
			}
			return safefile.Stream(path, func(w io.Writer) error { return export.NewReport(t, recording, format).Write(ctx, w, nil) })
		}, func(err error) { h.notices.ReportSaved(path, err) })
	}
}
