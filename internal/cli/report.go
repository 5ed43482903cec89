package cli

import (
	"encoding/json"
	"fmt"
	"os"
	"strings"
	"text/tabwriter"

	"lookto/internal/plaintext"
)

type jsonFlag struct {
	JSON bool `name:"json" help:"Print the result as JSON."`
}

func printJSON[T any](result T) error {
	out := json.NewEncoder(os.Stdout)
	out.SetEscapeHTML(false)
	out.SetIndent("", "  ")
	return out.Encode(result)
}

// printTable lines up cells in columns. They may hold the user's own text.
func printTable(table [][]string) error {
	out := tabwriter.NewWriter(os.Stdout, 0, 0, 2, ' ', 0)
	for _, cells := range table {
		for i, cell := range cells {
			cells[i] = plaintext.Printable(cell)
		}
		fmt.Fprintln(out, strings.Join(cells, "\t"))
	}
	return out.Flush()
}
