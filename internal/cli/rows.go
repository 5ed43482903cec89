package cli

import (
	"bufio"
	"context"
	"os"

	"lookto/internal/what"
)

type rowsCommand struct {
	what.Spec
}

func (rowsCommand) Help() string {
	return `It prints the first row, then the row after each change, and nothing else.

Examples:

	lookto rows plain-changes --bells 4
	lookto rows plain-changes --bells 20 --from 1000000000000000000 --limit 3`
}

func (c rowsCommand) Run(ctx context.Context) error {
	piece, err := what.Resolve(ctx, c.Spec)
	if err != nil {
		return err
	}
	out := bufio.NewWriterSize(os.Stdout, 1<<16)
	for row := range piece.Rows() {
		line, _ := row.AppendText(out.AvailableBuffer())
		if _, err := out.Write(append(line, '\n')); err != nil {
			return err
		}
		if err := ctx.Err(); err != nil {
			return err
		}
	}
	return out.Flush()
}
