package what

import (
	"strings"

	"lookto/ringing"
	"lookto/ringing/extent"
)

// A Choice is something that the window offers to ring.
type Choice struct {
	Heading string // the list that it belongs under
	Label   string
	Spec    Spec
}

// Search returns the choices on a stage that match query, best first and
// grouped by heading. An empty query matches the usual ones.
func Search(query string, stage ringing.Stage) []Choice {
	query = strings.ToLower(strings.TrimSpace(query))
	var choices []Choice
	for _, order := range extent.Orders() {
		label := orderTitle(order)
		if strings.Contains(strings.ToLower(label), query) || strings.Contains(string(order), query) {
			choices = append(choices, Choice{"Every row once", label, Spec{What: string(order)}.On(int(stage))})
		}
	}
	return choices
}
