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
	Rounds   = "Rounds"
	Stand    = "Stand"
)

// WarningRows is how many rows a call comes before the first row that it alters.
const WarningRows = 2

// A Conductor knows what each row is, and what is said at it.
type Conductor struct {
	plan  Plan
	rows  reader
	home  line   // the row of the closing pulls
	first Number // the first row of all
	begin Number // the first row of the changes
	end   Number // the row at which they come round, or stop
	cut   bool   // whether they stop short, so that the end row is rounds
	word  string // what is said in the row before the end
	last  Number // the last row of all
	stand bool   // whether "Stand" is said in the row before that
}

// NewConductor returns a conductor for plan. It works out no row until asked.
func NewConductor(plan Plan) *Conductor {
	c := &Conductor{plan: plan, first: (Number(plan.strokeOf(plan.from())) + plan.opening()) & 1}
	c.rows = reader{sequence: plan.Sequence, origin: plan.from(), bells: plan.Bells()}
	home, _ := ringing.RowAt(plan.Sequence, new(big.Int))
	c.home.bells = c.rows.covered(home)
	c.start(c.first + plan.opening())
	if plan.Bidden {
		c.begin, c.end = never, never
	}
	return c
}

// start has the changes begin at a row, as they were planned.
func (c *Conductor) start(begin Number) {
	c.rows, c.begin, c.end = c.rows.of(c.plan.Sequence), begin, never
	if rows := c.plan.changedRows(); rows != nil && rows.Cmp(big.NewInt(int64(never))) < 0 {
		c.end = begin + Number(rows.Int64()) - 1
	}
	c.cut, c.word, c.last, c.stand = false, "", c.end, false
	if c.plan.Bidden {
		c.last = never
	} else if c.plan.Closing > 0 {
		c.last, c.stand = (c.end+2*Number(c.plan.Closing))|1, true
	} else if c.plan.StandAtBack && c.end != never {
		c.last |= 1
	}
	if c.end < c.last && !c.onlyRounds() {
		c.word = ThatsAll
	}
}

// finish has the changes end sooner than was planned, with rounds at row end.
func (c *Conductor) finish(end Number, word string) {
	c.end, c.cut, c.word = end, true, word
	if last := (end + 2*Number(max(c.plan.Closing, 1))) | 1; !c.plan.Bidden && last < c.last {
		c.last, c.stand = last, true
	}
}

// Sequence returns the one that is being rung, with any calls that have been made in it by [Band.Call].
func (c *Conductor) Sequence() ringing.Sequence { return c.rows.sequence }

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
	return c.rows.index(int64(max(min(n, c.end)-c.begin, -1)))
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

func (c *Conductor) line(n Number) (line, Part, bool) {
	switch {
	case n > c.last:
		return line{}, Closing, false
	case n > c.end || n == c.end && c.cut:
		return c.home, Closing, true
	case n >= c.begin || c.begin == c.first:
		found, ok := c.rows.line(int64(n - c.begin))
		if c.rests(n) {
			return found, Opening, ok
		}
		return found, Changes, ok
	case n < c.first:
		return line{}, Opening, false
	}
	found, ok := c.rows.line(-1)
	if !ok {
		found = c.home // an excerpt from the very start has no row before it
	}
	if n < c.begin-1 {
		found = line{bells: found.bells}
	}
	return found, Opening, true
}

// onlyRounds reports whether there are no changes to start or to end.
func (c *Conductor) onlyRounds() bool { return c.plan.Name == Rounds }

func (c *Conductor) goWords() []string {
	if c.onlyRounds() {
		return nil
	}
	if c.plan.Name == "" {
		return []string{Go}
	}
	return []string{Go, c.plan.Name}
}

func (c *Conductor) says(n Number) []string {
	words := c.restWords(n)
	if n == c.begin-WarningRows && n >= c.first && c.begin <= min(c.last, c.end) {
		words = c.goWords()
	}
	// Calls that are made early for a learner all come at the start, if they would be before it.
	ahead := n + WarningRows + Number(c.plan.Early)
	for row := ahead; row == ahead || n == c.first && row >= n+WarningRows; row-- {
		if line, part, ok := c.line(row); ok && part == Changes {
			words = appendCalls(words, line.mark)
		}
	}
	if len(words) > 1 && words[0] == Go && c.plan.Name == "" {
		words = words[1:] // call changes begin with their first call
	}
	if c.plan.CallSwaps {
		words = c.appendSwap(words, n)
	}
	if n == c.end-1 && c.word != "" && c.end < c.last {
		words = append(words, c.word)
	}
	if n == c.last-1 && c.stand {
		words = append(words, Stand)
	}
	return words
}

func appendCalls(words []string, mark ringing.Mark) []string {
	if mark.Call != "" {
		words = append(words, string(mark.Call))
	}
	if mark.Method != "" {
		words = append(words, mark.Method)
	}
	return words
}
