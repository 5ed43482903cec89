package heard

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"slices"

	"lookto/audio/hear"
	"lookto/internal/identify"
	"lookto/methods"
)

// All names and scores what was heard in a recording. Ringing that holds several
// touches, with only rounds between them, is divided in those rounds. A
// scrap that is too ragged to be scored, or too unclear to be believed, is left out.
func All(ctx context.Context, ringing []hear.Touch, library *methods.Library) (touches []*Touch, _ error) {
	index := identify.NewIndex(library)
	var unscored error
	for _, whole := range ringing {
		first := 0
		for _, end := range append(identify.Split(rowsOf(whole)), len(whole.Rows)) {
			part := whole
			part.Rows, first = whole.Rows[first:end], end
			if end < len(whole.Rows) {
				part.Lost, part.Cut = false, false
			}
			t, err := Of(ctx, part, index)
			switch {
			case ctx.Err() != nil:
				return nil, ctx.Err()
			case err != nil:
				unscored = err
			case t.isGuesswork():
				unscored = errGuesswork
			default:
				touches = append(touches, t)
			}
		}
	}
	if touches == nil && unscored != nil {
		return nil, fmt.Errorf("%w: %w", hear.ErrNoRinging, unscored)
	}
	return touches, nil
}

var errGuesswork = errors.New("too many rows are in doubt, and no method fits the rest; if these are bells, record nearer to them, or outside")

// isGuesswork reports whether nothing bears the rows out: neither their sound nor a method.
// Almost any sound can be forced into rounds or call changes.
func (t *Touch) isGuesswork() bool {
	const fewest = 5 // a clip of a few rounds may well have its first and last in doubt
	doubted := len(t.Doubted())
	return t.Methods == nil && t.Kind != identify.PlainChanges && doubted >= fewest && 3*doubted >= len(t.Rows)
}

// Longest returns the index of the touch with the most changes, or failing that the most rows.
func Longest(touches []*Touch) int {
	return slices.Index(touches, slices.MaxFunc(touches, func(a, b *Touch) int {
		return cmp.Or(a.Changes-b.Changes, len(a.Rows)-len(b.Rows))
	}))
}
