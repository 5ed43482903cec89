package export

import (
	"fmt"
	"math/big"

	"lookto/internal/paper"
	"lookto/internal/problem"
	"lookto/internal/what"
	"lookto/internal/words"
	"lookto/render/diagram"
	"lookto/ringing"
)

const (
	mostChanges      = 100_000
	mostPicturePages = 32 // one under another; a taller PNG is more than browsers show
)

// NewLine lays piece out, but draws nothing. If bell is zero, it chooses the
// bells that show the whole line.
func NewLine(piece what.Piece, bell ringing.Bell, style diagram.Style, format paper.Format) (paper.Document, error) {
	if stage := piece.Sequence.Stage(); bell > stage.Tenor() {
		return paper.Document{}, fmt.Errorf("%s has no bell %d: choose one from 1 to %d", piece.Title, bell, stage)
	}
	if changes := piece.Rows().Changes(); changes == nil || changes.Cmp(big.NewInt(mostChanges)) > 0 {
		return paper.Document{}, problem.Errorf("%s is too long to draw, at more than %s: %v",
			piece.Title, words.Count(mostChanges, "change"), problem.Excerpt{Example: 720})
	}
	l := paper.Document{Title: piece.Title, Format: format}
	l.Pages, l.Draw = newSheet(piece, bell, style).Pages()
	if format != paper.PDF && l.Pages > mostPicturePages {
		return paper.Document{}, problem.Errorf("%s takes %s, and one picture holds %d: write a .pdf, or %v",
			piece.Title, words.Count(l.Pages, "page"), mostPicturePages, problem.Excerpt{})
	}
	return l, nil
}
