package what

import (
	"fmt"
	"math/big"
	"slices"
	"strings"

	"lookto/internal/problem"
	"lookto/internal/words"
	"lookto/ringing"
	"lookto/ringing/extent"
)

// usualOrderStage is the stage of an order when none is asked for.
const usualOrderStage ringing.Stage = 4

// Order returns the order that s names, in any case and with spaces for hyphens.
func (s Spec) Order() (extent.Order, bool) {
	order := extent.Order(s.keyword())
	return order, slices.Contains(extent.Orders(), order)
}

func orderTitle(order extent.Order) string {
	return words.Capital(strings.ReplaceAll(string(order), "-", " "))
}

func resolveOrder(order extent.Order, spec Spec) (Piece, error) {
	if err := spec.takes(string(order), problem.Hunt, problem.First); err != nil {
		return Piece{}, err
	}
	first, stage, err := spec.start(usualOrderStage)
	if err != nil {
		return Piece{}, err
	}
	name := orderTitle(order)
	piece := Piece{Title: fmt.Sprintf("%s on %d", name, stage), Name: name, Sequence: order.On(stage), Order: order}
	if order == extent.PlainChanges {
		piece.Hunts, err = ParseHunts(spec.Hunt, stage)
	} else if spec.Hunt != "" {
		err = problem.Errorf("no bell hunts in %s: %v is for plain-changes", order, problem.Hunt)
	}
	if err != nil {
		return Piece{}, err
	}
	if !piece.Hunts.Standard() {
		piece.Title += piece.Hunts.title()
		piece.Sequence = piece.Hunts.Sequence()
	}
	if order != extent.PlainChanges && stage > 2 {
		piece.Notes = []string{"Real bells could not ring this order, since some move more than one place in a change."}
	}
	if first != nil {
		piece.From = piece.IndexOf(first)
	}
	return piece, nil
}

// IndexOf returns where row stands in p, which must be an order on row's stage.
func (p Piece) IndexOf(row ringing.Row) *big.Int {
	i := p.Order.Index(p.Hunts.StandardRow(row))
	i.Sub(i, big.NewInt(p.Hunts.Skipped()))
	return i.Mod(i, extent.Size(row.Stage()))
}
