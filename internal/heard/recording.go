package heard

import (
	"cmp"
	"context"
	"fmt"
	"slices"

	"lookto/audio/hear"
	"lookto/internal/identify"
	"lookto/methods"
)

// All names and scores what was heard in a recording. Ringing that holds several
// touches, with only rounds between them, is divided in those rounds. A
// scrap that is too ragged to be scored is left out.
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
			t, err := of(ctx, part, index)
			switch {
			case ctx.Err() != nil:
				return nil, ctx.Err()
			case err != nil:
				unscored = err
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

// Longest returns the index of the touch with the most changes, or failing that the most rows.
func Longest(touches []*Touch) int {
	return slices.Index(touches, slices.MaxFunc(touches, func(a, b *Touch) int {
		return cmp.Or(a.Changes-b.Changes, len(a.Rows)-len(b.Rows))
	}))
}
