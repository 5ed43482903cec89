package workbench

import (
	"context"
	"math/big"
	"slices"

	"lookto/internal/cru"
	"lookto/internal/session/editor"
	"lookto/internal/what"
	"lookto/ringing"
)

// An Answer is a touch that the search has found, with all that it is compared by.
type Answer struct {
	editor.Verdict
	Score         float64
	Music         ringing.Music
	CRUs          int // combination roll-ups
	Bobs, Singles int
	OtherCalls    int
	Relaxed       []string // what is usually preferred, and it lacks
	Credit        string   // whose it is, if it is a known composition
	Best          Passage
}

// Spec rings the answer. It holds the calling, so that it needs no search.
func (a *Answer) Spec() what.Spec { return a.Piece.Spec }

// describe proves a find, lays it out and counts its music. It is slow work.
func describe(ctx context.Context, found what.Composed, shelf what.Shelf) (*Answer, error) {
	verdict, err := editor.Judge(ctx, found.Spec, shelf)
	if err != nil {
		return nil, err
	}
	a := &Answer{Verdict: verdict, Score: found.Score, Music: found.Proof.Music, Relaxed: found.Relaxed, Credit: found.Credit}
	var rows []ringing.Row
	for row, mark := range a.Piece.Sequence.From(new(big.Int)) {
		if len(rows) > 0 && cru.Is(row) {
			a.CRUs++
		}
		switch mark.Call {
		case ringing.Bob:
			a.Bobs++
		case ringing.Single:
			a.Singles++
		case "":
		default:
			a.OtherCalls++
		}
		rows = append(rows, slices.Clone(row))
	}
	a.Best = bestPassage(rows, a.Piece.GoAt, found.Worth)
	return a, nil
}
