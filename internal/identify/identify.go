package identify

import (
	"context"

	"lookto/methods"
	"lookto/ringing"
)

// Rows gives an account of some rows of one stage. It fails only if ctx ends.
func Rows(ctx context.Context, rows []Row, _ *methods.Library) (Account, error) {
	a := Account{Kind: Rounds, Marks: make([]ringing.Mark, len(rows))}
	for i, row := range rows {
		a.Meant = append(a.Meant, row.Bells)
		switch {
		case !row.Bells.IsRounds():
			a.Kind, a.Changes = Unknown, min(i+2, len(rows))-a.Opening
		case a.Kind == Rounds:
			a.Opening++
		}
	}
	a.FromRounds, a.CameRound = a.Opening > 0, a.Changes > 0 && rows[len(rows)-1].Bells.IsRounds()
	return a, ctx.Err()
}
