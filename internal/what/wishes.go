package what

import (
	"math"
	"reflect"
	"strconv"
	"strings"

	"lookto/internal/problem"
	"lookto/ringing"
	"lookto/ringing/compose"
)

// Wishes are what is asked of a touch that is composed, as the user gave them.
type Wishes struct {
	Calls      string   `toml:"calls,omitempty" placeholder:"bobs|any" group:"wishes" help:"Bobs only, or whichever calls score best."`
	Parts      string   `toml:"parts,omitempty" placeholder:"N|N-M" group:"wishes" help:"How many parts, all called alike."`
	PartHead   string   `toml:"part-head,omitempty" placeholder:"ROW|cyclic" group:"wishes" help:"A part end, as in 13425678, or cyclic."`
	Tenors     string   `toml:"tenors,omitempty" placeholder:"together|free" group:"wishes" help:"Keep the tenors together, or let the score decide."`
	Fixed      string   `toml:"fixed,omitempty" placeholder:"5,6" group:"wishes" help:"Bells that keep their places in the plain course."`
	Coursing   string   `toml:"coursing,omitempty" placeholder:"5,6" group:"wishes" help:"A pair that courses from the first call to the last."`
	Music      []string `toml:"music,omitempty" placeholder:"NAME|PATTERN[=WEIGHT]" sep:"none" group:"wishes" help:"What scores: runs, crus, little-bells, named, a row such as queens, or a pattern such as *87@back=-0.7. Give one for each."`
	Avoid      []string `toml:"avoid,omitempty" placeholder:"PATTERN" sep:"none" group:"wishes" help:"Ring no such row, as in *65@back; x is any bell, and * any bells."`
	CallCost   string   `toml:"call-cost,omitempty" placeholder:"BOB,SINGLE" group:"wishes" help:"What each call takes from the music; 1.8,2.3 unless given."`
	Top        *int     `toml:"top,omitempty" placeholder:"N" group:"wishes" help:"Find the best N that really differ, up to 100."`
	Pick       *int     `toml:"pick,omitempty" placeholder:"K" group:"wishes" help:"Which of those to ring or save; the best unless given."`
	Splice     string   `toml:"splice,omitempty" placeholder:"leads|calls|extents" group:"wishes" help:"Where the method may change in spliced; at any lead unless given."`
	AllTheWork bool     `toml:"atw,omitempty" name:"atw" group:"wishes" help:"Every working bell rings all the work of each method."`
	Balance    string   `toml:"balance,omitempty" placeholder:"N-M" group:"wishes" help:"How many changes of each method in spliced."`
}

// AnyOffset, as a Spec's Offset, lets the search choose where in the lead to start.
const AnyOffset = math.MinInt32

// ParseOffset reads a number of changes, or "any".
func ParseOffset(text string) (int, error) {
	if strings.EqualFold(strings.TrimSpace(text), "any") {
		return AnyOffset, nil
	}
	n, err := strconv.Atoi(strings.TrimSpace(text))
	if err != nil || n == AnyOffset {
		return 0, problem.Errorf("must be a whole number, or any, not %q", shorten(text))
	}
	return n, nil
}

func (s Spec) hasAnyOffset() bool { return s.Offset != nil && *s.Offset == AnyOffset }

// wishFields returns the keys of all the wishes.
func wishFields() (fields []problem.Field) {
	for field := range reflect.TypeFor[Wishes]().Fields() {
		fields = append(fields, problem.Field(keyOf(field)))
	}
	return fields
}

func (w Wishes) isZero() bool { return reflect.ValueOf(w).IsZero() }

// read adds the wishes to those for c's methods and start.
func (w Wishes) read(c ringing.Composition) (compose.Wishes, error) {
	var r wishReader
	read := compose.Wishes{
		Methods: c.Methods, First: c.First, Offset: c.Offset,
		BobsOnly:       compose.Insistence(r.choice(problem.Calls, w.Calls, "bobs", "any")),
		TenorsTogether: compose.Insistence(r.choice(problem.Tenors, w.Tenors, "together", "free")),
		Splice:         compose.Splice(max(0, r.choice(problem.Splice, w.Splice, "leads", "calls", "extents")-1)),
		Fixed:          r.bells(problem.Fixed, w.Fixed),
		Coursing:       r.bells(problem.Coursing, w.Coursing),
		AllTheWork:     w.AllTheWork, Music: w.Music, Avoid: w.Avoid,
		CallCost: r.cost(w.CallCost),
		Top:      r.top(w.Top, w.Pick),
	}
	read.MinParts, read.MaxParts = r.span(problem.Parts, w.Parts, 1)
	read.MinEach, read.MaxEach = r.span(problem.Balance, w.Balance, 0)
	read.PartHead, read.Cyclic = r.partHead(w.PartHead, c.Methods[0].Stage())
	return read, r.err
}
