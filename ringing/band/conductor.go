package band

import (
	"math/big"

	"lookto/ringing"
)

// What the conductor says, besides calls and the names of methods.
const (
	LookTo   = "Look to"
	Go       = "Go"
	ThatsAll = "That's all"
	Stand    = "Stand"
)

// warning is how many rows a call comes before the first row that it alters.
const warning = 2

// A Conductor knows what each row is, and what is said at it.
type Conductor struct {
	plan  Plan
	rows  reader
	home  line   // the row of the closing pulls
	first Number // the first row of all
	begin Number // the first row of the changes
	end   Number // the last row of the changes
	last  Number // the last row of all
	stand bool   // whether "Stand" is said before the last row
}

// NewConductor returns a conductor for plan. It works out no row until asked.
func NewConductor(plan Plan) *Conductor {
	c := &Conductor{plan: plan, stand: plan.Closing > 0}
	c.rows = reader{sequence: plan.Sequence, origin: plan.from(), cover: plan.Cover}
	c.first, c.begin, c.end = plan.numbers()
	c.last = c.end
	if c.stand {
		c.last = (c.end + 2*Number(plan.Closing)) | 1
	}
	home, _ := ringing.RowAt(plan.Sequence, new(big.Int))
	c.home.bells = c.rows.covered(home)
	return c
}

// First returns the number of the first row to be rung.
func (c *Conductor) First() Number { return c.first }

// Row returns row n, if there is one. When the ringing starts in the middle of
// a sequence, the rows that led there come before the first.
func (c *Conductor) Row(n Number) (Row, bool) {
	line, part, ok := c.line(n)
	if !ok {
		return Row{}, false
	}
	return Row{Number: n, Bells: line.bells, Part: part, Mark: line.mark, Says: c.says(n)}, true
}

// Index returns the index in the sequence that the ringing has reached at row n.
func (c *Conductor) Index(n Number) *big.Int {
	return c.rows.index(int64(min(max(n, c.begin-1), c.end) - c.begin))
}

// RowsAfter returns how many rows follow row n, or nil if there is no end.
func (c *Conductor) RowsAfter(n Number) *big.Int {
	if c.last < never {
		return big.NewInt(int64(c.last - n))
	}
	rows := c.plan.Rows()
	if rows == nil {
		return nil
	}
	return rows.Sub(rows, big.NewInt(int64(n-c.first+1)))
}

// standFrom says "Stand" at the first handstroke from row n on, unless the
// bells would stop sooner anyway.
func (c *Conductor) standFrom(n Number) {
	if last := (n + 1) | 1; last < c.last {
		c.last, c.stand = last, true
	}
}

func (c *Conductor) line(n Number) (line, Part, bool) {
	switch {
	case n > c.last:
		return line{}, Closing, false
	case n > c.end:
		return c.home, Closing, true
	case n >= c.begin || c.plan.Opening == 0:
		found, ok := c.rows.line(int64(n - c.begin))
		return found, Changes, ok
	case n < c.first:
		return line{}, Opening, false
	}
	found, ok := c.rows.line(-1)
	if n < c.begin-1 {
		found = line{bells: found.bells}
	}
	return found, Opening, ok
}

func (c *Conductor) says(n Number) []string {
	var words []string
	if n == c.begin-warning && c.plan.Opening > 0 && c.begin <= c.last {
		words = append(words, Go)
		if c.plan.Name != "" {
			words = append(words, c.plan.Name)
		}
	}
	if ahead, part, ok := c.line(n + warning); ok && part == Changes {
		if ahead.mark.Call != "" {
			words = append(words, string(ahead.mark.Call))
		}
		if ahead.mark.Method != "" {
			words = append(words, ahead.mark.Method)
		}
	}
	if n == c.end-1 && c.plan.Closing > 0 && c.end < c.last {
		words = append(words, ThatsAll)
	}
	if n == c.last-1 && c.stand {
		words = append(words, Stand)
	}
	return words
}
