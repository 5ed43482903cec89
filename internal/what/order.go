package what

import (
	"fmt"
	"slices"
	"strings"

	"lookto/ringing"
	"lookto/ringing/extent"
)

// usualOrderStage is the stage of an order when none is asked for.
const usualOrderStage ringing.Stage = 4

// orderNamed takes an order's name in any case, with spaces for hyphens.
func orderNamed(name string) (extent.Order, bool) {
	order := extent.Order(strings.Join(strings.Fields(strings.ToLower(name)), "-"))
	return order, slices.Contains(extent.Orders(), order)
}

func orderTitle(order extent.Order) string {
	name := strings.ReplaceAll(string(order), "-", " ")
	return strings.ToUpper(name[:1]) + name[1:]
}

func resolveOrder(order extent.Order, spec Spec) (Piece, error) {
	stage, err := spec.stage(usualOrderStage)
	if err != nil {
		return Piece{}, err
	}
	name := orderTitle(order)
	return Piece{Title: fmt.Sprintf("%s on %d", name, stage), Name: name, Sequence: order.On(stage)}, nil
}
