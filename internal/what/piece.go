package what

import (
	"fmt"
	"iter"
	"math/big"
	"strings"

	"lookto/internal/words"
	"lookto/ringing"
)

// A Piece is something ready to ring.
type Piece struct {
	Spec     Spec
	Title    string // such as "Plain changes on 6"
	Name     string // what the conductor says after "Go"
	Sequence ringing.Sequence
	Covered  bool // whether towers ring it with a cover

	// From and To are the first and last rows asked for. To is nil if there is no end.
	From, To *big.Int
	// Excerpt is whether those rows are rung bare, with no rounds about them.
	Excerpt bool
}

// Rows yields the rows asked for, on the terms of [ringing.Sequence].
func (p Piece) Rows() iter.Seq2[ringing.Row, ringing.Mark] {
	return func(yield func(ringing.Row, ringing.Mark) bool) {
		left := p.Length()
		for row, mark := range p.Sequence.From(p.From) {
			if left--; !yield(row, mark) || left == 0 {
				return
			}
		}
	}
}

// Length returns how many rows were asked for, or the most that an int64
// holds if that is fewer: no walk will get so far.
func (p Piece) Length() int64 {
	const most = 1<<63 - 1
	if p.To == nil {
		return most
	}
	changes := new(big.Int).Sub(p.To, p.From)
	if !changes.IsInt64() || changes.Int64() == most {
		return most
	}
	return changes.Int64() + 1
}

// cut narrows p to the rows that --from and --limit ask for.
func (p *Piece) cut(from, limit string) error {
	skip, err := parseCount("--from", from)
	if err != nil {
		return err
	}
	rows, err := parseCount("--limit", limit)
	if err != nil {
		return err
	}
	p.From, p.To = skip, p.Sequence.Changes()
	if p.To != nil && p.From.Cmp(p.To) > 0 {
		return fmt.Errorf("--from %v is past the end: %s has rows 0 to %s", skip, p.Title, words.Big(p.To))
	}
	if rows.Sign() > 0 {
		last := new(big.Int).Add(p.From, rows)
		if last.Sub(last, big.NewInt(1)); p.To == nil || last.Cmp(p.To) < 0 {
			p.To = last
		}
	}
	p.Excerpt = p.From.Sign() > 0 || rows.Sign() > 0
	return nil
}

func parseCount(flag, text string) (*big.Int, error) {
	if text == "" {
		return new(big.Int), nil
	}
	n, ok := new(big.Int).SetString(strings.NewReplacer(",", "", "_", "").Replace(text), 10)
	if !ok || n.Sign() < 0 {
		return nil, fmt.Errorf("%s must be a whole number, 0 or more, not %q", flag, text)
	}
	return n, nil
}
